// A generic stack of three element types, in a flood fill of a maze that is made of strings.
package main

import (
	"fmt"
	"strings"
)

type stack[T any] struct{ items []T }

func (s *stack[T]) push(v T) { s.items = append(s.items, v) }

func (s *stack[T]) pop() T {
	v := s.items[len(s.items)-1]
	s.items = s.items[:len(s.items)-1]
	return v
}

type point struct{ x, y int }

const side = 200

func fill(maze []string) (total int) {
	var seen [side][side]bool
	var todo stack[point]
	var depths stack[int]
	todo.push(point{1, 1})
	depths.push(0)
	for len(todo.items) > 0 {
		p, depth := todo.pop(), depths.pop()
		if p.x < 0 || p.y < 0 || p.x == side || p.y == side || maze[p.y][p.x] == '#' || seen[p.y][p.x] {
			continue
		}
		seen[p.y][p.x] = true
		total += depth
		for _, step := range [...]point{{1, 0}, {0, 1}, {-1, 0}, {0, -1}} {
			todo.push(point{p.x + step.x, p.y + step.y})
			depths.push(depth + 1)
		}
	}
	return total
}

func main() {
	var rows stack[string]
	for y := range side {
		var row strings.Builder
		for x := range side {
			row.WriteByte("#......"[(x*x+3*y+x*y)%7])
		}
		rows.push(row.String())
	}
	total := 0
	for range 40 {
		total += fill(rows.items)
	}
	fmt.Println(total)
}
