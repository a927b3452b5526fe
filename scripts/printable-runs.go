//go:build ignore

// Prints the table in src/std/strconv/printable.ts: go run scripts/printable-runs.go
package main

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

func main() {
	var runs []string
	start, printable := rune(0), false
	for r := rune(0); r <= unicode.MaxRune; r++ {
		if strconv.IsPrint(r) != printable {
			runs = append(runs, strconv.FormatInt(int64(r-start), 36))
			start, printable = r, !printable
		}
	}
	fmt.Println(strings.Join(runs, " "))
}
