// A 64-bit generator whose values are narrowed to floats, indexes and bits of a set.
package main

import (
	"fmt"
	"math/bits"
)

type generator struct{ state uint64 }

func (g *generator) next() uint64 {
	g.state = g.state*6364136223846793005 + 1442695040888963407
	return g.state ^ g.state>>29
}

func (g *generator) float() float64  { return float64(g.next()>>11) / (1 << 53) }
func (g *generator) below(n int) int { return int(g.next() % uint64(n)) }

func main() {
	g := &generator{1}
	set := make([]uint64, 1<<16)
	inside, members := 0, 0
	for range 5000000 {
		if x, y := g.float(), g.float(); x*x+y*y < 1 {
			inside++
		}
		n := g.below(64 * len(set))
		set[n/64] |= 1 << (n % 64)
	}
	for _, word := range set {
		members += bits.OnesCount64(word)
	}
	fmt.Println(inside, members)
}
