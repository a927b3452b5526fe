// Package sig marks an executable for Go's tools, which has no meaning here.
package sig

func BoringCrypto()   {}
func FIPSOnly()       {}
func StandardCrypto() {}
