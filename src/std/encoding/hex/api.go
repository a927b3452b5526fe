//go2ts:stores given
package hex

import "io"

var ErrLength error

type InvalidByteError byte

func (e InvalidByteError) Error() string

//go2ts:makes InvalidByteError
func AppendDecode(dst, src []byte) ([]byte, error)

//go2ts:makes InvalidByteError
func Decode(dst, src []byte) (int, error)

//go2ts:pure
//go2ts:makes InvalidByteError
func DecodeString(s string) ([]byte, error)

//go2ts:pure
func DecodedLen(x int) int

func AppendEncode(dst, src []byte) []byte
func Encode(dst, src []byte) int

//go2ts:pure
func EncodeToString(src []byte) string

//go2ts:pure
func EncodedLen(n int) int

//go2ts:pure
func Dump(data []byte) string

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes dumper
func Dumper(w io.Writer) io.WriteCloser

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes decoder InvalidByteError
func NewDecoder(r io.Reader) io.Reader

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes encoder
func NewEncoder(w io.Writer) io.Writer

//go2ts:calls Read
type decoder struct{ r io.Reader }

func (d *decoder) Read(p []byte) (n int, err error)

//go2ts:calls Write
type encoder struct{ w io.Writer }

func (e *encoder) Write(p []byte) (n int, err error)

//go2ts:calls Write
type dumper struct{ w io.Writer }

func (h *dumper) Close() error
func (h *dumper) Write(data []byte) (n int, err error)
