//go2ts:stores given bytes
package os

import (
	"io"
	"io/fs"
	"syscall"
	"time"
)

const (
	O_RDONLY int = 0x0
	O_WRONLY int = 0x1
	O_RDWR   int = 0x2
	O_CREATE int = 0x40
	O_EXCL   int = 0x80
	O_TRUNC  int = 0x200
	O_APPEND int = 0x400
	O_SYNC   int = 0x101000
	SEEK_SET int = 0
	SEEK_CUR int = 1
	SEEK_END int = 2
)

const (
	DevNull           = "/dev/null"
	PathSeparator     = '/'
	PathListSeparator = ':'
)

const (
	ModeDir        = fs.ModeDir
	ModeAppend     = fs.ModeAppend
	ModeExclusive  = fs.ModeExclusive
	ModeTemporary  = fs.ModeTemporary
	ModeSymlink    = fs.ModeSymlink
	ModeDevice     = fs.ModeDevice
	ModeNamedPipe  = fs.ModeNamedPipe
	ModeSocket     = fs.ModeSocket
	ModeSetuid     = fs.ModeSetuid
	ModeSetgid     = fs.ModeSetgid
	ModeCharDevice = fs.ModeCharDevice
	ModeSticky     = fs.ModeSticky
	ModeIrregular  = fs.ModeIrregular
	ModeType       = fs.ModeType
	ModePerm       = fs.ModePerm
)

type (
	DirEntry  = fs.DirEntry
	FileInfo  = fs.FileInfo
	FileMode  = fs.FileMode
	PathError = fs.PathError
)

var (
	ErrClosed           error
	ErrDeadlineExceeded error
	ErrExist            error
	ErrInvalid          error
	ErrNoDeadline       error
	ErrNoHandle         error
	ErrNotExist         error
	ErrPermission       error
	ErrProcessDone      error
)

var Interrupt Signal
var Kill Signal

//go2ts:settable
var Args []string

//go2ts:settable
//go2ts:nonnil
var Stdin *File

//go2ts:settable
//go2ts:nonnil
var Stdout *File

//go2ts:settable
//go2ts:nonnil
var Stderr *File

type LinkError struct {
	Op, Old, New string
	Err          error
}

//go2ts:calls Error
func (e *LinkError) Error() string
func (e *LinkError) Unwrap() error

type SyscallError struct {
	Syscall string
	Err     error
}

//go2ts:calls Error
func (e *SyscallError) Error() string
func (e *SyscallError) Unwrap() error

//go2ts:calls Timeout
func (e *SyscallError) Timeout() bool

//go2ts:keeps
//go2ts:makes SyscallError
func NewSyscallError(syscall string, err error) error

//go2ts:calls
func IsExist(err error) bool

//go2ts:calls
func IsNotExist(err error) bool

//go2ts:calls
func IsPermission(err error) bool

//go2ts:calls Timeout
func IsTimeout(err error) bool

func Clearenv()
func Environ() []string
func Expand(s string, mapping func(string) string) string
func ExpandEnv(s string) string
func Getenv(key string) string
func LookupEnv(key string) (string, bool)
func Setenv(key, value string) error
func Unsetenv(key string) error
func TempDir() string
func UserCacheDir() (string, error)
func UserConfigDir() (string, error)
func UserHomeDir() (string, error)

func Executable() (string, error)
func Exit(code int)
func Getegid() int
func Geteuid() int
func Getgid() int
func Getgroups() ([]int, error)
func Getpagesize() int
func Getpid() int
func Getppid() int
func Getuid() int
func Hostname() (name string, err error)

func Chdir(dir string) error
func Chmod(name string, mode FileMode) error
func Chown(name string, uid, gid int) error
func Chtimes(name string, atime, mtime time.Time) error
func Create(name string) (*File, error)
func CreateTemp(dir, pattern string) (*File, error)
func Getwd() (dir string, err error)
func IsPathSeparator(c uint8) bool
func Lchown(name string, uid, gid int) error
func Link(oldname, newname string) error
func Lstat(name string) (FileInfo, error)
func Mkdir(name string, perm FileMode) error
func MkdirAll(path string, perm FileMode) error
func MkdirTemp(dir, pattern string) (string, error)
func NewFile(fd uintptr, name string) *File
func Open(name string) (*File, error)
func OpenFile(name string, flag int, perm FileMode) (*File, error)
func ReadDir(name string) ([]DirEntry, error)
func ReadFile(name string) ([]byte, error)
func Readlink(name string) (string, error)
func Remove(name string) error
func RemoveAll(path string) error
func Rename(oldpath, newpath string) error
func Stat(name string) (FileInfo, error)
func Symlink(oldname, newname string) error
func Truncate(name string, size int64) error
func WriteFile(name string, data []byte, perm FileMode) error

//go2ts:calls
func SameFile(fi1, fi2 FileInfo) bool

//go2ts:calls Open Stat ReadDir ReadLink Name IsDir Type Mode Read Close
func CopyFS(dir string, fsys fs.FS) error

//go2ts:nonnil
//go2ts:makes dirFS File
func DirFS(dir string) fs.FS

//go2ts:spawns
//go2ts:makes pipeFile
func Pipe() (r, w *File, err error)

// Stands for the reading end of a Pipe, which waits even in a library.
//
//go2ts:blocks
type pipeFile struct{}

func (*pipeFile) Read(p []byte) (int, error)
func (*pipeFile) WriteTo(w io.Writer) (int64, error)

type File struct{ stream, name *struct{} }

func (f *File) Name() string

//go2ts:nilsafe
//go2ts:blocks concurrent
func (f *File) Read(b []byte) (n int, err error)

//go2ts:nilsafe
//go2ts:blocks concurrent
//go2ts:calls Write ReadFrom
//go2ts:makes File
func (f *File) WriteTo(w io.Writer) (n int64, err error)

//go2ts:nilsafe
//go2ts:calls Read
func (f *File) ReadFrom(r io.Reader) (n int64, err error)

//go2ts:nilsafe
func (f *File) ReadAt(b []byte, off int64) (n int, err error)

//go2ts:nilsafe
func (f *File) Write(b []byte) (n int, err error)

//go2ts:nilsafe
func (f *File) WriteAt(b []byte, off int64) (n int, err error)

//go2ts:nilsafe
func (f *File) WriteString(s string) (n int, err error)

//go2ts:nilsafe
func (f *File) Seek(offset int64, whence int) (ret int64, err error)

//go2ts:nilsafe
func (f *File) Close() error

//go2ts:nilsafe
func (f *File) Stat() (FileInfo, error)

//go2ts:nilsafe
func (f *File) Sync() error

//go2ts:nilsafe
func (f *File) Truncate(size int64) error

//go2ts:nilsafe
func (f *File) Chmod(mode FileMode) error

//go2ts:nilsafe
func (f *File) Chown(uid, gid int) error

//go2ts:nilsafe
func (f *File) Chdir() error

//go2ts:nilsafe
func (f *File) Fd() uintptr

//go2ts:nilsafe
func (f *File) ReadDir(n int) ([]DirEntry, error)

//go2ts:nilsafe
func (f *File) Readdir(n int) ([]FileInfo, error)

//go2ts:nilsafe
func (f *File) Readdirnames(n int) (names []string, err error)

//go2ts:nilsafe
func (f *File) SetDeadline(t time.Time) error

//go2ts:nilsafe
func (f *File) SetReadDeadline(t time.Time) error

//go2ts:nilsafe
func (f *File) SetWriteDeadline(t time.Time) error

//go2ts:nilsafe
//go2ts:makes rawConn
func (f *File) SyscallConn() (syscall.RawConn, error)

type rawConn struct{}

func (*rawConn) Control(f func(fd uintptr)) error
func (*rawConn) Read(f func(fd uintptr) (done bool)) error
func (*rawConn) Write(f func(fd uintptr) (done bool)) error

type Root struct{ folder, name *struct{} }

func OpenRoot(name string) (*Root, error)
func OpenInRoot(dir, name string) (*File, error)
func (r *Root) Name() string
func (r *Root) Close() error
func (r *Root) Open(name string) (*File, error)
func (r *Root) Create(name string) (*File, error)
func (r *Root) OpenFile(name string, flag int, perm FileMode) (*File, error)
func (r *Root) OpenRoot(name string) (*Root, error)
func (r *Root) Chmod(name string, mode FileMode) error
func (r *Root) Mkdir(name string, perm FileMode) error
func (r *Root) MkdirAll(name string, perm FileMode) error
func (r *Root) Chown(name string, uid, gid int) error
func (r *Root) Lchown(name string, uid, gid int) error
func (r *Root) Chtimes(name string, atime, mtime time.Time) error
func (r *Root) Remove(name string) error
func (r *Root) RemoveAll(name string) error
func (r *Root) Stat(name string) (FileInfo, error)
func (r *Root) Lstat(name string) (FileInfo, error)
func (r *Root) Readlink(name string) (string, error)
func (r *Root) Rename(oldname, newname string) error
func (r *Root) Link(oldname, newname string) error
func (r *Root) Symlink(oldname, newname string) error
func (r *Root) ReadFile(name string) ([]byte, error)
func (r *Root) WriteFile(name string, data []byte, perm FileMode) error

//go2ts:nonnil
//go2ts:makes dirFS File
func (r *Root) FS() fs.FS

type dirFS struct{}

func (dirFS) Open(name string) (fs.File, error)
func (dirFS) ReadFile(name string) ([]byte, error)
func (dirFS) ReadDir(name string) ([]DirEntry, error)
func (dirFS) ReadLink(name string) (string, error)
func (dirFS) Stat(name string) (FileInfo, error)
func (dirFS) Lstat(name string) (FileInfo, error)

type Signal interface {
	String() string
	Signal()
}

type ProcAttr struct {
	Dir   string
	Env   []string
	Files []*File
	Sys   *syscall.SysProcAttr
}

type Process struct {
	Pid   int
	child *struct{}
}

func FindProcess(pid int) (*Process, error)

//go2ts:spawns
func StartProcess(name string, argv []string, attr *ProcAttr) (*Process, error)
func (p *Process) Kill() error
func (p *Process) Release() error
func (p *Process) WithHandle(f func(handle uintptr)) error

//go2ts:calls
func (p *Process) Signal(sig Signal) error

//go2ts:blocks
func (p *Process) Wait() (*ProcessState, error)

type ProcessState struct{ pid, status int }

//go2ts:nilsafe
func (p *ProcessState) ExitCode() int

//go2ts:nilsafe
func (p *ProcessState) String() string
func (p *ProcessState) Exited() bool
func (p *ProcessState) Pid() int
func (p *ProcessState) Success() bool
func (p *ProcessState) Sys() any

//go2ts:unsupported Node does not tell what a child process has used
func (p *ProcessState) SysUsage() any

//go2ts:unsupported Node does not tell what a child process has used
func (p *ProcessState) SystemTime() time.Duration

//go2ts:unsupported Node does not tell what a child process has used
func (p *ProcessState) UserTime() time.Duration
