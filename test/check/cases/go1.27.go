package p

type List[T any] struct{ items []T }

func (l List[T]) Map[U any](f func(T) U) List[U] { return List[U]{} }
func (l *List[T]) Set[P *T](p P)                 {}
func (List[T]) Again[T any]()                    {} // ERROR 22: T redeclared in this block
func (List[T]) Bare[P T]()                       {} // ERROR 23: cannot use a type parameter as constraint

type Plain struct{}

func (Plain) m[P any]()       {}
func (Plain) grow[P any](p P) { Plain{}.grow(&p) }

type Getter[T any] interface{ get(T) T }

func (Plain) get[P any](p P) P { return p }
func need[T any](Getter[T])    {}

func _(l List[int], s string) {
	_ = l.Map // ERROR 6: cannot use generic function l.Map without instantiation
	l.Map(func(string) int { return 0 }) // ERROR 8: in call to l.Map, type func(string) int of func(string) int {…} does not match func(int) U (cannot infer U)
	l.Map[int, int](nil) // ERROR 13: got 2 type arguments but want 1
	l.Set[*string](&s) // ERROR 8: *string does not satisfy *int (*string missing in *int)
	Plain{}.m() // ERROR 11: in call to Plain{}.m, cannot infer P (declared at p.go:12:16)
	var _ interface{ m() } = Plain{} // ERROR 27: cannot use Plain{} (value of struct type Plain) as interface{m()} value in variable declaration: Plain does not implement interface{m()} (wrong type for method m)
	need(Plain{}) // ERROR 7: in call to need, type Plain of Plain{} does not match Getter[T] (cannot infer T)
	var _ func(List[int], func(int) bool) List[bool] = List[int].Map
}

type Inner struct{ x, y int }
type Far struct{ z int }
type Twin struct{ y int }
type Outer struct {
	Inner
	*Far
	Twin
	Plain
}

var (
	_ = Outer{x: 1}
	_ = Outer{x: "a"} // ERROR 15: cannot use "a" (untyped string constant) as int value in struct literal
	_ = Outer{x: 1, x: 2} // ERROR 18: duplicate field name x in struct literal
	_ = Outer{X: 1} // ERROR 12: unknown field X in struct literal of type Outer, but does have x
	_ = Outer{y: 1} // ERROR 12: unknown field y in struct literal of type Outer
	_ = Outer{z: 1} // ERROR 12: invalid implicit pointer indirection to reach z
	_ = Outer{m: 1} // ERROR 12: m is not a field
	_ = Outer{x: 1, Inner: Inner{}} // ERROR 18: cannot specify embedded field Inner and enclosed promoted field x
	_ = Outer{Inner: Inner{}, x: 1} // ERROR 28: cannot specify promoted field x and enclosing embedded field Inner
)

func identity[T any](v T) T { return v }

func _[F func(int) int](ch chan F, variadic func(func(...int) bool)) {
	ch <- identity
	_ = F(identity)
	_ = map[int]F{1: identity}
	_ = struct{ f F }{identity}
	for range variadic { // ERROR 12: cannot range over variadic (variable of type func(func(...int) bool)): yield func of type func(...int) bool cannot be variadic
	}
}
