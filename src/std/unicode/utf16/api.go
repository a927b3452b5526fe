//go2ts:stores given
package utf16

func AppendRune(a []uint16, r rune) []uint16

//go2ts:pure
func Decode(s []uint16) []rune

//go2ts:pure
func DecodeRune(r1, r2 rune) rune

//go2ts:pure
func Encode(s []rune) []uint16

//go2ts:pure
func EncodeRune(r rune) (r1, r2 rune)

//go2ts:pure
func IsSurrogate(r rune) bool

//go2ts:pure
//go2ts:range -1..2
func RuneLen(r rune) int
