// Sorting structs, integers and strings, with the library and by hand.
package main

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strconv"
)

type Person struct {
	Name     string
	Age, Pay int
}

type byPay []Person

func (p byPay) Len() int           { return len(p) }
func (p byPay) Less(i, j int) bool { return p[i].Pay < p[j].Pay }
func (p byPay) Swap(i, j int)      { p[i], p[j] = p[j], p[i] }

var seed uint32 = 1

func random(n int) int {
	seed = seed*1664525 + 1013904223
	return int(seed>>8) % n
}

func mergeSort(xs []int) []int {
	if len(xs) < 2 {
		return xs
	}
	a, b := mergeSort(xs[:len(xs)/2]), mergeSort(xs[len(xs)/2:])
	out := make([]int, 0, len(xs))
	for len(a) > 0 && len(b) > 0 {
		if a[0] <= b[0] {
			out, a = append(out, a[0]), a[1:]
		} else {
			out, b = append(out, b[0]), b[1:]
		}
	}
	return append(append(out, a...), b...)
}

func main() {
	var people []Person
	var numbers []int
	var names []string
	for i := 0; i < 150000; i++ {
		people = append(people, Person{"p" + strconv.Itoa(random(1e6)), random(90), random(1e6)})
		numbers = append(numbers, random(1e7), random(1e7))
		names = append(names, people[i].Name)
	}
	sort.Slice(people, func(i, j int) bool { return people[i].Name < people[j].Name })
	sort.Sort(byPay(people))
	slices.SortFunc(people, func(a, b Person) int {
		return cmp.Or(cmp.Compare(a.Age, b.Age), cmp.Compare(a.Pay, b.Pay))
	})
	merged := mergeSort(numbers)
	sort.Ints(numbers)
	sort.Strings(names)
	fmt.Println(people[1000].Pay, merged[1000], numbers[1000], names[1000])
}
