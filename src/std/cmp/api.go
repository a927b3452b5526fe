//go2ts:pure
//go2ts:text whole
package cmp

type Ordered interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr |
		~float32 | ~float64 | ~string
}

//go2ts:range -1..1
func Compare[T Ordered](x, y T) int
func Less[T Ordered](x, y T) bool

//go2ts:types T
func Or[T comparable](vals ...T) T
