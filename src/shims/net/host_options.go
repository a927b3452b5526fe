package net

import (
	"cmp"
	"internal/sockets"
	"os"
	"syscall"
	"time"
)

func (fd *netFD) set(option sockets.Option, value int) error {
	return hostError("setsockopt", sockets.Set(fd.socket, option, value))
}

func setNoDelay(fd *netFD, on bool) error      { return fd.set(sockets.NoDelay, boolint(on)) }
func setKeepAlive(fd *netFD, on bool) error    { return fd.set(sockets.KeepAlive, boolint(on)) }
func setReadBuffer(fd *netFD, size int) error  { return fd.set(sockets.ReadBuffer, size) }
func setWriteBuffer(fd *netFD, size int) error { return fd.set(sockets.WriteBuffer, size) }

func boolint(on bool) int {
	if on {
		return 1
	}
	return 0
}

func setLinger(fd *netFD, seconds int) error {
	return fd.set(sockets.ResetOnClose, boolint(seconds == 0))
}

func setKeepAliveIdle(fd *netFD, d time.Duration) error {
	if d < 0 {
		return nil
	}
	return fd.set(sockets.KeepAliveIdle, int(cmp.Or(d, defaultTCPKeepAliveIdle).Milliseconds()))
}

// Node chooses the interval and the count of probes itself, so only their defaults can be asked for.
func setKeepAliveInterval(_ *netFD, d time.Duration) error { return onlyDefault(d <= 0) }
func setKeepAliveCount(_ *netFD, n int) error              { return onlyDefault(n <= 0) }

func onlyDefault(isDefault bool) error {
	if isDefault {
		return nil
	}
	return os.NewSyscallError("setsockopt", syscall.ENOPROTOOPT)
}

func setIPv4MulticastLoopback(fd *netFD, on bool) error {
	return fd.set(sockets.MulticastLoopback, boolint(on))
}

func setIPv6MulticastLoopback(fd *netFD, on bool) error { return setIPv4MulticastLoopback(fd, on) }

func joinIPv4Group(fd *netFD, _ *Interface, group IP) error {
	return hostError("setsockopt", sockets.JoinGroup(fd.socket, group.String()))
}

func joinIPv6Group(fd *netFD, ifi *Interface, group IP) error { return joinIPv4Group(fd, ifi, group) }
