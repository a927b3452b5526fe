//go2ts:stores given
package fs

import "time"

var (
	ErrClosed     error
	ErrExist      error
	ErrInvalid    error
	ErrNotExist   error
	ErrPermission error
	SkipAll       error
	SkipDir       error
)

type FS interface {
	Open(name string) (File, error)
}
type File interface {
	Stat() (FileInfo, error)
	Read([]byte) (int, error)
	Close() error
}
type DirEntry interface {
	Name() string
	IsDir() bool
	Type() FileMode
	Info() (FileInfo, error)
}
type FileInfo interface {
	Name() string
	Size() int64
	Mode() FileMode
	ModTime() time.Time
	IsDir() bool
	Sys() any
}
type ReadDirFile interface {
	File
	ReadDir(n int) ([]DirEntry, error)
}
type GlobFS interface {
	FS
	Glob(pattern string) ([]string, error)
}
type ReadDirFS interface {
	FS
	ReadDir(name string) ([]DirEntry, error)
}
type ReadFileFS interface {
	FS
	ReadFile(name string) ([]byte, error)
}
type ReadLinkFS interface {
	FS
	ReadLink(name string) (string, error)
	Lstat(name string) (FileInfo, error)
}
type StatFS interface {
	FS
	Stat(name string) (FileInfo, error)
}
type SubFS interface {
	FS
	Sub(dir string) (FS, error)
}

type FileMode uint32

const (
	ModeDir        FileMode = 1 << 31
	ModeAppend     FileMode = 1 << 30
	ModeExclusive  FileMode = 1 << 29
	ModeTemporary  FileMode = 1 << 28
	ModeSymlink    FileMode = 1 << 27
	ModeDevice     FileMode = 1 << 26
	ModeNamedPipe  FileMode = 1 << 25
	ModeSocket     FileMode = 1 << 24
	ModeSetuid     FileMode = 1 << 23
	ModeSetgid     FileMode = 1 << 22
	ModeCharDevice FileMode = 1 << 21
	ModeSticky     FileMode = 1 << 20
	ModeIrregular  FileMode = 1 << 19
	ModeType       FileMode = 0x8f280000
	ModePerm       FileMode = 0o777
)

func (m FileMode) String() string
func (m FileMode) IsDir() bool
func (m FileMode) IsRegular() bool
func (m FileMode) Perm() FileMode
func (m FileMode) Type() FileMode

type timeout interface{ Timeout() bool }

type PathError struct {
	Op   string
	Path string
	Err  error
}

//go2ts:calls Error
func (e *PathError) Error() string
func (e *PathError) Unwrap() error

//go2ts:calls Timeout
func (e *PathError) Timeout() bool

type WalkDirFunc func(path string, d DirEntry, err error) error

//go2ts:keeps
//go2ts:makes dirInfo
func FileInfoToDirEntry(info FileInfo) DirEntry
func FormatDirEntry(dir DirEntry) string
func FormatFileInfo(info FileInfo) string

//go2ts:pure
func ValidPath(name string) bool

//go2ts:calls Glob Open Stat ReadDir Name Close
func Glob(fsys FS, pattern string) (matches []string, err error)

//go2ts:calls Lstat Open Stat Close
func Lstat(fsys FS, name string) (FileInfo, error)

//go2ts:calls Open ReadDir Name Close
//go2ts:makes PathError
func ReadDir(fsys FS, name string) ([]DirEntry, error)

//go2ts:calls ReadFile Open Stat Size Read Close
func ReadFile(fsys FS, name string) ([]byte, error)

//go2ts:calls ReadLink
//go2ts:makes PathError
func ReadLink(fsys FS, name string) (string, error)

//go2ts:calls Open Stat Close
func Stat(fsys FS, name string) (FileInfo, error)

//go2ts:calls Sub
//go2ts:makes subFS PathError
func Sub(fsys FS, dir string) (FS, error)

//go2ts:calls Open Stat ReadDir Name IsDir Close
//go2ts:makes dirInfo PathError
func WalkDir(fsys FS, root string, fn WalkDirFunc) error

//go2ts:calls Name IsDir Mode
type dirInfo struct{}

func (dirInfo) Name() string
func (dirInfo) IsDir() bool
func (dirInfo) Type() FileMode
func (dirInfo) Info() (FileInfo, error)
func (dirInfo) String() string

type subFS struct{}

//go2ts:calls Open
func (*subFS) Open(name string) (File, error)

//go2ts:calls Open ReadDir Name Close
func (*subFS) ReadDir(name string) ([]DirEntry, error)

//go2ts:calls ReadFile Open Stat Size Read Close
func (*subFS) ReadFile(name string) ([]byte, error)

//go2ts:calls ReadLink
func (*subFS) ReadLink(name string) (string, error)

//go2ts:calls Lstat Open Stat Close
func (*subFS) Lstat(name string) (FileInfo, error)

//go2ts:calls Glob Open Stat ReadDir Name Close
func (*subFS) Glob(pattern string) ([]string, error)
func (*subFS) Sub(dir string) (FS, error)
