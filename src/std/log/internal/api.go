// Package internal is how log/slog writes through the standard logger.
package internal

//go2ts:calls Write
func DefaultOutput(pc uintptr, data []byte) error
