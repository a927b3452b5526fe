package p

import "unsafe" // ERROR 8: "unsafe" imported and not used

type Self struct{ next Self } // ERROR 6: invalid recursive type: Self refers to itself

type (
	Left  struct{ right [2]Right } // ERROR 2: invalid recursive type Left
	Right struct{ left Left }
)

type Alias = []Alias // ERROR 6: invalid recursive type: Alias refers to itself

type Sized [len(Sized{})]int // ERROR 6: invalid recursive type: Sized refers to itself

var first = second() // ERROR 5: initialization cycle for first

func second() int { return first }

type T struct {
	a, a int // ERROR 5: a redeclared
	name string
}

func (T) name()  {} // ERROR 10: field and method with the same name name
func (T) twice() {}
func (T) twice() {} // ERROR 10: method T.twice already declared at p.go:26:10
func (int) m()   {} // ERROR 7: cannot define new methods on non-local type int

type P *T

func (P) m() {} // ERROR 7: invalid receiver type P (pointer or interface type)

type Embeds struct{ P } // ERROR 21: embedded field type cannot be a pointer

type I interface {
	m()
	m(int) // ERROR 2: duplicate method m
}

var _ map[[]int]bool // ERROR 11: invalid map key type []int
var _ [-1]int // ERROR 8: invalid array length -1 (untyped int constant)
var _ [first]int // ERROR 8: invalid array length first
var _ missing // ERROR 7: undefined: missing
var _ first // ERROR 7: first (package-level variable) is not a type
var init = 1 // ERROR 5: cannot declare init - must be func
var one, two = 1, 2, 3 // ERROR 22: extra init expr 3

func second()                     {} // ERROR 6: second redeclared in this block
func spread(a ...int, b int)      {} // ERROR 15: can only use ... with final parameter
func repeated(a int) (a string)   { return } // ERROR 23: a redeclared in this block // ERROR 37: result parameter a not in scope at return
func noResult() int               {} // ERROR 36: missing return
