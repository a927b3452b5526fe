// Dynamic programming, backtracking, breadth-first search and a priority queue.
package main

import (
	"container/heap"
	"fmt"
)

type Point struct{ R, C int }

type Item struct{ Node, Cost int }

type Queue []Item

func (q Queue) Len() int           { return len(q) }
func (q Queue) Less(i, j int) bool { return q[i].Cost < q[j].Cost }
func (q Queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *Queue) Push(x any)        { *q = append(*q, x.(Item)) }
func (q *Queue) Pop() any {
	old := *q
	item := old[len(old)-1]
	*q = old[:len(old)-1]
	return item
}

func common(a, b string) int {
	table := make([][]int, len(a)+1)
	for i := range table {
		table[i] = make([]int, len(b)+1)
	}
	for i := 1; i <= len(a); i++ {
		for j := 1; j <= len(b); j++ {
			if a[i-1] == b[j-1] {
				table[i][j] = table[i-1][j-1] + 1
			} else {
				table[i][j] = max(table[i-1][j], table[i][j-1])
			}
		}
	}
	return table[len(a)][len(b)]
}

func queens(n, row, columns, left, right int) (count int) {
	if row == n {
		return 1
	}
	for free := (1<<n - 1) &^ (columns | left | right); free != 0; free &= free - 1 {
		bit := free & -free
		count += queens(n, row+1, columns|bit, (left|bit)<<1, (right|bit)>>1)
	}
	return count
}

func flood(n int) (reached int) {
	var seen [700][700]bool
	queue := []Point{{0, 0}}
	for len(queue) > 0 {
		p := queue[0]
		queue = queue[1:]
		for _, d := range []Point{{0, 1}, {1, 0}, {0, -1}, {-1, 0}} {
			q := Point{p.R + d.R, p.C + d.C}
			if q.R >= 0 && q.C >= 0 && q.R < n && q.C < n && !seen[q.R][q.C] && (q.R*q.C)%7 != 3 {
				seen[q.R][q.C] = true
				reached++
				queue = append(queue, q)
			}
		}
	}
	return reached
}

func collatz(limit int64) (longest int) {
	for start := int64(1); start < limit; start++ {
		steps := 0
		for n := start; n != 1; steps++ {
			if n%2 == 0 {
				n /= 2
			} else {
				n = 3*n + 1
			}
		}
		longest = max(longest, steps)
	}
	return longest
}

func main() {
	a, b := make([]byte, 2500), make([]byte, 2500)
	for i := range a {
		a[i], b[i] = byte('a'+i*i%7), byte('a'+i*3%5)
	}
	q := &Queue{}
	sum := 0
	for i := 0; i < 200000; i++ {
		heap.Push(q, Item{i, i * 7919 % 10007})
		if i%3 != 0 {
			sum += heap.Pop(q).(Item).Cost
		}
	}
	fmt.Println(common(string(a), string(b)), queens(12, 0, 0, 0, 0), flood(700), collatz(50000), sum)
}
