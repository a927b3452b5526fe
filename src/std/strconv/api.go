//go2ts:text whole
//go2ts:stores given
package strconv

const IntSize = 64

var ErrRange error
var ErrSyntax error

type NumError struct {
	Func string
	Num  string
	Err  error
}

//go2ts:calls Error
//go2ts:pure
func (e *NumError) Error() string

//go2ts:pure
func (e *NumError) Unwrap() error

//go2ts:pure
func CanBackquote(s string) bool

//go2ts:pure
//go2ts:text sealed
func FormatBool(b bool) string

//go2ts:pure
//go2ts:text sealed
func FormatComplex(c complex128, fmt byte, prec, bitSize int) string

//go2ts:pure
//go2ts:text sealed
func FormatFloat(f float64, fmt byte, prec, bitSize int) string

//go2ts:pure
//go2ts:text sealed
func FormatInt(i int64, base int) string

//go2ts:pure
//go2ts:text sealed
func FormatUint(i uint64, base int) string

//go2ts:pure
func IsGraphic(r rune) bool

//go2ts:pure
func IsPrint(r rune) bool

//go2ts:pure
//go2ts:text sealed
func Itoa(i int) string

//go2ts:pure
//go2ts:text sealed
func Quote(s string) string

//go2ts:pure
func QuoteRune(r rune) string

//go2ts:pure
func QuoteRuneToASCII(r rune) string

//go2ts:pure
func QuoteRuneToGraphic(r rune) string

//go2ts:pure
func QuoteToASCII(s string) string

//go2ts:pure
func QuoteToGraphic(s string) string

//go2ts:pure
func QuotedPrefix(s string) (string, error)

//go2ts:pure
//go2ts:text bytes
func Unquote(s string) (string, error)

//go2ts:pure
//go2ts:text bytes
func UnquoteChar(s string, quote byte) (value rune, multibyte bool, tail string, err error)

//go2ts:makes NumError
//go2ts:pure
func Atoi(s string) (int, error)

//go2ts:makes NumError
//go2ts:pure
func ParseBool(str string) (bool, error)

//go2ts:makes NumError
//go2ts:pure
func ParseComplex(s string, bitSize int) (complex128, error)

//go2ts:makes NumError
//go2ts:pure
func ParseFloat(s string, bitSize int) (float64, error)

//go2ts:makes NumError
//go2ts:pure
func ParseInt(s string, base int, bitSize int) (i int64, err error)

//go2ts:makes NumError
//go2ts:pure
func ParseUint(s string, base int, bitSize int) (uint64, error)

func AppendBool(dst []byte, b bool) []byte
func AppendFloat(dst []byte, f float64, fmt byte, prec, bitSize int) []byte
func AppendInt(dst []byte, i int64, base int) []byte
func AppendQuote(dst []byte, s string) []byte
func AppendQuoteRune(dst []byte, r rune) []byte
func AppendQuoteRuneToASCII(dst []byte, r rune) []byte
func AppendQuoteRuneToGraphic(dst []byte, r rune) []byte
func AppendQuoteToASCII(dst []byte, s string) []byte
func AppendQuoteToGraphic(dst []byte, s string) []byte
func AppendUint(dst []byte, i uint64, base int) []byte
