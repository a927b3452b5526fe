//go2ts:pure
//go2ts:stores given bytes
package bytes

import (
	"io"
	"iter"
	"unicode"
)

const MinRead = 512

var ErrTooLarge error

type Buffer struct {
	buf      []byte
	off      int
	lastRead int8
}

type Reader struct {
	s        []byte
	i        int64
	prevRune int
}

func Clone(b []byte) []byte

//go2ts:range -1..1
func Compare(a, b []byte) int
func Contains(b, subslice []byte) bool
func ContainsAny(b []byte, chars string) bool
func ContainsFunc(b []byte, f func(rune) bool) bool
func ContainsRune(b []byte, r rune) bool

//go2ts:range 0..length
func Count(s, sep []byte) int
func Cut(s, sep []byte) (before, after []byte, found bool)
func CutLast(s, sep []byte) (before, after []byte, found bool)
func CutPrefix(s, prefix []byte) (after []byte, found bool)
func CutSuffix(s, suffix []byte) (before []byte, found bool)
func Equal(a, b []byte) bool
func EqualFold(s, t []byte) bool
func Fields(s []byte) [][]byte
func FieldsFunc(s []byte, f func(rune) bool) [][]byte

//go2ts:nonnil
func FieldsFuncSeq(s []byte, f func(rune) bool) iter.Seq[[]byte]

//go2ts:nonnil
func FieldsSeq(s []byte) iter.Seq[[]byte]

func HasPrefix(s, prefix []byte) bool
func HasSuffix(s, suffix []byte) bool

//go2ts:range -1..length
func Index(s, sep []byte) int

//go2ts:range -1..length
func IndexAny(s []byte, chars string) int

//go2ts:range -1..length
func IndexByte(b []byte, c byte) int

//go2ts:range -1..length
func IndexFunc(s []byte, f func(r rune) bool) int

//go2ts:range -1..length
func IndexRune(s []byte, r rune) int
func Join(s [][]byte, sep []byte) []byte

//go2ts:range -1..length
func LastIndex(s, sep []byte) int

//go2ts:range -1..length
func LastIndexAny(s []byte, chars string) int

//go2ts:range -1..length
func LastIndexByte(s []byte, c byte) int

//go2ts:range -1..length
func LastIndexFunc(s []byte, f func(r rune) bool) int

//go2ts:nonnil
func Lines(s []byte) iter.Seq[[]byte]

func Map(mapping func(r rune) rune, s []byte) []byte
func Repeat(b []byte, count int) []byte
func Replace(s, old, new []byte, n int) []byte
func ReplaceAll(s, old, new []byte) []byte
func Runes(s []byte) []rune
func Split(s, sep []byte) [][]byte
func SplitAfter(s, sep []byte) [][]byte
func SplitAfterN(s, sep []byte, n int) [][]byte

//go2ts:nonnil
func SplitAfterSeq(s, sep []byte) iter.Seq[[]byte]

func SplitN(s, sep []byte, n int) [][]byte

//go2ts:nonnil
func SplitSeq(s, sep []byte) iter.Seq[[]byte]

func Title(s []byte) []byte
func ToLower(s []byte) []byte
func ToLowerSpecial(c unicode.SpecialCase, s []byte) []byte
func ToTitle(s []byte) []byte
func ToTitleSpecial(c unicode.SpecialCase, s []byte) []byte
func ToUpper(s []byte) []byte
func ToUpperSpecial(c unicode.SpecialCase, s []byte) []byte
func ToValidUTF8(s, replacement []byte) []byte
func Trim(s []byte, cutset string) []byte
func TrimFunc(s []byte, f func(r rune) bool) []byte
func TrimLeft(s []byte, cutset string) []byte
func TrimLeftFunc(s []byte, f func(r rune) bool) []byte
func TrimPrefix(s, prefix []byte) []byte
func TrimRight(s []byte, cutset string) []byte
func TrimRightFunc(s []byte, f func(r rune) bool) []byte
func TrimSpace(s []byte) []byte
func TrimSuffix(s, suffix []byte) []byte

//go2ts:nonnil
func NewBuffer(buf []byte) *Buffer

//go2ts:nonnil
func NewBufferString(s string) *Buffer

//go2ts:pure
//go2ts:range 0..length
func (b *Buffer) Available() int

func (b *Buffer) AvailableBuffer() []byte

//go2ts:pure
func (b *Buffer) Bytes() []byte

//go2ts:pure
//go2ts:range 0..length
func (b *Buffer) Cap() int

func (b *Buffer) Grow(n int)

//go2ts:pure
//go2ts:range 0..length
func (b *Buffer) Len() int

func (b *Buffer) Next(n int) []byte
func (b *Buffer) Peek(n int) ([]byte, error)

//go2ts:range 0..length
func (b *Buffer) Read(p []byte) (n int, err error)
func (b *Buffer) ReadByte() (byte, error)
func (b *Buffer) ReadBytes(delim byte) (line []byte, err error)
func (b *Buffer) ReadFrom(r io.Reader) (n int64, err error)

//go2ts:range 0..0x10ffff 0..4
func (b *Buffer) ReadRune() (r rune, size int, err error)
func (b *Buffer) ReadString(delim byte) (line string, err error)
func (b *Buffer) Reset()

//go2ts:nilsafe
//go2ts:pure
func (b *Buffer) String() string

func (b *Buffer) Truncate(n int)
func (b *Buffer) UnreadByte() error
func (b *Buffer) UnreadRune() error

//go2ts:range 0..length
func (b *Buffer) Write(p []byte) (n int, err error)
func (b *Buffer) WriteByte(c byte) error

//go2ts:range 0..4
func (b *Buffer) WriteRune(r rune) (n int, err error)

//go2ts:range 0..length
func (b *Buffer) WriteString(s string) (n int, err error)
func (b *Buffer) WriteTo(w io.Writer) (n int64, err error)

//go2ts:nonnil
func NewReader(b []byte) *Reader

//go2ts:pure
//go2ts:range 0..length
func (r *Reader) Len() int

//go2ts:range 0..length
func (r *Reader) Read(b []byte) (n int, err error)
func (r *Reader) ReadAt(b []byte, off int64) (n int, err error)
func (r *Reader) ReadByte() (byte, error)

//go2ts:range 0..0x10ffff 0..4
func (r *Reader) ReadRune() (ch rune, size int, err error)
func (r *Reader) Reset(b []byte)
func (r *Reader) Seek(offset int64, whence int) (int64, error)

//go2ts:pure
func (r *Reader) Size() int64

func (r *Reader) UnreadByte() error
func (r *Reader) UnreadRune() error
func (r *Reader) WriteTo(w io.Writer) (n int64, err error)
