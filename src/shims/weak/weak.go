// Package weak keeps its targets alive, which Go allows: it never promises to collect one.
package weak

type Pointer[T any] struct{ target *T }

func Make[T any](ptr *T) Pointer[T] { return Pointer[T]{ptr} }

func (p Pointer[T]) Value() *T { return p.target }
