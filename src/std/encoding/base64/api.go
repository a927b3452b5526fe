//go2ts:stores given
package base64

import "io"

const (
	StdPadding rune = '='
	NoPadding  rune = -1
)

type Encoding struct {
	encode    [64]byte
	decodeMap [256]uint8
	padChar   rune
	strict    bool
}

var StdEncoding, URLEncoding, RawStdEncoding, RawURLEncoding *Encoding

//go2ts:pure
//go2ts:nonnil
func NewEncoding(encoder string) *Encoding

//go2ts:pure
//go2ts:nonnil
func (enc Encoding) Strict() *Encoding

//go2ts:pure
//go2ts:nonnil
func (enc Encoding) WithPadding(padding rune) *Encoding

//go2ts:pure
//go2ts:makes CorruptInputError
func (enc *Encoding) DecodeString(s string) ([]byte, error)

//go2ts:pure
func (enc *Encoding) DecodedLen(n int) int

//go2ts:pure
func (enc *Encoding) EncodeToString(src []byte) string

//go2ts:pure
func (enc *Encoding) EncodedLen(n int) int

//go2ts:makes CorruptInputError
func (enc *Encoding) AppendDecode(dst, src []byte) ([]byte, error)

//go2ts:makes CorruptInputError
func (enc *Encoding) Decode(dst, src []byte) (n int, err error)

func (enc *Encoding) AppendEncode(dst, src []byte) []byte
func (enc *Encoding) Encode(dst, src []byte)

type CorruptInputError int64

func (e CorruptInputError) Error() string

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes decoder CorruptInputError
func NewDecoder(enc *Encoding, r io.Reader) io.Reader

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes encoder
func NewEncoder(enc *Encoding, w io.Writer) io.WriteCloser

//go2ts:calls Read
type decoder struct{ r io.Reader }

func (d *decoder) Read(p []byte) (n int, err error)

//go2ts:calls Write
type encoder struct{ w io.Writer }

func (e *encoder) Close() error
func (e *encoder) Write(p []byte) (n int, err error)
