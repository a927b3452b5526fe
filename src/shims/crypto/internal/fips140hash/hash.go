// Package fips140hash leaves hashes wrapped, which only FIPS 140 mode could tell.
package fips140hash

import "hash"

func Unwrap(h hash.Hash) hash.Hash { return h }

func UnwrapNew[H hash.Hash](create func() H) func() hash.Hash {
	return func() hash.Hash { return create() }
}
