// Package stock has one export of each shape.
package stock

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"sync"
	"time"
)

const Limit = 100

var ErrMissing = errors.New("missing")

type Grade int

const (
	Low Grade = iota
	High
)

func (g Grade) String() string { return [...]string{"low", "high"}[g] }

type Item struct {
	Name  string
	Count int
	Cents int64
	Tags  []string
}

func (i Item) With(count int) Item { i.Count = count; return i }

type Watcher interface{ Changed(name string, count int) }

// Store's lock is never held across a wait.
type Store struct {
	Watcher Watcher
	mu      sync.Mutex
	items   map[string]*Item
}

func NewStore() *Store { return &Store{items: map[string]*Item{}} }

func (s *Store) Add(items ...Item) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, item := range items {
		s.items[item.Name] = &item
	}
}

func (s *Store) Take(name string, count int) (left int, err error) {
	s.mu.Lock()
	item, ok := s.items[name]
	s.mu.Unlock()
	if !ok {
		return 0, fmt.Errorf("%s: %w", name, ErrMissing)
	}
	item.Count -= count
	if s.Watcher != nil {
		s.Watcher.Changed(name, item.Count)
	}
	return item.Count, nil
}

func (s *Store) Counts() map[string]int {
	counts := map[string]int{}
	for name, item := range s.items {
		counts[name] = item.Count
	}
	return counts
}

// Till's lock is held across a wait.
type Till struct {
	mu    sync.Mutex
	total int64
}

func (t *Till) Ring(cents int64) int64 {
	t.mu.Lock()
	defer t.mu.Unlock()
	before := t.total
	time.Sleep(time.Millisecond)
	t.total = before + cents
	return t.total
}

type Stack[T any] struct{ values []T }

func (s *Stack[T]) Push(value T) { s.values = append(s.values, value) }

func (s *Stack[T]) Pop() (value T, ok bool) {
	if len(s.values) > 0 {
		value, s.values, ok = s.values[len(s.values)-1], s.values[:len(s.values)-1], true
	}
	return
}

func Map[T, U any](values []T, convert func(T) U) []U {
	converted := make([]U, len(values))
	for i, value := range values {
		converted[i] = convert(value)
	}
	return converted
}

func First[T any](values []T) (first T) {
	if len(values) > 0 {
		first = values[0]
	}
	return
}

func Describe(value any) string { return fmt.Sprintf("%T %v", value, value) }

func Sum(values ...int) (total int) {
	for _, value := range values {
		total += value
	}
	return
}

func Double(n *int) { *n *= 2 }

func Sorted(data []byte) []byte { slices.Sort(data); return data }

func Counter() func() int {
	n := 0
	return func() int { n++; return n }
}

func Upto(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := 0; i < n && yield(i); i++ {
		}
	}
}

func InParallel(names []string, measure func(string) float64) float64 {
	results := make(chan float64)
	for _, name := range names {
		go func() { results <- measure(name) }()
	}
	total := 0.0
	for range names {
		total += <-results
	}
	return total
}

func Must(err error) {
	if err != nil {
		panic(err)
	}
}
