//go2ts:stores given
package utf8

const (
	RuneError = '\uFFFD'
	RuneSelf  = 0x80
	MaxRune   = '\U0010FFFF'
	UTFMax    = 4
)

func AppendRune(p []byte, r rune) []byte

//go2ts:pure
//go2ts:range 0..0x10ffff 0..4
func DecodeLastRune(p []byte) (r rune, size int)

//go2ts:pure
//go2ts:range 0..0x10ffff 0..4
func DecodeLastRuneInString(s string) (r rune, size int)

//go2ts:pure
//go2ts:range 0..0x10ffff 0..4
func DecodeRune(p []byte) (r rune, size int)

//go2ts:pure
//go2ts:range 0..0x10ffff 0..4
func DecodeRuneInString(s string) (r rune, size int)

//go2ts:range 1..4
func EncodeRune(p []byte, r rune) int

//go2ts:pure
func FullRune(p []byte) bool

//go2ts:pure
func FullRuneInString(s string) bool

//go2ts:pure
//go2ts:range 0..length
func RuneCount(p []byte) int

//go2ts:pure
//go2ts:range 0..length
func RuneCountInString(s string) (n int)

//go2ts:pure
//go2ts:range -1..4
func RuneLen(r rune) int

//go2ts:pure
func RuneStart(b byte) bool

//go2ts:pure
func Valid(p []byte) bool

//go2ts:pure
func ValidRune(r rune) bool

//go2ts:pure
func ValidString(s string) bool
