// Many small slices of structs that grow, and breadth-first searches over them.
package main

import "fmt"

type edge struct{ to, weight int }

func search(edges [][]edge, start int) (total int) {
	seen := make([]bool, len(edges))
	seen[start] = true
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		for _, e := range edges[queue[0]] {
			if !seen[e.to] {
				seen[e.to] = true
				total += e.weight
				queue = append(queue, e.to)
			}
		}
	}
	return total
}

func main() {
	const nodes = 100000
	edges := make([][]edge, nodes)
	for i := range 5 * nodes {
		from := i * 7919 % nodes
		edges[from] = append(edges[from], edge{(i*31 + 7 + i/nodes) % nodes, i % 17})
	}
	total := 0
	for start := range 10 {
		total += search(edges, start)
	}
	fmt.Println(total)
}
