package http

import (
	"context"
	"errors"
	"internal/fetch"
	"internal/sockets"
	"io"
	"net"
	"net/http/httptrace"
	"strconv"
)

func defaultTransportDialContext(dialer *net.Dialer) func(context.Context, string, string) (net.Conn, error) {
	if !sockets.Available() {
		return nil
	}
	return dialer.DialContext
}

// RoundTrip uses fetch where it has no way to make a connection.
func (t *Transport) RoundTrip(req *Request) (*Response, error) {
	if sockets.Available() || t.Dial != nil || t.DialContext != nil || t.hasCustomTLSDialer() {
		return t.roundTrip(req)
	}
	defer req.closeBody()
	if t.TLSClientConfig != nil && req.URL.Scheme == "https" {
		return nil, errors.New("net/http: a browser's fetch cannot follow Transport.TLSClientConfig")
	}
	return sendByFetch(req)
}

func sendByFetch(req *Request) (*Response, error) {
	var content []byte
	if req.outgoingLength() != 0 {
		var err error
		if content, err = io.ReadAll(req.Body); err != nil {
			return nil, err
		}
	}
	var fields []string
	for name, values := range req.Header {
		for _, value := range values {
			fields = append(fields, name, value)
		}
	}
	target := *req.URL
	target.User = nil

	exchange := fetch.Start(valueOrDefault(req.Method, "GET"), target.String(), fields, content)
	body := &fetchedBody{exchange, req.Context(), context.AfterFunc(req.Context(), func() { fetch.Abort(exchange) })}
	status, fields, failure := fetch.Response(exchange)
	if failure != "" {
		body.Close()
		return nil, body.explain(failure)
	}
	if trace := httptrace.ContextClientTrace(req.Context()); trace != nil && trace.GotFirstResponseByte != nil {
		trace.GotFirstResponseByte()
	}
	response := &Response{Status: strconv.Itoa(status) + " " + StatusText(status), StatusCode: status,
		Header: Header{}, Body: body, ContentLength: -1, Request: req}
	for ; len(fields) > 0; fields = fields[2:] {
		response.Header.Add(fields[0], fields[1])
	}
	if response.Uncompressed = response.Header.has("Content-Encoding"); response.Uncompressed {
		response.Header.Del("Content-Encoding")
		response.Header.Del("Content-Length")
	}
	if length, err := strconv.ParseInt(response.Header.Get("Content-Length"), 10, 64); err == nil {
		response.ContentLength = length
	}
	return response, nil
}

type fetchedBody struct {
	exchange fetch.Exchange
	ctx      context.Context
	stop     func() bool
}

func (b *fetchedBody) Read(p []byte) (int, error) {
	n, failure := fetch.Read(b.exchange, p)
	switch {
	case failure != "":
		return 0, b.explain(failure)
	case n == 0 && len(p) > 0:
		return 0, io.EOF
	}
	return n, nil
}

func (b *fetchedBody) Close() error {
	b.stop()
	fetch.Abort(b.exchange)
	return nil
}

func (b *fetchedBody) explain(failure string) error {
	if cause := context.Cause(b.ctx); cause != nil {
		return cause
	}
	return errors.New("net/http: fetch() failed: " + failure)
}
