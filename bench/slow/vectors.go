// Small arrays that are passed and returned by value.
package main

import "fmt"

type vector [3]float64

func add(a, b vector) vector {
	return vector{a[0] + b[0], a[1] + b[1], a[2] + b[2]}
}

func main() {
	var sum vector
	for i := range 10000000 {
		sum = add(sum, vector{1, float64(i), 2})
	}
	fmt.Println(sum)
}
