//go2ts:stores given
package log

import "io"

const (
	Ldate         = 1
	Ltime         = 2
	Lmicroseconds = 4
	Llongfile     = 8
	Lshortfile    = 16
	LUTC          = 32
	Lmsgprefix    = 64
	LstdFlags     = 3
)

type goStringer interface{ GoString() string }

type Logger struct {
	out    io.Writer
	prefix string
	flags  int
}

//go2ts:keeps
//go2ts:nonnil
func New(out io.Writer, prefix string, flag int) *Logger

//go2ts:nonnil
func Default() *Logger

func (l *Logger) Flags() int
func (l *Logger) SetFlags(flag int)
func (l *Logger) Prefix() string
func (l *Logger) SetPrefix(prefix string)
func (l *Logger) Writer() io.Writer

//go2ts:keeps
func (l *Logger) SetOutput(w io.Writer)

//go2ts:calls Write
//go2ts:frames (*Logger).output
func (l *Logger) Output(calldepth int, s string) error

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
//go2ts:frames (*Logger).output
func (l *Logger) Print(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
//go2ts:frames (*Logger).output
func (l *Logger) Printf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
//go2ts:frames (*Logger).output
func (l *Logger) Println(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
//go2ts:frames (*Logger).output
func (l *Logger) Fatal(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
//go2ts:frames (*Logger).output
func (l *Logger) Fatalf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
//go2ts:frames (*Logger).output
func (l *Logger) Fatalln(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
//go2ts:frames (*Logger).output
func (l *Logger) Panic(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
//go2ts:frames (*Logger).output
func (l *Logger) Panicf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
//go2ts:frames (*Logger).output
func (l *Logger) Panicln(v ...any)

func Flags() int
func SetFlags(flag int)
func Prefix() string
func SetPrefix(prefix string)
func Writer() io.Writer

//go2ts:keeps
func SetOutput(w io.Writer)

//go2ts:calls Write
//go2ts:frames (*Logger).output
func Output(calldepth int, s string) error

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
//go2ts:frames (*Logger).output
func Print(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints format
//go2ts:stores given
//go2ts:frames (*Logger).output
func Printf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
//go2ts:frames (*Logger).output
func Println(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
//go2ts:frames (*Logger).output
func Fatal(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints format
//go2ts:stores given
//go2ts:frames (*Logger).output
func Fatalf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
//go2ts:frames (*Logger).output
func Fatalln(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
//go2ts:frames (*Logger).output
func Panic(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints format
//go2ts:stores given
//go2ts:frames (*Logger).output
func Panicf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
//go2ts:frames (*Logger).output
func Panicln(v ...any)
