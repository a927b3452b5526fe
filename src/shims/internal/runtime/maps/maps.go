// Package maps is the inside of Go's maps, which hash/maphash imports and its shim does without.
package maps
