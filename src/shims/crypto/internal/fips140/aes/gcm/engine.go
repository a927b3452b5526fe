package gcm

import "crypto/internal/fips140/aes"

// Node's own GCM carries the bulk of TLS. In Go, each step of the hash would be a bigint operation.

//go2ts:pure
func hostHasGCM() bool

//go2ts:stores given
func sealByHost(out, key, nonce, plaintext, data []byte, tagSize int)

//go2ts:stores given
func openByHost(out, key, nonce, ciphertext, data []byte, tagSize int) (isAuthentic bool)

// Not every host takes a nonce of another size.
func suitsHost(nonce []byte) bool { return len(nonce) == gcmStandardNonceSize && hostHasGCM() }

func seal(out []byte, g *GCM, nonce, plaintext, data []byte) {
	if suitsHost(nonce) {
		sealByHost(out, aes.KeyOf(&g.cipher), nonce, plaintext, data, g.tagSize)
	} else {
		sealGeneric(out, g, nonce, plaintext, data)
	}
}

func open(out []byte, g *GCM, nonce, ciphertext, data []byte) error {
	if !suitsHost(nonce) {
		return openGeneric(out, g, nonce, ciphertext, data)
	}
	if !openByHost(out, aes.KeyOf(&g.cipher), nonce, ciphertext, data, g.tagSize) {
		return errOpen
	}
	return nil
}
