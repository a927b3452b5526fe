// Emptying maps by taking any one key at a time.
package main

import (
	"fmt"
	"os"
	"strconv"
)

func drain[K comparable](pending map[K]int) (total int) {
	for len(pending) > 0 {
		for key, value := range pending {
			delete(pending, key)
			total += value
			break
		}
	}
	return total
}

func main() {
	scale, _ := strconv.Atoi(os.Args[1])
	type point struct{ x, y int }
	numbers, points := map[int]int{}, map[point]int{}
	for i := range 50000 * scale {
		numbers[i], points[point{i, i}] = i, 1
	}
	fmt.Println(drain(numbers), drain(points))
}
