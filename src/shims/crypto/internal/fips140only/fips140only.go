// Package fips140only enforces nothing, as FIPS 140 mode is off.
package fips140only

func Enforced() bool                { return false }
func ApprovedHash(any) bool         { return true }
func ApprovedRandomReader(any) bool { return true }
