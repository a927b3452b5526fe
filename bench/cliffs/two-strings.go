// Indexing two long strings in turn, which differ only at the end.
package main

import (
	"fmt"
	"os"
	"strconv"
	"strings"
)

func main() {
	scale, _ := strconv.Atoi(os.Args[1])
	same := 0
	for _, unit := range []string{"añb世", "plain"} {
		a := strings.Repeat(unit, 100000*scale) + "x"
		b := strings.Repeat(unit, 100000*scale) + "y"
		for i := 0; i < len(a); i++ {
			if a[i] == b[i] {
				same++
			}
		}
	}
	fmt.Println(same)
}
