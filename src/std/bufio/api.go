//go2ts:stores given bytes
package bufio

import "io"

const MaxScanTokenSize = 65536

var (
	ErrAdvanceTooFar     error
	ErrBadReadCount      error
	ErrBufferFull        error
	ErrFinalToken        error
	ErrInvalidUnreadByte error
	ErrInvalidUnreadRune error
	ErrNegativeAdvance   error
	ErrNegativeCount     error
	ErrTooLong           error
)

type Reader struct {
	buffer []byte
	_      [6]int
}

//go2ts:keeps
//go2ts:nonnil
func NewReader(rd io.Reader) *Reader

//go2ts:keeps
//go2ts:nonnil
func NewReaderSize(rd io.Reader, size int) *Reader

//go2ts:keeps
func (b *Reader) Reset(r io.Reader)

//go2ts:range 0..length
func (b *Reader) Size() int
func (b *Reader) Buffered() int
func (b *Reader) UnreadByte() error
func (b *Reader) UnreadRune() error

//go2ts:calls Read
func (b *Reader) Peek(n int) ([]byte, error)

//go2ts:calls Read
func (b *Reader) Discard(n int) (discarded int, err error)

//go2ts:calls Read
func (b *Reader) Read(p []byte) (n int, err error)

//go2ts:calls Read
func (b *Reader) ReadByte() (byte, error)

//go2ts:calls Read
//go2ts:range 0..0x10ffff 0..4
func (b *Reader) ReadRune() (r rune, size int, err error)

//go2ts:calls Read
func (b *Reader) ReadSlice(delim byte) (line []byte, err error)

//go2ts:calls Read
func (b *Reader) ReadLine() (line []byte, isPrefix bool, err error)

//go2ts:calls Read
func (b *Reader) ReadBytes(delim byte) ([]byte, error)

//go2ts:calls Read
func (b *Reader) ReadString(delim byte) (string, error)

//go2ts:calls Read Write ReadFrom WriteTo
func (b *Reader) WriteTo(w io.Writer) (n int64, err error)

type Writer struct {
	buffer []byte
	_      [5]int
}

//go2ts:keeps
//go2ts:nonnil
func NewWriter(w io.Writer) *Writer

//go2ts:keeps
//go2ts:nonnil
func NewWriterSize(w io.Writer, size int) *Writer

//go2ts:keeps
func (b *Writer) Reset(w io.Writer)

//go2ts:range 0..length
func (b *Writer) Size() int
func (b *Writer) Available() int
func (b *Writer) AvailableBuffer() []byte
func (b *Writer) Buffered() int

//go2ts:calls Write
func (b *Writer) Flush() error

//go2ts:calls Write
func (b *Writer) Write(p []byte) (nn int, err error)

//go2ts:calls Write
func (b *Writer) WriteByte(c byte) error

//go2ts:calls Write WriteString
func (b *Writer) WriteRune(r rune) (size int, err error)

//go2ts:calls Write WriteString
func (b *Writer) WriteString(s string) (int, error)

//go2ts:calls Read Write ReadFrom
func (b *Writer) ReadFrom(r io.Reader) (n int64, err error)

type ReadWriter struct {
	*Reader
	*Writer
}

//go2ts:nonnil
func NewReadWriter(r *Reader, w *Writer) *ReadWriter

type SplitFunc func(data []byte, atEOF bool) (advance int, token []byte, err error)

func ScanBytes(data []byte, atEOF bool) (advance int, token []byte, err error)
func ScanLines(data []byte, atEOF bool) (advance int, token []byte, err error)
func ScanRunes(data []byte, atEOF bool) (advance int, token []byte, err error)
func ScanWords(data []byte, atEOF bool) (advance int, token []byte, err error)

type Scanner struct {
	buffer []byte
	_      [3]int
}

//go2ts:keeps
//go2ts:nonnil
func NewScanner(r io.Reader) *Scanner

//go2ts:calls Read SplitFunc
func (s *Scanner) Scan() bool

//go2ts:keeps
func (s *Scanner) Split(split SplitFunc)
func (s *Scanner) Buffer(buf []byte, max int)

//go2ts:pure
func (s *Scanner) Bytes() []byte

//go2ts:pure
func (s *Scanner) Text() string

//go2ts:pure
func (s *Scanner) Err() error
