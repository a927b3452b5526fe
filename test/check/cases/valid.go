package p

import "unsafe"

// Types may mention each other, and themselves, in any order.
type (
	Tree  struct{ children [arity]*Tree }
	Link  = *Node
	Node  struct{ next Link }
	State func() State
)

const arity = len([2]Node{})

var table [unsafe.Sizeof(Tree{})]byte

type Adder[A Adder[A]] interface{ Add(A) A }
type Set[T comparable] = map[T]struct{}
type Meters float64
type Name string

func (m Meters) Add(other Meters) Meters { return m + other }
func (n *Name) Set(text string)          { *n = Name(text) }

func Total[A Adder[A]](first A, rest ...A) A {
	if len(rest) == 0 {
		return first
	}
	return first.Add(Total(rest[0], rest[1:]...))
}

func Parse[T any, P interface {
	*T
	Set(string)
}](text string) (value T) {
	P(&value).Set(text)
	return
}

func Map[S ~[]E, E, R any](items S, change func(E) R) (changed []R) {
	for _, item := range items {
		changed = append(changed, change(item))
	}
	return
}

func Same[T any](x T) T { return x }

func Tail[S ~string | ~[]byte](s S) []byte { return append([]byte{s[0]}, s[1:]...) }

func count(yield func(int, string) bool) {}

func uses(n uint, c chan int) int {
	_ = Total(Meters(1), 2.5)
	_ = Parse[Name]("x")
	_ = Map([]int{1}, Same)
	var _ func(string) string = Same
	_ = Set[any]{1: {}, "a": {}}
	_ = []*Node{{}, 3: {next: nil}}
	_ = new(1.5)
	_ = table[1.0<<n]
	_ = (*[1]int)([]int{1})
	var small uint8
	for small = range 10 {
		_ = min(small, 3)
	}
	for i, s := range count {
		_, _ = i, s
	}
outer:
	for {
		select {
		case v, ok := <-c:
			if !ok {
				continue outer
			}
			return v
		default:
			break
		}
	}
}

type sized struct{}

func (sized) size() int                       { return 0 }
func sizeOf[T any](x interface{ size() T }) T { return x.size() }

var _ int = sizeOf(sized{})
