// Package alias finds slices that share bytes.
package alias

//go2ts:pure
func AnyOverlap(x, y []byte) bool

//go2ts:pure
func InexactOverlap(x, y []byte) bool
