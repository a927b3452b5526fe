// Package bytealg forwards to the bundled packages, where Go has them forward to it.
package bytealg

import (
	"bytes"
	"strings"
)

func CompareString(a, b string) int            { return strings.Compare(a, b) }
func CountString(s string, c byte) int         { return strings.Count(s, string([]byte{c})) }
func Equal(a, b []byte) bool                   { return bytes.Equal(a, b) }
func IndexByte(b []byte, c byte) int           { return bytes.IndexByte(b, c) }
func IndexByteString(s string, c byte) int     { return strings.IndexByte(s, c) }
func LastIndexByteString(s string, c byte) int { return strings.LastIndexByte(s, c) }
