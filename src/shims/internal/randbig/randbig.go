// Package randbig holds the part of crypto/rand that needs math/big.
package randbig

import (
	"crypto/rand"
	"errors"
	"io"
	"math/big"
)

// draw gives a uniform number of at most the given length.
func draw(source io.Reader, bits int) (*big.Int, error) {
	data := make([]byte, (bits+7)/8)
	if _, err := io.ReadFull(source, data); err != nil || bits == 0 {
		return new(big.Int), err
	}
	data[0] &= 0xff >> (8*len(data) - bits)
	return new(big.Int).SetBytes(data), nil
}

func Int(source io.Reader, max *big.Int) (*big.Int, error) {
	if max.Sign() <= 0 {
		panic("crypto/rand: argument to Int is <= 0")
	}
	bits := new(big.Int).Sub(max, big.NewInt(1)).BitLen()
	for {
		n, err := draw(source, bits)
		if err != nil {
			return nil, err
		}
		if n.Cmp(max) < 0 {
			return n, nil
		}
	}
}

func Prime(_ io.Reader, bits int) (*big.Int, error) {
	if bits < 2 {
		return nil, errors.New("crypto/rand: prime size must be at least 2-bit")
	}
	for {
		n, err := draw(rand.Reader, bits)
		if err != nil {
			return nil, err
		}
		if n.SetBit(n, bits-1, 1).SetBit(n, bits-2, 1).SetBit(n, 0, 1).ProbablyPrime(20) {
			return n, nil
		}
	}
}
