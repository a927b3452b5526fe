//go2ts:text whole
//go2ts:stores given
package rand

type Source interface {
	Int63() int64
	Seed(seed int64)
}

type Source64 interface {
	Source
	Uint64() uint64
}

type rngSource struct {
	tap, feed int
	vec       [607]int64
}

func (s *rngSource) Int63() int64
func (s *rngSource) Seed(seed int64)
func (s *rngSource) Uint64() uint64

//go2ts:calls Int63 Uint64 Seed
type Rand struct {
	src     Source
	s64     Source64
	readVal int64
	readPos int8
}

//go2ts:calls Int63
type Zipf struct {
	r                                                        *Rand
	imax, v, q, s, oneminusQ, oneminusQinv, hxm, hx0minusHxm float64
}

func ExpFloat64() float64
func Float32() float32
func Float64() float64

func Int() int

func Int31() int32
func Int31n(n int32) int32
func Int63() int64
func Int63n(n int64) int64

//go2ts:range 0..n
func Intn(n int) int
func NormFloat64() float64
func Perm(n int) []int
func Read(p []byte) (n int, err error)
func Seed(seed int64)
func Shuffle(n int, swap func(i, j int))
func Uint32() uint32
func Uint64() uint64

//go2ts:nonnil
//go2ts:keeps
func New(src Source) *Rand

func (r *Rand) ExpFloat64() float64
func (r *Rand) Float32() float32
func (r *Rand) Float64() float64

func (r *Rand) Int() int

func (r *Rand) Int31() int32
func (r *Rand) Int31n(n int32) int32
func (r *Rand) Int63() int64
func (r *Rand) Int63n(n int64) int64

//go2ts:range 0..n
func (r *Rand) Intn(n int) int
func (r *Rand) NormFloat64() float64
func (r *Rand) Perm(n int) []int
func (r *Rand) Read(p []byte) (n int, err error)
func (r *Rand) Seed(seed int64)
func (r *Rand) Shuffle(n int, swap func(i, j int))
func (r *Rand) Uint32() uint32
func (r *Rand) Uint64() uint64

//go2ts:nonnil
//go2ts:makes rngSource
func NewSource(seed int64) Source

func NewZipf(r *Rand, s float64, v float64, imax uint64) *Zipf

//go2ts:nilsafe
func (z *Zipf) Uint64() uint64
