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
func (l *Logger) Print(v ...any)

//go2ts:calls String Error Format GoString Write
func (l *Logger) Printf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
func (l *Logger) Println(v ...any)

//go2ts:calls String Error Format GoString Write
func (l *Logger) Fatal(v ...any)

//go2ts:calls String Error Format GoString Write
func (l *Logger) Fatalf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
func (l *Logger) Fatalln(v ...any)

//go2ts:calls String Error Format GoString Write
func (l *Logger) Panic(v ...any)

//go2ts:calls String Error Format GoString Write
func (l *Logger) Panicf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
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
func Print(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints format
func Printf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
func Println(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
func Fatal(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints format
func Fatalf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
func Fatalln(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
func Panic(v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints format
func Panicf(format string, v ...any)

//go2ts:calls String Error Format GoString Write
//go2ts:prints
func Panicln(v ...any)
