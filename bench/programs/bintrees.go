// Short-lived pointer structures and plain recursion.
package main

import "fmt"

type Node struct {
	Left, Right *Node
	Key         int
}

func grow(depth int) *Node {
	if depth == 0 {
		return &Node{}
	}
	return &Node{Left: grow(depth - 1), Right: grow(depth - 1)}
}

func (n *Node) Count() int {
	if n == nil {
		return 0
	}
	return 1 + n.Left.Count() + n.Right.Count()
}

func insert(n *Node, key int) *Node {
	if n == nil {
		return &Node{Key: key}
	}
	if key < n.Key {
		n.Left = insert(n.Left, key)
	} else if key > n.Key {
		n.Right = insert(n.Right, key)
	}
	return n
}

func fib(n int) int {
	if n < 2 {
		return n
	}
	return fib(n-1) + fib(n-2)
}

func main() {
	total := 0
	for i := 0; i < 100; i++ {
		total += grow(14).Count()
	}
	var root *Node
	for i, x := 0, 1; i < 200000; i++ {
		x = (x*1103515245 + 12345) % 2147483648
		root = insert(root, x%1000003)
	}
	fmt.Println(total, root.Count(), fib(34))
}
