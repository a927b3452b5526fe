//go:build ignore

// Prints a table of src/std/strconv/printable.ts. Given an older release's table, it prints what has been added since:
//
//	GOTOOLCHAIN=go1.27.3 go run scripts/printable-runs.go $(GOTOOLCHAIN=go1.26.8 go run scripts/printable-runs.go)
package main

import (
	"fmt"
	"log"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

func main() {
	var known []bool
	for i, text := range os.Args[1:] {
		length, err := strconv.ParseInt(text, 36, 32)
		if err != nil {
			log.Fatal(err)
		}
		known = append(known, slices.Repeat([]bool{i%2 == 1}, int(length))...)
	}
	var runs []string
	start, listed := rune(0), false
	for r := rune(0); r <= unicode.MaxRune; r++ {
		if isNew := int(r) >= len(known) || !known[r]; (isNew && strconv.IsPrint(r)) != listed {
			runs = append(runs, strconv.FormatInt(int64(r-start), 36))
			start, listed = r, !listed
		}
	}
	fmt.Println(strings.Join(runs, " "))
}
