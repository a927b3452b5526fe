//go2ts:stores given bytes
package io

const (
	SeekStart   = 0
	SeekCurrent = 1
	SeekEnd     = 2
)

//go2ts:sentinel
var EOF error

var (
	ErrClosedPipe    error
	ErrNoProgress    error
	ErrShortBuffer   error
	ErrShortWrite    error
	ErrUnexpectedEOF error
)

//go2ts:makes discard
var Discard Writer

type Reader interface {
	Read(p []byte) (n int, err error)
}
type Writer interface {
	Write(p []byte) (n int, err error)
}
type Closer interface{ Close() error }
type Seeker interface {
	Seek(offset int64, whence int) (int64, error)
}
type ReaderAt interface {
	ReadAt(p []byte, off int64) (n int, err error)
}
type WriterAt interface {
	WriteAt(p []byte, off int64) (n int, err error)
}
type ReaderFrom interface {
	ReadFrom(r Reader) (n int64, err error)
}
type WriterTo interface {
	WriteTo(w Writer) (n int64, err error)
}
type ByteReader interface{ ReadByte() (byte, error) }
type ByteWriter interface{ WriteByte(c byte) error }
type RuneReader interface {
	ReadRune() (r rune, size int, err error)
}
type StringWriter interface {
	WriteString(s string) (n int, err error)
}

type ByteScanner interface {
	ByteReader
	UnreadByte() error
}
type RuneScanner interface {
	RuneReader
	UnreadRune() error
}
type ReadCloser interface {
	Reader
	Closer
}
type ReadSeeker interface {
	Reader
	Seeker
}
type ReadWriter interface {
	Reader
	Writer
}
type WriteCloser interface {
	Writer
	Closer
}
type WriteSeeker interface {
	Writer
	Seeker
}
type ReadSeekCloser interface {
	Reader
	Seeker
	Closer
}
type ReadWriteCloser interface {
	Reader
	Writer
	Closer
}
type ReadWriteSeeker interface {
	Reader
	Writer
	Seeker
}

//go2ts:calls Read Write ReadFrom WriteTo
func Copy(dst Writer, src Reader) (written int64, err error)

//go2ts:calls Read Write ReadFrom WriteTo
func CopyBuffer(dst Writer, src Reader, buf []byte) (written int64, err error)

//go2ts:calls Read Write ReadFrom
//go2ts:makes LimitedReader
func CopyN(dst Writer, src Reader, n int64) (written int64, err error)

func ReadAll(r Reader) ([]byte, error)
func ReadAtLeast(r Reader, buf []byte, min int) (n int, err error)
func ReadFull(r Reader, buf []byte) (n int, err error)

//go2ts:calls Write WriteString
func WriteString(w Writer, s string) (n int, err error)

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes LimitedReader
func LimitReader(r Reader, n int64) Reader

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes multiReader
func MultiReader(readers ...Reader) Reader

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes multiWriter
func MultiWriter(writers ...Writer) Writer

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes nopCloser nopCloserWriterTo
func NopCloser(r Reader) ReadCloser

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes teeReader
func TeeReader(r Reader, w Writer) Reader

type LimitedReader struct {
	R Reader
	N int64
}

//go2ts:calls Read
func (l *LimitedReader) Read(p []byte) (n int, err error)

type SectionReader struct {
	source                ReaderAt
	start, position, size int64
}

//go2ts:keeps
//go2ts:nonnil
func NewSectionReader(r ReaderAt, off int64, n int64) *SectionReader

//go2ts:calls ReadAt
func (s *SectionReader) Read(p []byte) (n int, err error)

//go2ts:calls ReadAt
func (s *SectionReader) ReadAt(p []byte, off int64) (n int, err error)
func (s *SectionReader) Seek(offset int64, whence int) (int64, error)
func (s *SectionReader) Size() int64
func (s *SectionReader) Outer() (r ReaderAt, off int64, n int64)

type OffsetWriter struct {
	target          WriterAt
	start, position int64
}

//go2ts:keeps
//go2ts:nonnil
func NewOffsetWriter(w WriterAt, off int64) *OffsetWriter

//go2ts:calls WriteAt
func (o *OffsetWriter) Write(p []byte) (n int, err error)

//go2ts:calls WriteAt
func (o *OffsetWriter) WriteAt(p []byte, off int64) (n int, err error)
func (o *OffsetWriter) Seek(offset int64, whence int) (int64, error)

//go2ts:nonnil
func Pipe() (*PipeReader, *PipeWriter)

type PipeReader struct{ pipe *struct{} }

//go2ts:blocks
func (r *PipeReader) Read(data []byte) (n int, err error)
func (r *PipeReader) Close() error

//go2ts:keeps
func (r *PipeReader) CloseWithError(err error) error

type PipeWriter struct{ pipe *struct{} }

//go2ts:blocks
func (w *PipeWriter) Write(data []byte) (n int, err error)
func (w *PipeWriter) Close() error

//go2ts:keeps
func (w *PipeWriter) CloseWithError(err error) error

type discard struct{}

func (discard) Write(p []byte) (int, error)
func (discard) WriteString(s string) (int, error)
func (discard) ReadFrom(r Reader) (n int64, err error)

type multiReader struct{}

//go2ts:calls Read
func (*multiReader) Read(p []byte) (n int, err error)

//go2ts:calls Read Write ReadFrom WriteTo
func (*multiReader) WriteTo(w Writer) (n int64, err error)

type multiWriter struct{}

//go2ts:calls Write
func (*multiWriter) Write(p []byte) (n int, err error)

//go2ts:calls Write WriteString
func (*multiWriter) WriteString(s string) (n int, err error)

type nopCloser struct{}

//go2ts:calls Read
func (nopCloser) Read(p []byte) (n int, err error)
func (nopCloser) Close() error

type nopCloserWriterTo struct{}

//go2ts:calls Read
func (nopCloserWriterTo) Read(p []byte) (n int, err error)

//go2ts:calls WriteTo
func (nopCloserWriterTo) WriteTo(w Writer) (n int64, err error)
func (nopCloserWriterTo) Close() error

type teeReader struct{}

//go2ts:calls Read Write
func (*teeReader) Read(p []byte) (n int, err error)
