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
func (l *Logger) Output(calldepth int, s string) error

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
func (l *Logger) Print(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
func (l *Logger) Printf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
func (l *Logger) Println(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
func (l *Logger) Fatal(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
func (l *Logger) Fatalf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
func (l *Logger) Fatalln(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
func (l *Logger) Panic(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
func (l *Logger) Panicf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:stores given
func (l *Logger) Panicln(v ...any)

func Flags() int
func SetFlags(flag int)
func Prefix() string
func SetPrefix(prefix string)
func Writer() io.Writer

//go2ts:keeps
func SetOutput(w io.Writer)

//go2ts:calls Write
func Output(calldepth int, s string) error

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
func Print(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints format
//go2ts:stores given
func Printf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
func Println(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
func Fatal(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints format
//go2ts:stores given
func Fatalf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
func Fatalln(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
func Panic(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints format
//go2ts:stores given
func Panicf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
//go2ts:stores given
func Panicln(v ...any)
