package p

type Number interface{ int | float64 }
type Celsius float64
type List[T any] struct{ items []T }

func Max[T Number](a, b T) T  { return a }
func Zero[T any]() (zero T)   { return }
func Key[K comparable](key K) {}
func Each[T any](items []T)   {}
func (List[A, B]) Wrong()     {} // ERROR 7: receiver declares 2 type parameters, but receiver base type declares 1

var (
	_ = Max("a", "b") // ERROR 9: string does not satisfy Number (string missing in int | float64)
	_ = Max(Celsius(1), 2) // ERROR 9: Celsius does not satisfy Number (possibly missing ~ for float64 in Number)
	_ = Max(1, "b") // ERROR 13: in call to Max, mismatched types untyped int and untyped string (cannot infer T)
	_ = Max(int(1), float64(2)) // ERROR 18: in call to Max, type float64 of float64(2) does not match inferred type int for T
	_ = Max[int, int] // ERROR 15: got 2 type arguments but want 1
	_ = Max // ERROR 6: cannot use generic function Max without instantiation
	_ = Zero() // ERROR 10: in call to Zero, cannot infer T (declared at p.go:8:11)
	_ List // ERROR 4: cannot use generic type List[T any] without instantiation
	_ List[int, int] // ERROR 4: too many type arguments for type List: have 2, want 1
	_ Celsius[int] // ERROR 4: invalid operation: Celsius[int] (Celsius is not a generic type)
	_ Number // ERROR 4: cannot use type Number outside a type constraint: interface contains type constraints
)

type Overlap interface{ int | ~int } // ERROR 31: overlapping terms ~int and int
type Tilde interface{ ~Celsius } // ERROR 23: invalid use of ~ (underlying type of Celsius is float64)
type Bare[T any] T // ERROR 18: cannot use a type parameter as RHS in type declaration

func body[T any, S ~[]int | ~string](x T, s S) {
	Key(func() {}) // ERROR 5: func() does not satisfy comparable
	Each(s) // ERROR 7: in call to Each, type S of s does not match []T (cannot infer T)
	_ = x == x // ERROR 6: invalid operation: x == x (incomparable types in type set)
	_ = x + x // ERROR 6: invalid operation: operator + not defined on x (variable of type T constrained by any)
	_ = x.field // ERROR 8: x.field undefined (type T has no field or method field)
	_ = x.(int) // ERROR 6: invalid operation: cannot use type assertion on type parameter value x (variable of type T constrained by any)
	var _ T = nil // ERROR 12: cannot use nil as T value in variable declaration
	var _ map[T]int // ERROR 12: invalid map key type T (missing comparable constraint)
	for range s { // ERROR 12: cannot range over s (variable of type S constrained by ~[]int | ~string): []int and string have different underlying types
	}
}
