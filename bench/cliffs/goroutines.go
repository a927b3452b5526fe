// A chain of goroutines that are all waiting at once: 100,000 at a scale of ten.
package main

import (
	"fmt"
	"os"
	"strconv"
)

func main() {
	scale, _ := strconv.Atoi(os.Args[1])
	first := make(chan int, 1)
	last := first
	for range 10000 * scale {
		in, out := last, make(chan int)
		go func() { out <- <-in + 1 }()
		last = out
	}
	first <- 0
	fmt.Println(<-last)
}
