//go2ts:text whole
//go2ts:stores given
package rand

type intType interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr
}

type Source interface {
	Uint64() uint64
}

type PCG struct{ hi, lo uint64 }

type ChaCha8 struct {
	state   [38]uint64
	readBuf [8]byte
	readLen int
}

//go2ts:calls Uint64
type Rand struct {
	src Source
}

//go2ts:calls Uint64
type Zipf struct {
	r                                                        *Rand
	imax, v, q, s, oneminusQ, oneminusQinv, hxm, hx0minusHxm float64
}

func ExpFloat64() float64
func Float32() float32
func Float64() float64

func Int() int

func Int32() int32
func Int32N(n int32) int32
func Int64() int64
func Int64N(n int64) int64

//go2ts:range 0..n
func IntN(n int) int

//go2ts:types Int
func N[Int intType](n Int) Int

func NormFloat64() float64
func Perm(n int) []int
func Shuffle(n int, swap func(i, j int))
func Uint() uint
func Uint32() uint32
func Uint32N(n uint32) uint32
func Uint64() uint64
func Uint64N(n uint64) uint64
func UintN(n uint) uint

//go2ts:nonnil
func NewChaCha8(seed [32]byte) *ChaCha8

func (c *ChaCha8) AppendBinary(b []byte) ([]byte, error)
func (c *ChaCha8) MarshalBinary() ([]byte, error)
func (c *ChaCha8) Read(p []byte) (n int, err error)
func (c *ChaCha8) Seed(seed [32]byte)
func (c *ChaCha8) Uint64() uint64
func (c *ChaCha8) UnmarshalBinary(data []byte) error

//go2ts:nonnil
func NewPCG(seed1, seed2 uint64) *PCG

func (p *PCG) AppendBinary(b []byte) ([]byte, error)
func (p *PCG) MarshalBinary() ([]byte, error)
func (p *PCG) Seed(seed1, seed2 uint64)
func (p *PCG) Uint64() uint64
func (p *PCG) UnmarshalBinary(data []byte) error

//go2ts:nonnil
//go2ts:keeps
func New(src Source) *Rand

func (r *Rand) ExpFloat64() float64
func (r *Rand) Float32() float32
func (r *Rand) Float64() float64

func (r *Rand) Int() int

func (r *Rand) Int32() int32
func (r *Rand) Int32N(n int32) int32
func (r *Rand) Int64() int64
func (r *Rand) Int64N(n int64) int64

//go2ts:range 0..n
func (r *Rand) IntN(n int) int
func (r *Rand) NormFloat64() float64
func (r *Rand) Perm(n int) []int
func (r *Rand) Shuffle(n int, swap func(i, j int))
func (r *Rand) Uint() uint
func (r *Rand) Uint32() uint32
func (r *Rand) Uint32N(n uint32) uint32
func (r *Rand) Uint64() uint64
func (r *Rand) Uint64N(n uint64) uint64

//go2ts:types Int
func (r *Rand) N[Int intType](n Int) Int
func (r *Rand) UintN(n uint) uint
func NewZipf(r *Rand, s float64, v float64, imax uint64) *Zipf

//go2ts:nilsafe
func (z *Zipf) Uint64() uint64
