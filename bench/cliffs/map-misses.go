// Looking up absent keys in maps that grow with the data.
package main

import (
	"fmt"
	"os"
	"strconv"
)

func main() {
	scale, _ := strconv.Atoi(os.Args[1])
	type point struct{ x, y int }
	n := 50000 * scale
	numbers, names, points := map[int]int{}, map[string]int{}, map[point]int{}
	for i := range n {
		numbers[i], names[strconv.Itoa(i)], points[point{i, i}] = 1, 1, 1
	}
	found := 0
	for i := range 4 * n {
		found += numbers[n+i] + names[strconv.Itoa(n+i)] + points[point{i, i + 1}]
	}
	fmt.Println(found)
}
