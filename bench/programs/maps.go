// Maps with integer, string, struct and array keys.
package main

import (
	"fmt"
	"strconv"
)

type Point struct{ X, Y int }

type Stat struct{ Count, Sum int }

func life(rounds int) int {
	alive := map[Point]bool{{1, 0}: true, {2, 0}: true, {0, 1}: true, {1, 1}: true, {1, 2}: true}
	for range rounds {
		near := make(map[Point]int)
		for p := range alive {
			for dx := -1; dx <= 1; dx++ {
				for dy := -1; dy <= 1; dy++ {
					if dx != 0 || dy != 0 {
						near[Point{p.X + dx, p.Y + dy}]++
					}
				}
			}
		}
		next := map[Point]bool{}
		for p, n := range near {
			if n == 3 || n == 2 && alive[p] {
				next[p] = true
			}
		}
		alive = next
	}
	return len(alive)
}

func paths(memo map[[2]int]int, a, b int) int {
	if a == 0 || b == 0 {
		return 1
	}
	key := [2]int{a, b}
	if n, ok := memo[key]; ok {
		return n
	}
	memo[key] = (paths(memo, a-1, b) + paths(memo, a, b-1)) % 1000003
	return memo[key]
}

func main() {
	seen := map[int]int{}
	hits := 0
	for i := 0; i < 2000000; i++ {
		k := i * 7919 % 100003
		if v, ok := seen[k]; ok && v%3 == 0 {
			hits++
			delete(seen, k)
		} else {
			seen[k] = i
		}
	}
	stats := map[string]Stat{}
	groups := map[int][]int{}
	for i := 0; i < 500000; i++ {
		name := "key" + strconv.Itoa(i%5000)
		s := stats[name]
		s.Count++
		s.Sum += i
		stats[name] = s
		groups[i%1000] = append(groups[i%1000], i)
	}
	fmt.Println(hits, stats["key7"], len(groups[3]), life(1000), paths(map[[2]int]int{}, 400, 400))
}
