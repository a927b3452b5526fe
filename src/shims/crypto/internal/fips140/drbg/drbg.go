// Package drbg draws straight from the host's generator.
package drbg

import (
	"crypto/rand"
	"io"
)

type DefaultReader interface{ defaultReader() }

func Read(b []byte) { rand.Read(b) }

func ReadWithReader(r io.Reader, b []byte) error {
	_, err := io.ReadFull(r, b)
	return err
}
