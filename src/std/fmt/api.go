//go2ts:text whole
//go2ts:stores given
package fmt

import "io"

type Stringer interface{ String() string }

type GoStringer interface{ GoString() string }

type Formatter interface{ Format(f State, verb rune) }

type State interface {
	Write(b []byte) (n int, err error)
	Width() (wid int, ok bool)
	Precision() (prec int, ok bool)
	Flag(c int) bool
}

type Scanner interface {
	Scan(state ScanState, verb rune) error
}

type ScanState interface {
	ReadRune() (r rune, size int, err error)
	UnreadRune() error
	SkipSpace()
	Token(skipSpace bool, f func(rune) bool) (token []byte, err error)
	Width() (wid int, ok bool)
	Read(buf []byte) (n int, err error)
}

type pp struct{ text string }

func (p *pp) Write(b []byte) (n int, err error)
func (p *pp) WriteString(s string) (n int, err error)
func (p *pp) Width() (wid int, ok bool)
func (p *pp) Precision() (prec int, ok bool)
func (p *pp) Flag(c int) bool

type wrapError struct {
	msg string
	err error
}

func (e *wrapError) Error() string
func (e *wrapError) Unwrap() error

type wrapErrors struct {
	msg  string
	errs []error
}

func (e *wrapErrors) Error() string
func (e *wrapErrors) Unwrap() []error

//go2ts:calls Read ReadRune UnreadRune
type ss struct{ count int }

func (s *ss) ReadRune() (r rune, size int, err error)
func (s *ss) UnreadRune() error
func (s *ss) SkipSpace()
func (s *ss) Token(skipSpace bool, f func(rune) bool) (token []byte, err error)

//go2ts:calls
func (s *ss) Width() (wid int, ok bool)

//go2ts:calls
func (s *ss) Read(buf []byte) (n int, err error)

// Stands for the reader that Scan, Scanf and Scanln give to a Scanner, which waits as they do.
//
//go2ts:blocks concurrent
type stdinState struct{ count int }

func (s *stdinState) ReadRune() (r rune, size int, err error)
func (s *stdinState) UnreadRune() error
func (s *stdinState) SkipSpace()
func (s *stdinState) Token(skipSpace bool, f func(rune) bool) (token []byte, err error)
func (s *stdinState) Width() (wid int, ok bool)
func (s *stdinState) Read(buf []byte) (n int, err error)

//go2ts:pure
func FormatString(state State, verb rune) string

//go2ts:calls String Error Format GoString
//go2ts:makes pp wrapError wrapErrors
//go2ts:nonnil
//go2ts:pure
//go2ts:sentinel
//go2ts:inert
//go2ts:prints format
func Errorf(format string, a ...any) (err error)

//go2ts:calls String Error Format GoString
//go2ts:makes pp
//go2ts:pure
//go2ts:prints
func Sprint(a ...any) string

//go2ts:calls String Error Format GoString
//go2ts:makes pp
//go2ts:pure
//go2ts:inert
//go2ts:prints format
func Sprintf(format string, a ...any) string

//go2ts:calls String Error Format GoString
//go2ts:makes pp
//go2ts:pure
//go2ts:prints
func Sprintln(a ...any) string

//go2ts:calls String Error Format GoString
//go2ts:makes pp
//go2ts:pure
//go2ts:prints
func Print(a ...any) (n int, err error)

//go2ts:calls String Error Format GoString
//go2ts:makes pp
//go2ts:pure
//go2ts:prints format
func Printf(format string, a ...any) (n int, err error)

//go2ts:calls String Error Format GoString
//go2ts:makes pp
//go2ts:pure
//go2ts:prints
func Println(a ...any) (n int, err error)

//go2ts:calls String Error Format GoString Write
//go2ts:makes pp
//go2ts:prints
//go2ts:stores given
func Fprint(w io.Writer, a ...any) (n int, err error)

//go2ts:calls String Error Format GoString Write
//go2ts:makes pp
//go2ts:prints format
//go2ts:stores given
func Fprintf(w io.Writer, format string, a ...any) (n int, err error)

//go2ts:calls String Error Format GoString Write
//go2ts:makes pp
//go2ts:prints
//go2ts:stores given
func Fprintln(w io.Writer, a ...any) (n int, err error)

//go2ts:calls String Error Format GoString
//go2ts:makes pp
//go2ts:stores given
func Append(b []byte, a ...any) []byte

//go2ts:calls String Error Format GoString
//go2ts:makes pp
//go2ts:stores given
func Appendf(b []byte, format string, a ...any) []byte

//go2ts:calls String Error Format GoString
//go2ts:makes pp
//go2ts:stores given
func Appendln(b []byte, a ...any) []byte

//go2ts:calls Scan
//go2ts:makes ss
//go2ts:text bytes
func Sscan(str string, a ...any) (n int, err error)

//go2ts:calls Scan
//go2ts:makes ss
//go2ts:text bytes
func Sscanf(str string, format string, a ...any) (n int, err error)

//go2ts:calls Scan
//go2ts:makes ss
//go2ts:text bytes
func Sscanln(str string, a ...any) (n int, err error)

//go2ts:calls Scan Read ReadRune UnreadRune
//go2ts:makes ss
//go2ts:text bytes
func Fscan(r io.Reader, a ...any) (n int, err error)

//go2ts:calls Scan Read ReadRune UnreadRune
//go2ts:makes ss
//go2ts:text bytes
func Fscanf(r io.Reader, format string, a ...any) (n int, err error)

//go2ts:calls Scan Read ReadRune UnreadRune
//go2ts:makes ss
//go2ts:text bytes
func Fscanln(r io.Reader, a ...any) (n int, err error)

//go2ts:blocks concurrent
//go2ts:calls Scan
//go2ts:makes stdinState
//go2ts:text bytes
func Scan(a ...any) (n int, err error)

//go2ts:blocks concurrent
//go2ts:calls Scan
//go2ts:makes stdinState
//go2ts:text bytes
func Scanf(format string, a ...any) (n int, err error)

//go2ts:blocks concurrent
//go2ts:calls Scan
//go2ts:makes stdinState
//go2ts:text bytes
func Scanln(a ...any) (n int, err error)
