// The longest common subsequence of two long strings, a row at a time.
package main

import "fmt"

func genome(length int, seed uint32) string {
	bases := make([]byte, length)
	for i := range bases {
		seed = seed*1103515245 + 12345
		bases[i] = "ACGT"[seed>>16&3]
	}
	return string(bases)
}

func common(a, b string) int {
	above, row := make([]int, len(b)+1), make([]int, len(b)+1)
	for i := 0; i < len(a); i++ {
		for j := 0; j < len(b); j++ {
			if a[i] == b[j] {
				row[j+1] = above[j] + 1
			} else {
				row[j+1] = max(above[j+1], row[j])
			}
		}
		above, row = row, above
	}
	return above[len(b)]
}

func main() {
	fmt.Println(common(genome(10000, 1), genome(10000, 2)))
}
