// Package fips140 reports that FIPS 140 mode is off, as it always is for wasm.
package fips140

func Enabled() bool               { return false }
func Enforced() bool              { return false }
func Version() string             { return "latest" }
func WithoutEnforcement(f func()) { f() }
