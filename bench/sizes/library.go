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
