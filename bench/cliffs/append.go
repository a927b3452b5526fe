// Appending integers, structs and bytes, one at a time.
package main

import (
	"fmt"
	"os"
	"strconv"
)

func main() {
	scale, _ := strconv.Atoi(os.Args[1])
	type point struct{ x, y int }
	var numbers []int
	var points []point
	var text []byte
	for i := range 100000 * scale {
		numbers = append(numbers, i)
		points = append(points, point{i, i})
		text = append(text, byte(i))
	}
	fmt.Println(len(numbers), len(points), len(text))
}
