//go2ts:stores given
package filepath

import "io/fs"

const (
	Separator     = '/'
	ListSeparator = ':'
)

var (
	ErrBadPattern error
	SkipAll       error
	SkipDir       error
)

type WalkFunc func(path string, info fs.FileInfo, err error) error

func Abs(path string) (string, error)
func EvalSymlinks(path string) (string, error)
func Glob(pattern string) (matches []string, err error)
func Walk(root string, fn WalkFunc) error
func WalkDir(root string, fn fs.WalkDirFunc) error

//go2ts:pure
func Base(path string) string

//go2ts:pure
func Clean(path string) string

//go2ts:pure
func Dir(path string) string

//go2ts:pure
func Ext(path string) string

//go2ts:pure
func FromSlash(path string) string

//go2ts:pure
func HasPrefix(p, prefix string) bool

//go2ts:pure
func IsAbs(path string) bool

//go2ts:pure
func IsLocal(path string) bool

//go2ts:pure
func Join(elem ...string) string

//go2ts:pure
func Localize(path string) (string, error)

//go2ts:pure
func Match(pattern, name string) (matched bool, err error)

//go2ts:pure
func Rel(basePath, targPath string) (string, error)

//go2ts:pure
func Split(path string) (dir, file string)

//go2ts:pure
func SplitList(path string) []string

//go2ts:pure
func ToSlash(path string) string

//go2ts:pure
func VolumeName(path string) string
