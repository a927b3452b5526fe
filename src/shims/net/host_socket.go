package net

import (
	"context"
	"internal/sockets"
	"net/netip"
	"os"
	"syscall"
)

func (p *ipStackCapabilities) probe() {
	p.ipv4Enabled, p.ipv6Enabled, p.ipv4MappedIPv6Enabled = true, true, true
}

// socket listens if there is no remote address, and otherwise connects.
func socket(ctx context.Context, network string, family, sotype, _ int, ipv6only bool, laddr, raddr sockaddr, control func(context.Context, string, string, syscall.RawConn) error) (*netFD, error) {
	if !sockets.Available() {
		return nil, os.NewSyscallError("socket", syscall.ENOSYS)
	}
	if sotype != syscall.SOCK_STREAM && (sotype != syscall.SOCK_DGRAM || family == syscall.AF_UNIX) {
		return nil, os.NewSyscallError("socket", syscall.EPROTONOSUPPORT)
	}
	fd := &netFD{family: family, sotype: sotype, net: network, isConnected: !isAbsent(raddr)}
	if control != nil {
		subject := laddr
		if fd.isConnected {
			subject = raddr
		}
		if err := control(ctx, fd.networkWithFamily(), subject.String(), newRawConn(fd)); err != nil {
			return nil, err
		}
	}
	err := fd.open(ctx, ipv6only, laddr, raddr)
	// Only an attempt shows whether the machine has IPv6.
	if failure, ok := err.(*os.SyscallError); ok && failure.Err == syscall.EAFNOSUPPORT &&
		family == syscall.AF_INET6 && !ipv6only && !fd.isConnected && laddr.isWildcard() {
		fd.family = syscall.AF_INET
		err = fd.open(ctx, false, laddr, raddr)
	}
	if err != nil {
		return nil, err
	}
	return fd, nil
}

func isAbsent(address sockaddr) bool {
	switch address := address.(type) {
	case *TCPAddr:
		return address == nil
	case *UDPAddr:
		return address == nil
	case *UnixAddr:
		return address == nil
	}
	return address == nil
}

func (fd *netFD) networkWithFamily() string {
	switch {
	case fd.net != "tcp" && fd.net != "udp":
		return fd.net
	case fd.family == syscall.AF_INET:
		return fd.net + "4"
	}
	return fd.net + "6"
}

func (fd *netFD) open(ctx context.Context, ipv6only bool, laddr, raddr sockaddr) error {
	localHost, localPort, err := fd.hostAddress(laddr, "bind")
	if err != nil {
		return err
	}
	host, port, err := fd.hostAddress(raddr, "connect")
	if err != nil {
		return err
	}
	if err := ctx.Err(); err != nil && fd.isConnected {
		return mapErr(err)
	}
	switch {
	case fd.sotype == syscall.SOCK_DGRAM:
		isGroup := ParseIP(localHost).IsMulticast()
		if isGroup {
			localHost = ""
		}
		fd.socket = sockets.NewPackets(fd.family == syscall.AF_INET6, ipv6only, isGroup, localHost, localPort, host, port)
	case !fd.isConnected:
		fd.socket = sockets.NewListener(localHost, localPort, ipv6only)
	case localPort == sockets.Unix:
		return os.NewSyscallError("bind", syscall.ENOTSUP)
	default:
		fd.socket = sockets.NewStream(localHost, localPort, host, port)
	}

	socket := fd.socket
	if !fd.isConnected {
		ctx = context.Background()
	}
	stop := context.AfterFunc(ctx, func() { sockets.Close(socket) })
	call, err := sockets.Ready(socket)
	if !stop() {
		return mapErr(ctx.Err())
	}
	if err != nil {
		sockets.Close(socket)
		return os.NewSyscallError(call, err)
	}
	if fd.family != syscall.AF_UNIX {
		fd.learnAddresses()
	} else if fd.isConnected {
		fd.laddr, fd.raddr = fd.unnamedUnixAddr(), raddr
	} else {
		fd.laddr = &UnixAddr{Name: localHost, Net: fd.net}
	}
	return nil
}

func (fd *netFD) unnamedUnixAddr() Addr { return &UnixAddr{Name: "@", Net: fd.net} }

func (fd *netFD) learnAddresses() {
	addrOf := fd.addrFunc()
	fd.laddr = addrOf(fd.sockaddrOf(sockets.LocalAddress(fd.socket)))
	if fd.isConnected {
		fd.raddr = addrOf(fd.sockaddrOf(sockets.RemoteAddress(fd.socket)))
	}
}

func (fd *netFD) hostAddress(address sockaddr, call string) (host string, port int, err error) {
	if isAbsent(address) {
		return "", 0, nil
	}
	sa, err := address.sockaddr(fd.family)
	if err != nil {
		return "", 0, err
	}
	if host, port = spellSockaddr(sa); fd.family != syscall.AF_UNIX && (port < 0 || port > 0xffff) {
		return "", 0, os.NewSyscallError(call, syscall.EINVAL)
	}
	// Package net knows of no interfaces here, so a zone goes to the host by its name.
	if zoned, ok := address.(interface{ AddrPort() netip.AddrPort }); ok && zoned.AddrPort().Addr().Zone() != "" {
		host += "%" + zoned.AddrPort().Addr().Zone()
	}
	return host, port, nil
}

func spellSockaddr(sa syscall.Sockaddr) (host string, port int) {
	switch sa := sa.(type) {
	case *syscall.SockaddrInet4:
		if sa != nil {
			return netip.AddrFrom4(sa.Addr).String(), sa.Port
		}
	case *syscall.SockaddrInet6:
		if sa != nil {
			return netip.AddrFrom16(sa.Addr).String(), sa.Port
		}
	case *syscall.SockaddrUnix:
		return sa.Name, sockets.Unix
	}
	return "", 0
}

// sockaddrOf gives the zero address for a connection that has already failed.
func (fd *netFD) sockaddrOf(host string, port int) syscall.Sockaddr {
	ip, _ := netip.ParseAddr(host)
	if fd.family == syscall.AF_INET6 {
		return &syscall.SockaddrInet6{Addr: ip.As16(), Port: max(port, 0)}
	}
	sa := &syscall.SockaddrInet4{Port: max(port, 0)}
	copy(sa.Addr[:], ip.Unmap().AsSlice())
	return sa
}
