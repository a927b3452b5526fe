//go2ts:inspects
//go2ts:stores given
package binary

import "io"

type ByteOrder interface {
	Uint16([]byte) uint16
	Uint32([]byte) uint32
	Uint64([]byte) uint64
	PutUint16([]byte, uint16)
	PutUint32([]byte, uint32)
	PutUint64([]byte, uint64)
	String() string
}

type AppendByteOrder interface {
	AppendUint16([]byte, uint16) []byte
	AppendUint32([]byte, uint32) []byte
	AppendUint64([]byte, uint64) []byte
	String() string
}

var (
	BigEndian    bigEndian
	LittleEndian littleEndian
	NativeEndian nativeEndian
)

type bigEndian struct{}

//go2ts:pure
func (bigEndian) Uint16(b []byte) uint16

//go2ts:pure
func (bigEndian) Uint32(b []byte) uint32

//go2ts:pure
func (bigEndian) Uint64(b []byte) uint64

func (bigEndian) PutUint16(b []byte, v uint16)
func (bigEndian) AppendUint16(b []byte, v uint16) []byte
func (bigEndian) PutUint32(b []byte, v uint32)
func (bigEndian) AppendUint32(b []byte, v uint32) []byte
func (bigEndian) PutUint64(b []byte, v uint64)
func (bigEndian) AppendUint64(b []byte, v uint64) []byte
func (bigEndian) GoString() string
func (bigEndian) String() string

type littleEndian struct{}

//go2ts:pure
func (littleEndian) Uint16(b []byte) uint16

//go2ts:pure
func (littleEndian) Uint32(b []byte) uint32

//go2ts:pure
func (littleEndian) Uint64(b []byte) uint64

func (littleEndian) PutUint16(b []byte, v uint16)
func (littleEndian) AppendUint16(b []byte, v uint16) []byte
func (littleEndian) PutUint32(b []byte, v uint32)
func (littleEndian) AppendUint32(b []byte, v uint32) []byte
func (littleEndian) PutUint64(b []byte, v uint64)
func (littleEndian) AppendUint64(b []byte, v uint64) []byte
func (littleEndian) GoString() string
func (littleEndian) String() string

type nativeEndian struct{ littleEndian }

func (nativeEndian) GoString() string
func (nativeEndian) String() string

//go2ts:calls Uint16 Uint32 Uint64
func Decode(buf []byte, order ByteOrder, data any) (int, error)

//go2ts:calls Read Uint16 Uint32 Uint64
func Read(r io.Reader, order ByteOrder, data any) error

//go2ts:calls PutUint16 PutUint32 PutUint64
//go2ts:stores given
func Append(buf []byte, order ByteOrder, data any) ([]byte, error)

//go2ts:calls PutUint16 PutUint32 PutUint64
//go2ts:stores given
func Encode(buf []byte, order ByteOrder, data any) (int, error)

//go2ts:calls Write PutUint16 PutUint32 PutUint64
//go2ts:stores given
func Write(w io.Writer, order ByteOrder, data any) error

//go2ts:pure
func Size(v any) int

const (
	MaxVarintLen16 = 3
	MaxVarintLen32 = 5
	MaxVarintLen64 = 10
)

func AppendUvarint(buf []byte, x uint64) []byte
func AppendVarint(buf []byte, x int64) []byte

//go2ts:range 1..10
func PutUvarint(buf []byte, x uint64) int

//go2ts:range 1..10
func PutVarint(buf []byte, x int64) int
func ReadUvarint(r io.ByteReader) (uint64, error)
func ReadVarint(r io.ByteReader) (int64, error)

//go2ts:pure
func Uvarint(buf []byte) (uint64, int)

//go2ts:pure
func Varint(buf []byte) (int64, int)
