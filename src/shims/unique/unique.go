// Package unique interns values. It keeps each for the life of the program.
package unique

type Handle[T comparable] struct{ value *T }

// key tells a value in an interface type from the same value in its own.
type key[T comparable] struct{ value T }

var interned = map[any]any{}

func Make[T comparable](value T) Handle[T] {
	if found, ok := interned[key[T]{value}]; ok {
		return found.(Handle[T])
	}
	handle := Handle[T]{&value}
	// A value that holds a NaN could never be found again.
	if value == value {
		interned[key[T]{value}] = handle
	}
	return handle
}

func (h Handle[T]) Value() T { return *h.value }
