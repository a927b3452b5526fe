// Package rand gives the other crypto packages the host's generator.
package rand

import (
	"crypto/rand"
	"internal/godebug"
	"io"
)

var Reader = rand.Reader

func IsDefaultReader(r io.Reader) bool { return r == Reader }

// CustomReader ignores the caller's source unless GODEBUG asks for it.
func CustomReader(r io.Reader) io.Reader {
	if godebug.New("cryptocustomrand").Value() == "1" {
		return r
	}
	return Reader
}
