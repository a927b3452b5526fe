// Package check has no executable to verify.
package check
