package net

import (
	"internal/sockets"
	"os"
	"syscall"
)

// truncatedFlag is MSG_TRUNC.
const truncatedFlag = 0x20

func (fd *netFD) receive(call string, p []byte) (n, flags int, from syscall.Sockaddr, err error) {
	if fd.sotype != syscall.SOCK_DGRAM {
		n, err = fd.Read(p)
		return n, 0, nil, err
	}
	size, host, port, err := sockets.Receive(fd.socket, p)
	if err != nil {
		return 0, 0, nil, hostError(call, err)
	}
	if size > len(p) {
		flags = truncatedFlag
	}
	return min(size, len(p)), flags, fd.sockaddrOf(host, port), nil
}

func (fd *netFD) send(call string, p []byte, to syscall.Sockaddr) (int, error) {
	if fd.sotype != syscall.SOCK_DGRAM {
		return fd.Write(p)
	}
	host, port := spellSockaddr(to)
	if host == "" && !fd.isConnected {
		return 0, os.NewSyscallError(call, syscall.EDESTADDRREQ)
	}
	if err := sockets.Send(fd.socket, p, host, port); err != nil {
		return 0, hostError(call, err)
	}
	return len(p), nil
}

func receiveInto[Address any](fd *netFD, call string, p []byte, from *Address) (n, flags int, err error) {
	n, flags, sa, err := fd.receive(call, p)
	if err == nil {
		*from = *sa.(*Address)
	}
	return n, flags, err
}

func (fd *netFD) readFrom(p []byte) (int, syscall.Sockaddr, error) {
	n, _, from, err := fd.receive("recvfrom", p)
	return n, from, err
}

func (fd *netFD) readFromInet4(p []byte, from *syscall.SockaddrInet4) (int, error) {
	n, _, err := receiveInto(fd, "recvfrom", p, from)
	return n, err
}

func (fd *netFD) readFromInet6(p []byte, from *syscall.SockaddrInet6) (int, error) {
	n, _, err := receiveInto(fd, "recvfrom", p, from)
	return n, err
}

// No option that would bring control messages can be set, so none arrives.
func (fd *netFD) readMsg(p, _ []byte, _ int) (n, oobn, flags int, from syscall.Sockaddr, err error) {
	n, flags, from, err = fd.receive("recvmsg", p)
	return
}

func (fd *netFD) readMsgInet4(p, _ []byte, _ int, from *syscall.SockaddrInet4) (n, oobn, flags int, err error) {
	n, flags, err = receiveInto(fd, "recvmsg", p, from)
	return
}

func (fd *netFD) readMsgInet6(p, _ []byte, _ int, from *syscall.SockaddrInet6) (n, oobn, flags int, err error) {
	n, flags, err = receiveInto(fd, "recvmsg", p, from)
	return
}

func (fd *netFD) writeTo(p []byte, to syscall.Sockaddr) (int, error) {
	return fd.send("sendto", p, to)
}

func (fd *netFD) writeToInet4(p []byte, to *syscall.SockaddrInet4) (int, error) {
	return fd.writeTo(p, to)
}

func (fd *netFD) writeToInet6(p []byte, to *syscall.SockaddrInet6) (int, error) {
	return fd.writeTo(p, to)
}

func (fd *netFD) writeMsg(p, oob []byte, to syscall.Sockaddr) (n, oobn int, err error) {
	if len(oob) > 0 {
		return 0, 0, os.NewSyscallError("sendmsg", syscall.ENOTSUP)
	}
	n, err = fd.send("sendmsg", p, to)
	return n, 0, err
}

func (fd *netFD) writeMsgInet4(p, oob []byte, to *syscall.SockaddrInet4) (n, oobn int, err error) {
	return fd.writeMsg(p, oob, to)
}

func (fd *netFD) writeMsgInet6(p, oob []byte, to *syscall.SockaddrInet6) (n, oobn int, err error) {
	return fd.writeMsg(p, oob, to)
}
