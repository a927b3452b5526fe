//go2ts:text whole
//go2ts:stores given
package sort

type Interface interface {
	Len() int
	Less(i, j int) bool
	Swap(i, j int)
}

type reverse struct{ Interface }

type IntSlice []int
type Float64Slice []float64
type StringSlice []string

//go2ts:pure
//go2ts:range 0..n
func Find(n int, cmp func(int) int) (i int, found bool)

func Float64s(x []float64)

//go2ts:pure
func Float64sAreSorted(x []float64) bool

func Ints(x []int)

//go2ts:pure
func IntsAreSorted(x []int) bool

//go2ts:pure
func IsSorted(data Interface) bool

//go2ts:pure
//go2ts:range 0..n
func Search(n int, f func(int) bool) int

//go2ts:pure
//go2ts:range 0..length
func SearchFloat64s(a []float64, x float64) int

//go2ts:pure
//go2ts:range 0..length
func SearchInts(a []int, x int) int

//go2ts:pure
//go2ts:range 0..length
func SearchStrings(a []string, x string) int

//go2ts:calls
func Slice(x any, less func(i, j int) bool)

//go2ts:calls
//go2ts:pure
func SliceIsSorted(x any, less func(i, j int) bool) bool

//go2ts:calls
func SliceStable(x any, less func(i, j int) bool)

func Sort(data Interface)
func Stable(data Interface)
func Strings(x []string)

//go2ts:pure
func StringsAreSorted(x []string) bool

func (x Float64Slice) Len() int
func (x Float64Slice) Less(i, j int) bool
func (p Float64Slice) Search(x float64) int
func (x Float64Slice) Sort()
func (x Float64Slice) Swap(i, j int)
func (x IntSlice) Len() int
func (x IntSlice) Less(i, j int) bool
func (p IntSlice) Search(x int) int
func (x IntSlice) Sort()
func (x IntSlice) Swap(i, j int)

//go2ts:nonnil
//go2ts:makes reverse
//go2ts:calls
func Reverse(data Interface) Interface

func (x StringSlice) Len() int
func (x StringSlice) Less(i, j int) bool
func (p StringSlice) Search(x string) int
func (x StringSlice) Sort()
func (x StringSlice) Swap(i, j int)
