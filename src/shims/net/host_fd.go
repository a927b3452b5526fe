package net

import (
	"internal/poll"
	"internal/sockets"
	"math"
	"os"
	"syscall"
	"time"
)

type netFD struct {
	pfd            poll.FD
	socket         sockets.Socket
	family, sotype int
	isConnected    bool
	net            string
	laddr, raddr   Addr
}

// hostError puts an error of package sockets as package net gives it.
func hostError(call string, err error) error {
	if err == os.ErrClosed {
		return errClosed
	}
	return wrapSyscallError(call, err)
}

func (fd *netFD) accept() (*netFD, error) {
	socket, err := sockets.Accept(fd.socket)
	if err != nil {
		return nil, hostError("accept", err)
	}
	accepted := &netFD{socket: socket, family: fd.family, sotype: fd.sotype, net: fd.net, isConnected: true}
	if fd.family == syscall.AF_UNIX {
		accepted.laddr, accepted.raddr = fd.laddr, fd.unnamedUnixAddr()
	} else {
		accepted.learnAddresses()
	}
	return accepted, nil
}

func (fd *netFD) Read(p []byte) (n int, err error) {
	if fd.sotype == syscall.SOCK_DGRAM {
		n, _, _, err = fd.receive("read", p)
		return n, err
	}
	n, err = sockets.Read(fd.socket, p)
	return n, hostError("read", err)
}

func (fd *netFD) Write(p []byte) (int, error) {
	if fd.sotype == syscall.SOCK_DGRAM {
		return fd.send("write", p, nil)
	}
	n, err := sockets.Write(fd.socket, p)
	return n, hostError("write", err)
}

func (fd *netFD) Close() error      { return hostError("close", sockets.Close(fd.socket)) }
func (fd *netFD) closeRead() error  { return hostError("shutdown", sockets.Shutdown(fd.socket, false)) }
func (fd *netFD) closeWrite() error { return hostError("shutdown", sockets.Shutdown(fd.socket, true)) }

func (fd *netFD) dup() (*os.File, error) { return nil, os.NewSyscallError("dup", syscall.ENOSYS) }

func (fd *netFD) SetDeadline(t time.Time) error      { return fd.setDeadline(true, true, t) }
func (fd *netFD) SetReadDeadline(t time.Time) error  { return fd.setDeadline(true, false, t) }
func (fd *netFD) SetWriteDeadline(t time.Time) error { return fd.setDeadline(false, true, t) }

func (fd *netFD) setDeadline(reading, writing bool, t time.Time) error {
	left := math.Inf(1)
	if !t.IsZero() {
		left = float64(time.Until(t)) / 1e6
	}
	return hostError("set", sockets.SetDeadline(fd.socket, reading, writing, left))
}
