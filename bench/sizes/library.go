// Functions that use no package. Each is imported and measured on its own.
package library

type Point struct{ X, Y float64 }

func Greet(name string) string { return "Hello, " + name }

func GCD(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func Vowels(s string) (count int) {
	for i := 0; i < len(s); i++ {
		switch s[i] {
		case 'a', 'e', 'i', 'o', 'u':
			count++
		}
	}
	return count
}

func Sum(xs []int) (total int) {
	for _, x := range xs {
		total += x
	}
	return total
}

func Evens(xs []int) (evens []int) {
	for _, x := range xs {
		if x%2 == 0 {
			evens = append(evens, x)
		}
	}
	return evens
}

func Middle(a, b Point) Point { return Point{(a.X + b.X) / 2, (a.Y + b.Y) / 2} }

func Count(words []string) map[string]int {
	counts := map[string]int{}
	for _, word := range words {
		counts[word]++
	}
	return counts
}

func Squares(n int) []int {
	squares := make([]int, n)
	for i := range squares {
		squares[i] = i * i
	}
	return squares
}

func Reversed(xs []string) []string {
	reversed := make([]string, len(xs))
	copy(reversed, xs)
	for i, j := 0, len(xs)-1; i < j; i, j = i+1, j-1 {
		reversed[i], reversed[j] = reversed[j], reversed[i]
	}
	return reversed
}

func Without(xs []int, i int) []int { return append(xs[:i], xs[i+1:]...) }

func Grid(rows, columns int) [][]float64 {
	grid := make([][]float64, rows)
	for i := range grid {
		grid[i] = make([]float64, columns)
	}
	return grid
}

func Primes(n int) (primes []int) {
	composite := make([]bool, n)
	for i := 2; i < n; i++ {
		if !composite[i] {
			primes = append(primes, i)
			for j := i * i; j < n; j += i {
				composite[j] = true
			}
		}
	}
	return primes
}

func Path(n int) (path []Point) {
	for i := range n {
		path = append(path, Point{float64(i), 0})
	}
	return path
}

func Shorten(s string, n int) string {
	if len(s) <= n {
		return s
	}
	return s[:n] + "..."
}

func Words(s string) (words []string) {
	start := 0
	for i, r := range s {
		if r == ' ' {
			words = append(words, s[start:i])
			start = i + 1
		}
	}
	return append(words, s[start:])
}

func Backwards(s string) string {
	runes := []rune(s)
	for i, j := 0, len(runes)-1; i < j; i, j = i+1, j-1 {
		runes[i], runes[j] = runes[j], runes[i]
	}
	return string(runes)
}

func Upper(s string) string {
	b := []byte(s)
	for i, c := range b {
		if 'a' <= c && c <= 'z' {
			b[i] = c - 32
		}
	}
	return string(b)
}

func Visited(path []Point) int {
	seen := map[Point]bool{}
	for _, p := range path {
		seen[p] = true
	}
	return len(seen)
}

type Stack struct{ items []int }

func (s *Stack) Push(x int) { s.items = append(s.items, x) }

func (s *Stack) Pop() int {
	x := s.items[len(s.items)-1]
	s.items = s.items[:len(s.items)-1]
	return x
}

func NewStack() *Stack { return &Stack{} }

type RangeError struct{ Value int }

func (e *RangeError) Error() string { return "out of range" }

func Percent(n int) (float64, error) {
	if n < 0 || n > 100 {
		return 0, &RangeError{n}
	}
	return float64(n) / 100, nil
}

type constantError string

func (e constantError) Error() string { return string(e) }

func Validate(name string) error {
	if name == "" {
		return constantError("no name")
	}
	return nil
}

func Describe(x any) string {
	switch x.(type) {
	case int:
		return "int"
	case string:
		return "string"
	}
	return "other"
}

func Must(ok bool) {
	if !ok {
		panic("failed")
	}
}

func Try(f func()) (failed bool) {
	defer func() { failed = recover() != nil }()
	f()
	return false
}

func Map[T, U any](xs []T, f func(T) U) (ys []U) {
	for _, x := range xs {
		ys = append(ys, f(x))
	}
	return ys
}
