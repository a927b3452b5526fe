// Package abi holds the hints to Go's escape analysis, which mean nothing here.
package abi

func EscapeNonString[T any](T) {}
