package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"syscall"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func streams(network, address string) {
	listener := must(net.Listen(network, address))
	go func() {
		conn := must(listener.Accept())
		fmt.Fprint(conn, must(io.Copy(io.Discard, conn)))
		conn.Close()
	}()
	dialer := net.Dialer{Control: func(network, _ string, _ syscall.RawConn) error {
		fmt.Println("control", network)
		return nil
	}}
	conn := must(dialer.Dial(network, listener.Addr().String()))
	conn.SetReadDeadline(time.Now().Add(time.Millisecond))
	_, err := conn.Read(make([]byte, 1))
	fmt.Printf("%T %v\n", conn, errors.Is(err, os.ErrDeadlineExceeded))
	conn.SetDeadline(time.Time{})
	fmt.Println(conn.Write(make([]byte, 3<<20)))
	conn.(interface{ CloseWrite() error }).CloseWrite()
	fmt.Println(string(must(io.ReadAll(conn))), conn.Close(), errors.Is(conn.Close(), net.ErrClosed))

	_, err = net.Listen(network, listener.Addr().String())
	fmt.Println(errors.Unwrap(err))
	time.AfterFunc(time.Millisecond, func() { listener.Close() })
	_, err = listener.Accept()
	fmt.Println(errors.Unwrap(err))
	_, err = net.Dial(network, listener.Addr().String())
	fmt.Println(errors.Unwrap(err))
}

func packets() {
	server := must(net.ListenUDP("udp", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)}))
	client := must(net.Dial("udp", server.LocalAddr().String()))
	client.Write([]byte("longer than the buffer"))
	buffer := make([]byte, 6)
	n, from, err := server.ReadFromUDPAddrPort(buffer)
	fmt.Println(string(buffer[:n]), from.String() == client.LocalAddr().String(), err)
	server.WriteToUDPAddrPort([]byte("back"), from)
	fmt.Println(string(buffer[:must(client.Read(buffer))]))
	server.Close()
	client.Write(buffer)
	_, err = client.Read(buffer)
	fmt.Println(errors.Unwrap(err))
}

func main() {
	folder := must(os.MkdirTemp("", "sockets"))
	defer os.RemoveAll(folder)
	streams("tcp", "127.0.0.1:0")
	streams("unix", filepath.Join(folder, "s"))
	packets()

	fmt.Println(net.DefaultResolver.LookupNetIP(context.Background(), "ip4", "localhost"))
	cancelled, cancel := context.WithCancel(context.Background())
	cancel()
	_, err := new(net.Dialer).DialContext(cancelled, "tcp", "127.0.0.1:1")
	fmt.Println(err)
}
