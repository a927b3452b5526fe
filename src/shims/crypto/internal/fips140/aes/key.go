package aes

import "crypto/internal/fips140deps/byteorder"

// KeyOf is for package gcm. A schedule starts with its key, which has six words fewer than it has rounds.
func KeyOf(b *Block) (key []byte) {
	for _, word := range b.enc[:b.rounds-6] {
		key = byteorder.BEAppendUint32(key, word)
	}
	return key
}
