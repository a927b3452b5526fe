// Package linked stands in for go:linkname between standard packages.
package linked

// Key is a parameter of each function that is exported only for another standard package. No one else can name it.
type Key struct{ _ struct{} }
