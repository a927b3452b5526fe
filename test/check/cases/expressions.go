package p

type Shape interface{ Area() float64 }
type Square struct{ side float64 }
type Point struct{ X, Y int }
type Both struct {
	Point
	Other
}
type Other struct{ X int }

func (s *Square) Area() float64 { return s.side * s.side }
func pair() (n int, err error)  { return }
func sum(values ...int) int     { return 0 }

func assignments(i int, f float64, s string, m map[string]Point) {
	i = f // ERROR 6: cannot use f (variable of type float64) as int value in assignment
	i = nil // ERROR 6: cannot use nil as int value in assignment
	_ = nil // ERROR 6: use of untyped nil in assignment to _ identifier
	s[0] = 'a' // ERROR 2: cannot assign to s[0] (neither addressable nor a map index expression)
	m["a"].X = 1 // ERROR 2: cannot assign to struct field m["a"].X in map
	var _ Shape = Square{} // ERROR 16: cannot use Square{} (value of struct type Square) as Shape value in variable declaration: Square does not implement Shape (method Area has pointer receiver)
	var _ Shape = Point{} // ERROR 16: cannot use Point{} (value of struct type Point) as Shape value in variable declaration: Point does not implement Shape (missing method Area)
	i, f = 1 // ERROR 9: assignment mismatch: 2 variables but 1 value
	i = pair() // ERROR 6: assignment mismatch: 1 variable but pair returns 2 values
	i += s // ERROR 2: invalid operation: i += s (mismatched types int and string)
	s++ // ERROR 2: invalid operation: s++ (non-numeric type string)
}

func operators(i int, f float64, list []int, shape Shape, both Both) {
	_ = i + f // ERROR 6: invalid operation: i + f (mismatched types int and float64)
	_ = !i // ERROR 7: invalid operation: operator ! not defined on i (variable of type int)
	_ = i / 0 // ERROR 10: invalid operation: division by zero
	_ = list == list // ERROR 6: invalid operation: list == list (slice can only be compared to nil)
	_ = i == nil // ERROR 11: invalid operation: i == nil (mismatched types int and untyped nil)
	_ = shape < shape // ERROR 6: invalid operation: shape < shape (operator < not defined on interface)
	_ = *i // ERROR 7: invalid operation: cannot indirect i (variable of type int)
	_ = &sum // ERROR 7: invalid operation: cannot take address of sum (value of type func(values ...int) int)
	_ = both.X // ERROR 11: ambiguous selector both.X
	_ = both.Z // ERROR 11: both.Z undefined (type Both has no field or method Z)
	_ = both.y // ERROR 11: both.y undefined (type Both has no field or method y, but does have field Y)
	_ = Square{}.Area // ERROR 15: cannot call pointer method Area on Square
	_ = i.(int) // ERROR 6: invalid operation: i (variable of type int) is not an interface
	_ = shape.(Point) // ERROR 6: impossible type assertion: shape.(Point)
	_ = [2]int{}[2] // ERROR 15: invalid argument: index 2 out of bounds [0:2]
	_ = list[-1] // ERROR 11: invalid argument: index -1 (constant of type int) must not be negative
	_ = list[2:1] // ERROR 13: invalid slice indices: 1 < 2
	_ = i[0] // ERROR 7: cannot index i (variable of type int)
	_ = string(f) // ERROR 13: cannot convert f (variable of type float64) to type string
	i + 1 // ERROR 2: i + 1 (value of type int) is not used
}

func calls(i int, list []int, out chan<- int) {
	sum(list) // ERROR 6: cannot use list (variable of type []int) as int value in argument to sum
	sum(1, list...) // ERROR 9: too many arguments in call to sum
	sum(1, pair()) // ERROR 9: multiple-value pair() (value of type (n int, err error)) in single-value context
	pair(1) // ERROR 7: too many arguments in call to pair
	pair(list...) // ERROR 2: cannot use ... in call to non-variadic pair
	calls(i) // ERROR 8: not enough arguments in call to calls
	i() // ERROR 2: invalid operation: cannot call i (variable of type int): int is not a function
	_ = calls(i, list, out) // ERROR 6: calls(i, list, out) (no value) used as value
	_ = len(i) // ERROR 10: invalid argument: i (variable of type int) for built-in len
	_ = append(i, 1) // ERROR 13: invalid append: argument must be a slice; have i (variable of type int)
	_ = make([]int) // ERROR 6: invalid operation: make([]int) expects 2 or 3 arguments; found 1
	_ = make([]int, 2, 1) // ERROR 18: invalid argument: length and capacity swapped
	_ = min(i, 1.5) // ERROR 13: 1.5 (untyped float constant) truncated to int
	copy(list, "text") // ERROR 7: invalid copy: arguments list (variable of type []int) and "text" (untyped string constant) have different element types int and byte
	delete(list, 0) // ERROR 9: invalid argument: list (variable of type []int) is not a map
	len(list) // ERROR 2: len(list) (value of type int) is not used
	<-out // ERROR 4: invalid operation: cannot receive from send-only channel chan<- int out (variable of type chan<- int)
}

var (
	_ = Point{1} // ERROR 13: too few values in struct literal of type Point
	_ = Point{1, 2, 3} // ERROR 18: too many values in struct literal of type Point
	_ = Point{X: 1, 2} // ERROR 18: mixture of field:value and value elements in struct literal
	_ = Point{Z: 1} // ERROR 12: unknown field Z in struct literal of type Point
	_ = Point{X: 1, X: 2} // ERROR 18: duplicate field name X in struct literal
	_ = [1]int{1, 2} // ERROR 16: index 1 is out of bounds (>= 1)
	_ = []int{1: 1, 0: 0, 2} // ERROR 24: duplicate index 1 in array or slice literal
	_ = map[any]int{1: 1, int8(1): 2, 1: 3} // ERROR 36: duplicate key 1 in map literal
	_ = int{} // ERROR 6: invalid composite literal type int
)
