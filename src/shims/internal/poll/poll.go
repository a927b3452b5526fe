// Package poll has the few names that package net takes from it. The host does the polling.
package poll

import "syscall"

type errNetClosing struct{}

func (errNetClosing) Error() string   { return "use of closed network connection" }
func (errNetClosing) Temporary() bool { return false }
func (errNetClosing) Timeout() bool   { return false }

var ErrNetClosing = errNetClosing{}

type String string

// FD stands for a socket's descriptor, which no call could use.
type FD struct{}

func (*FD) RawControl(func(uintptr)) error    { return syscall.ENOTSUP }
func (*FD) RawRead(func(uintptr) bool) error  { return syscall.ENOTSUP }
func (*FD) RawWrite(func(uintptr) bool) error { return syscall.ENOTSUP }
