package main

import "fmt"

type item struct {
	name  string
	price float64
}

func main() {
	for i, it := range []item{{"tea", 2.5}, {"cake", 4}} {
		fmt.Printf("%d: %-8s %6.2f %v\n", i, it.name, it.price, it)
	}
}
