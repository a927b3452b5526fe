//go2ts:pure
//go2ts:text whole
//go2ts:stores given
package strings

import (
	"io"
	"iter"
	"unicode"
)

type Builder struct {
	addr *Builder
	buf  []byte
}

type Reader struct {
	s        string
	i        int64
	prevRune int
}

type Replacer struct {
	once   [3]uint32
	r      any
	oldnew []string
}

func Clone(s string) string

//go2ts:range -1..1
func Compare(a, b string) int
func Contains(s, substr string) bool
func ContainsAny(s, chars string) bool
func ContainsFunc(s string, f func(rune) bool) bool
func ContainsRune(s string, r rune) bool

//go2ts:range 0..length
func Count(s, substr string) int
func Cut(s, sep string) (before, after string, found bool)
func CutLast(s, sep string) (before, after string, found bool)
func CutPrefix(s, prefix string) (after string, found bool)
func CutSuffix(s, suffix string) (before string, found bool)
func EqualFold(s, t string) bool
func Fields(s string) []string
func FieldsFunc(s string, f func(rune) bool) []string

//go2ts:nonnil
func FieldsFuncSeq(s string, f func(rune) bool) iter.Seq[string]

//go2ts:nonnil
func FieldsSeq(s string) iter.Seq[string]

func HasPrefix(s, prefix string) bool
func HasSuffix(s, suffix string) bool

//go2ts:range -1..length
func Index(s, substr string) int

//go2ts:range -1..length
func IndexAny(s, chars string) int

//go2ts:range -1..length
func IndexByte(s string, c byte) int

//go2ts:range -1..length
func IndexFunc(s string, f func(rune) bool) int

//go2ts:range -1..length
func IndexRune(s string, r rune) int
func Join(elems []string, sep string) string

//go2ts:range -1..length
func LastIndex(s, substr string) int

//go2ts:range -1..length
func LastIndexAny(s, chars string) int

//go2ts:range -1..length
func LastIndexByte(s string, c byte) int

//go2ts:range -1..length
func LastIndexFunc(s string, f func(rune) bool) int

//go2ts:nonnil
func Lines(s string) iter.Seq[string]

func Map(mapping func(rune) rune, s string) string
func Repeat(s string, count int) string
func Replace(s, old, new string, n int) string
func ReplaceAll(s, old, new string) string
func Split(s, sep string) []string
func SplitAfter(s, sep string) []string
func SplitAfterN(s, sep string, n int) []string

//go2ts:nonnil
func SplitAfterSeq(s, sep string) iter.Seq[string]

func SplitN(s, sep string, n int) []string

//go2ts:nonnil
func SplitSeq(s, sep string) iter.Seq[string]

func Title(s string) string
func ToLower(s string) string
func ToLowerSpecial(c unicode.SpecialCase, s string) string
func ToTitle(s string) string
func ToTitleSpecial(c unicode.SpecialCase, s string) string
func ToUpper(s string) string
func ToUpperSpecial(c unicode.SpecialCase, s string) string
func ToValidUTF8(s, replacement string) string
func Trim(s, cutset string) string
func TrimFunc(s string, f func(rune) bool) string
func TrimLeft(s, cutset string) string
func TrimLeftFunc(s string, f func(rune) bool) string
func TrimPrefix(s, prefix string) string
func TrimRight(s, cutset string) string
func TrimRightFunc(s string, f func(rune) bool) string
func TrimSpace(s string) string
func TrimSuffix(s, suffix string) string

//go2ts:pure
//go2ts:range 0..length
func (b *Builder) Cap() int

func (b *Builder) Grow(n int)

//go2ts:pure
//go2ts:range 0..length
func (b *Builder) Len() int

func (b *Builder) Reset()

//go2ts:pure
func (b *Builder) String() string

//go2ts:range 0..length
func (b *Builder) Write(p []byte) (int, error)
//go2ts:text bytes
func (b *Builder) WriteByte(c byte) error

//go2ts:range 0..4
func (b *Builder) WriteRune(r rune) (int, error)

//go2ts:range 0..length
func (b *Builder) WriteString(s string) (int, error)

//go2ts:nonnil
//go2ts:text bytes
func NewReader(s string) *Reader

//go2ts:pure
//go2ts:range 0..length
func (r *Reader) Len() int

//go2ts:range 0..length
func (r *Reader) Read(b []byte) (n int, err error)
func (r *Reader) ReadAt(b []byte, off int64) (n int, err error)
func (r *Reader) ReadByte() (byte, error)

//go2ts:range 0..0x10ffff 0..4
func (r *Reader) ReadRune() (ch rune, size int, err error)
//go2ts:text bytes
func (r *Reader) Reset(s string)
func (r *Reader) Seek(offset int64, whence int) (int64, error)

//go2ts:pure
func (r *Reader) Size() int64

func (r *Reader) UnreadByte() error
func (r *Reader) UnreadRune() error

//go2ts:calls Write WriteString
func (r *Reader) WriteTo(w io.Writer) (n int64, err error)

//go2ts:nonnil
//go2ts:text bytes
func NewReplacer(oldnew ...string) *Replacer

//go2ts:pure
func (r *Replacer) Replace(s string) string

//go2ts:calls Write WriteString
func (r *Replacer) WriteString(w io.Writer, s string) (n int, err error)
