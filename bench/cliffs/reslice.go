// Consuming a string and a slice from the front.
package main

import (
	"fmt"
	"os"
	"strconv"
	"strings"
)

func main() {
	scale, _ := strconv.Atoi(os.Args[1])
	sum := 0
	for _, unit := range []string{"añb世", "plain"} {
		for s := strings.Repeat(unit, 30000*scale); len(s) > 0; s = s[1:] {
			sum += int(s[0])
		}
	}
	for s := make([]int, 300000*scale); len(s) > 0; s = s[1:] {
		sum += s[0] + 1
	}
	fmt.Println(sum)
}
