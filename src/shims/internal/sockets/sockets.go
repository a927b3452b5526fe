// Package sockets gives package net the host's sockets.
//
// Errors are syscall.Errno, io.EOF, os.ErrDeadlineExceeded, or os.ErrClosed once the socket is closed.
// An address is a host and a port, or a path and the port Unix.
package sockets

// Socket numbers an open socket. No number is used twice.
type Socket = int

const Unix = -1

type Option = int

const (
	NoDelay Option = iota
	KeepAlive
	KeepAliveIdle // in milliseconds
	ResetOnClose
	ReadBuffer
	WriteBuffer
	MulticastLoopback
)

// Available is false in a browser.
//
//go2ts:pure
func Available() bool

// NewListener, NewStream and NewPackets only start the work. Ready waits for its outcome, and Close abandons it.
//
//go2ts:pure
//go2ts:spawns
func NewListener(host string, port int, ipv6Only bool) Socket

//go2ts:pure
//go2ts:spawns
func NewStream(localHost string, localPort int, host string, port int) Socket

// NewPackets connects the socket if host is not empty.
//
//go2ts:pure
//go2ts:spawns
func NewPackets(ipv6, ipv6Only, shared bool, localHost string, localPort int, host string, port int) Socket

//go2ts:pure
//go2ts:blocks
func Ready(s Socket) (call string, err error)

//go2ts:pure
func LocalAddress(s Socket) (host string, port int)

//go2ts:pure
func RemoteAddress(s Socket) (host string, port int)

//go2ts:pure
//go2ts:blocks
func Accept(s Socket) (Socket, error)

//go2ts:stores given
//go2ts:blocks
func Read(s Socket, p []byte) (int, error)

//go2ts:pure
//go2ts:blocks
func Write(s Socket, p []byte) (int, error)

// Receive gives the size of the whole packet, which may be more than p holds.
//
//go2ts:stores given
//go2ts:blocks
func Receive(s Socket, p []byte) (size int, host string, port int, err error)

// Send goes to the peer if host is empty.
//
//go2ts:pure
//go2ts:blocks
func Send(s Socket, p []byte, host string, port int) error

// SetDeadline takes the time that is left, which may be infinite.
//
//go2ts:pure
func SetDeadline(s Socket, reading, writing bool, milliseconds float64) error

//go2ts:pure
func Set(s Socket, option Option, value int) error

//go2ts:pure
func JoinGroup(s Socket, group string) error

//go2ts:pure
func Shutdown(s Socket, writing bool) error

//go2ts:pure
func Close(s Socket) error

// Lookup asks the system's resolver.
//
//go2ts:pure
//go2ts:blocks
func Lookup(name string) (addresses []string, isNotFound bool)
