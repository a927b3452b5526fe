// Package roots gives crypto/x509 the certificate authorities of the host.
package roots

// PEM is empty in a browser.
//
//go2ts:pure
func PEM() string
