//go2ts:outgrown net/http/httptrace.WithClientTrace testing/synctest.Test
package net

import (
	"context"
	"io"
	"time"
)

const (
	IPv4len = 4
	IPv6len = 16
)

type IP []byte

var IPv4bcast, IPv4allsys, IPv4allrouter, IPv4zero IP
var IPv6zero, IPv6unspecified, IPv6loopback IP
var IPv6interfacelocalallnodes, IPv6linklocalallnodes, IPv6linklocalallrouters IP

type IPMask []byte

type IPNet struct {
	IP   IP
	Mask IPMask
}

type HardwareAddr []byte

//go2ts:pure
func (a HardwareAddr) String() string

//go2ts:pure
func (ip IP) DefaultMask() IPMask

//go2ts:pure
func (ip IP) Equal(x IP) bool

//go2ts:pure
func (ip IP) IsGlobalUnicast() bool

//go2ts:pure
func (ip IP) IsInterfaceLocalMulticast() bool

//go2ts:pure
func (ip IP) IsLinkLocalMulticast() bool

//go2ts:pure
func (ip IP) IsLinkLocalUnicast() bool

//go2ts:pure
func (ip IP) IsLoopback() bool

//go2ts:pure
func (ip IP) IsMulticast() bool

//go2ts:pure
func (ip IP) IsPrivate() bool

//go2ts:pure
func (ip IP) IsUnspecified() bool

//go2ts:pure
func (ip IP) Mask(mask IPMask) IP

//go2ts:pure
func (ip IP) String() string

//go2ts:pure
func (ip IP) To16() IP

//go2ts:pure
func (ip IP) To4() IP

//go2ts:pure
func (m IPMask) Size() (ones, bits int)

//go2ts:pure
func (m IPMask) String() string

//go2ts:pure
func (n *IPNet) Contains(ip IP) bool

//go2ts:pure
func (n *IPNet) Network() string

//go2ts:pure
func CIDRMask(ones, bits int) IPMask

//go2ts:pure
func IPv4(a, b, c, d byte) IP

//go2ts:pure
func IPv4Mask(a, b, c, d byte) IPMask

//go2ts:pure
func JoinHostPort(host, port string) string

//go2ts:pure
func ParseIP(s string) IP

//go2ts:nilsafe
func (n *IPNet) String() string

//go2ts:makes AddrError
func (ip IP) AppendText(b []byte) ([]byte, error)

//go2ts:makes AddrError
func (ip IP) MarshalText() ([]byte, error)

//go2ts:makes ParseError
func (ip *IP) UnmarshalText(text []byte) error

//go2ts:makes ParseError
func ParseCIDR(s string) (IP, *IPNet, error)

//go2ts:makes AddrError
func ParseMAC(s string) (hw HardwareAddr, err error)

//go2ts:makes AddrError
func SplitHostPort(hostport string) (host, port string, err error)

type Addr interface {
	Network() string
	String() string
}

type IPAddr struct {
	IP   IP
	Zone string
}

func (a *IPAddr) Network() string

//go2ts:nilsafe
func (a *IPAddr) String() string

type TCPAddr struct {
	IP   IP
	Port int
	Zone string
}

func (a *TCPAddr) Network() string

//go2ts:nilsafe
func (a *TCPAddr) String() string

type UDPAddr struct {
	IP   IP
	Port int
	Zone string
}

func (a *UDPAddr) Network() string

//go2ts:nilsafe
func (a *UDPAddr) String() string

type UnixAddr struct {
	Name string
	Net  string
}

func (a *UnixAddr) Network() string

//go2ts:nilsafe
func (a *UnixAddr) String() string

//go2ts:blocks
//go2ts:makes AddrError DNSError UnknownNetworkError
func LookupHost(host string) (addrs []string, err error)

//go2ts:blocks
//go2ts:makes AddrError DNSError UnknownNetworkError
func LookupIP(host string) ([]IP, error)

type MX struct {
	Host string
	Pref uint16
}

//go2ts:blocks
//go2ts:makes DNSError
func LookupMX(name string) ([]*MX, error)

//go2ts:blocks
//go2ts:makes AddrError DNSError UnknownNetworkError
func ResolveTCPAddr(network, address string) (*TCPAddr, error)

//go2ts:blocks
//go2ts:makes AddrError DNSError UnknownNetworkError
func ResolveUDPAddr(network, address string) (*UDPAddr, error)

//go2ts:blocks
//go2ts:makes AddrError DNSError UnknownNetworkError
func ResolveIPAddr(network, address string) (*IPAddr, error)

//go2ts:makes UnknownNetworkError
func ResolveUnixAddr(network, address string) (*UnixAddr, error)

type Buffers [][]byte

func (v *Buffers) Read(p []byte) (n int, err error)
func (v *Buffers) WriteTo(w io.Writer) (n int64, err error)

type Conn interface {
	Read(b []byte) (n int, err error)
	Write(b []byte) (n int, err error)
	Close() error
	LocalAddr() Addr
	RemoteAddr() Addr
	SetDeadline(t time.Time) error
	SetReadDeadline(t time.Time) error
	SetWriteDeadline(t time.Time) error
}

type Listener interface {
	Accept() (Conn, error)
	Close() error
	Addr() Addr
}

type Dialer struct {
	Timeout       time.Duration
	Deadline      time.Time
	DualStack     bool
	FallbackDelay time.Duration
	KeepAlive     time.Duration
}

//go2ts:blocks
//go2ts:spawns
//go2ts:makes TCPConn TCPListener TCPAddr OpError AddrError DNSError UnknownNetworkError
//go2ts:refuses network ^(udp|ip|unix) without a Go installation, there is only TCP
func Dial(network, address string) (Conn, error)

//go2ts:blocks
//go2ts:spawns
//go2ts:makes TCPConn TCPListener TCPAddr OpError AddrError DNSError UnknownNetworkError
func DialTCP(network string, laddr, raddr *TCPAddr) (*TCPConn, error)

//go2ts:blocks
//go2ts:spawns
//go2ts:makes TCPConn TCPListener TCPAddr OpError AddrError DNSError UnknownNetworkError
//go2ts:refuses network ^(udp|ip|unix) without a Go installation, there is only TCP
func DialTimeout(network, address string, timeout time.Duration) (Conn, error)

//go2ts:blocks
//go2ts:spawns
//go2ts:makes TCPConn TCPListener TCPAddr OpError AddrError DNSError UnknownNetworkError
//go2ts:refuses network ^(udp|ip|unix) without a Go installation, there is only TCP
func (d *Dialer) Dial(network, address string) (Conn, error)

//go2ts:blocks
//go2ts:spawns
//go2ts:makes TCPConn TCPListener TCPAddr OpError AddrError DNSError UnknownNetworkError
//go2ts:refuses network ^(udp|ip|unix) without a Go installation, there is only TCP
func (d *Dialer) DialContext(ctx context.Context, network, address string) (Conn, error)

//go2ts:blocks
//go2ts:spawns
//go2ts:makes TCPConn TCPListener TCPAddr OpError AddrError DNSError UnknownNetworkError
//go2ts:refuses network ^(udp|ip|unix) without a Go installation, there is only TCP
func Listen(network, address string) (Listener, error)

//go2ts:blocks
//go2ts:spawns
//go2ts:makes TCPConn TCPListener TCPAddr OpError AddrError DNSError UnknownNetworkError
func ListenTCP(network string, laddr *TCPAddr) (*TCPListener, error)

type ListenConfig struct{ KeepAlive time.Duration }

//go2ts:blocks
//go2ts:spawns
//go2ts:makes TCPConn TCPListener TCPAddr OpError AddrError DNSError UnknownNetworkError
//go2ts:refuses network ^(udp|ip|unix) without a Go installation, there is only TCP
func (lc *ListenConfig) Listen(ctx context.Context, network, address string) (Listener, error)

//go2ts:makes TCPAddr OpError
type TCPListener struct{ server *struct{} }

//go2ts:blocks
//go2ts:makes TCPConn
func (l *TCPListener) Accept() (Conn, error)

//go2ts:blocks
func (l *TCPListener) AcceptTCP() (*TCPConn, error)

//go2ts:nonnil
func (l *TCPListener) Addr() Addr

func (l *TCPListener) Close() error
func (l *TCPListener) SetDeadline(t time.Time) error

//go2ts:makes TCPAddr OpError
type TCPConn struct{ state *struct{} }

//go2ts:blocks
func (c *TCPConn) Read(b []byte) (int, error)

//go2ts:blocks
func (c *TCPConn) Write(b []byte) (int, error)

func (c *TCPConn) Close() error
func (c *TCPConn) LocalAddr() Addr
func (c *TCPConn) RemoteAddr() Addr
func (c *TCPConn) SetDeadline(t time.Time) error
func (c *TCPConn) SetReadDeadline(t time.Time) error
func (c *TCPConn) SetWriteDeadline(t time.Time) error
func (c *TCPConn) CloseWrite() error
func (c *TCPConn) SetKeepAlive(keepalive bool) error
func (c *TCPConn) SetKeepAlivePeriod(d time.Duration) error
func (c *TCPConn) SetNoDelay(noDelay bool) error

//go2ts:makes pipeAddr OpError
type pipe struct{ state *struct{} }

//go2ts:blocks
func (c *pipe) Read(b []byte) (int, error)

//go2ts:blocks
func (c *pipe) Write(b []byte) (int, error)

func (c *pipe) Close() error
func (c *pipe) LocalAddr() Addr
func (c *pipe) RemoteAddr() Addr
func (c *pipe) SetDeadline(t time.Time) error
func (c *pipe) SetReadDeadline(t time.Time) error
func (c *pipe) SetWriteDeadline(t time.Time) error

//go2ts:nonnil
//go2ts:makes pipe
func Pipe() (Conn, Conn)

type pipeAddr struct{}

func (*pipeAddr) Network() string
func (*pipeAddr) String() string

type Error interface {
	error
	Timeout() bool
	Temporary() bool
}

var ErrClosed error

type AddrError struct {
	Err  string
	Addr string
}

type DNSError struct {
	UnwrapErr   error
	Err         string
	Name        string
	Server      string
	IsTimeout   bool
	IsTemporary bool
	IsNotFound  bool
}

type ParseError struct {
	Type string
	Text string
}

type InvalidAddrError string

type UnknownNetworkError string

//go2ts:calls Error String Timeout Temporary
type OpError struct {
	Op     string
	Net    string
	Source Addr
	Addr   Addr
	Err    error
}

//go2ts:calls
func (e *OpError) Unwrap() error

func (e *DNSError) Unwrap() error

func (e *AddrError) Error() string
func (e *AddrError) Temporary() bool
func (e *AddrError) Timeout() bool

func (e *DNSError) Error() string
func (e *DNSError) Temporary() bool
func (e *DNSError) Timeout() bool

func (e *OpError) Error() string
func (e *OpError) Temporary() bool
func (e *OpError) Timeout() bool

func (e *ParseError) Error() string
func (e *ParseError) Temporary() bool
func (e *ParseError) Timeout() bool

func (e InvalidAddrError) Error() string
func (e InvalidAddrError) Temporary() bool
func (e InvalidAddrError) Timeout() bool

func (e UnknownNetworkError) Error() string
func (e UnknownNetworkError) Temporary() bool
func (e UnknownNetworkError) Timeout() bool

type Flags uint

const (
	FlagUp           Flags = 1
	FlagBroadcast    Flags = 2
	FlagLoopback     Flags = 4
	FlagPointToPoint Flags = 8
	FlagMulticast    Flags = 16
	FlagRunning      Flags = 32
)

//go2ts:pure
func (f Flags) String() string

type Interface struct {
	Index        int
	MTU          int
	Name         string
	HardwareAddr HardwareAddr
	Flags        Flags
}

func (ifi *Interface) Addrs() ([]Addr, error)

func Interfaces() ([]Interface, error)

func InterfaceAddrs() ([]Addr, error)
