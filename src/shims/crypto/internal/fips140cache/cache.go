// Package fips140cache keeps nothing: an entry could never be evicted, because cleanups do not run.
package fips140cache

type Cache[K, V any] struct{}

func (*Cache[K, V]) Get(_ *K, create func() (*V, error), _ func(*V) bool) (*V, error) {
	return create()
}
