// A worker pool that encodes and decodes JSON, with iterators and interfaces.
package main

import (
	"encoding/json"
	"fmt"
	"iter"
	"sync"
)

type Order struct {
	ID    int      `json:"id"`
	Buyer string   `json:"buyer"`
	Tags  []string `json:"tags,omitempty"`
	Price float64  `json:"price"`
}

type Shape interface{ Area() float64 }

type Square struct{ Side float64 }
type Rect struct{ W, H float64 }

func (s Square) Area() float64 { return s.Side * s.Side }
func (r Rect) Area() float64   { return r.W * r.H }

func upTo(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range n {
			if !yield(i) {
				return
			}
		}
	}
}

func main() {
	jobs, results := make(chan Order, 16), make(chan int, 16)
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			for order := range jobs {
				data, _ := json.Marshal(order)
				var back Order
				if err := json.Unmarshal(data, &back); err != nil {
					panic(err)
				}
				results <- back.ID%10 + len(data)
			}
		})
	}
	go func() {
		for i := 0; i < 40000; i++ {
			jobs <- Order{i, fmt.Sprint("buyer", i%100), []string{"new", "paid"}, float64(i) / 4}
		}
		close(jobs)
		wg.Wait()
		close(results)
	}()
	total := 0
	for n := range results {
		total += n
	}
	var shapes []Shape
	for i := range upTo(1000) {
		shapes = append(shapes, Square{float64(i)}, Rect{float64(i), 2})
	}
	area := 0.0
	for i := range upTo(5000000) {
		area += shapes[i%len(shapes)].Area()
	}
	fmt.Println(total, area)
}
