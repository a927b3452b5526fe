package main

import (
	"bytes"
	"crypto"
	"crypto/aes"
	"crypto/cipher"
	"crypto/des"
	"crypto/ecdh"
	"crypto/ecdsa"
	"crypto/ed25519"
	"crypto/elliptic"
	"crypto/hkdf"
	"crypto/pbkdf2"
	"crypto/rand"
	"crypto/rc4"
	"crypto/rsa"
	"crypto/sha256"
	"fmt"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	key := must(pbkdf2.Key(sha256.New, "password", []byte("salt"), 3, 32))
	fmt.Printf("%x\n", must(hkdf.Key(sha256.New, key, nil, "info", 20)))
	message := bytes.Repeat([]byte("sixteen bytes!!!"), 3)
	block := must(aes.NewCipher(key))
	gcm := must(cipher.NewGCM(block))
	sealed := gcm.Seal(nil, key[:12], message, []byte("data"))
	fmt.Printf("%x %s\n", sealed, must(gcm.Open(nil, key[:12], sealed, []byte("data"))))
	fmt.Println(gcm.Open(nil, key[:12], sealed, nil))
	cipher.NewCBCEncrypter(block, key[:16]).CryptBlocks(message, message)
	cipher.NewCTR(block, key[16:]).XORKeyStream(message, message)
	must(rc4.NewCipher(key)).XORKeyStream(message, message)
	must(des.NewCipher(key[:8])).Encrypt(message, message)
	fmt.Printf("%x\n", message)

	signer := ed25519.NewKeyFromSeed(key)
	signature := ed25519.Sign(signer, message)
	fmt.Printf("%x %v\n", signature, ed25519.Verify(signer.Public().(ed25519.PublicKey), message, signature))
	fmt.Printf("%x\n", must(ecdh.X25519().NewPrivateKey(key)).PublicKey().Bytes())

	digest := sha256.Sum256(message)
	curveKey := must(ecdsa.ParseRawPrivateKey(elliptic.P256(), key))
	signature = must(curveKey.Sign(nil, digest[:], crypto.SHA256))
	fmt.Printf("%x %v\n", signature, ecdsa.VerifyASN1(&curveKey.PublicKey, digest[:], signature))

	for _, curve := range []elliptic.Curve{elliptic.P224(), elliptic.P384(), elliptic.P521()} {
		fmt.Println(curve.ScalarBaseMult(key))
	}

	rsaKey := must(rsa.GenerateKey(rand.Reader, 1024))
	signature = must(rsa.SignPKCS1v15(nil, rsaKey, crypto.SHA256, digest[:]))
	fmt.Println(rsa.VerifyPKCS1v15(&rsaKey.PublicKey, crypto.SHA256, digest[:], signature))
}
