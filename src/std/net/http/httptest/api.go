package httptest

import (
	"bytes"
	"context"
	"io"
	"net"
	"net/http"
)

const DefaultRemoteAddr = "1.2.3.4"

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes nopCloser
func NewRequest(method, target string, body io.Reader) *http.Request

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes nopCloser
func NewRequestWithContext(ctx context.Context, method, target string, body io.Reader) *http.Request

type ResponseRecorder struct {
	Code      int
	HeaderMap http.Header
	Body      *bytes.Buffer
	Flushed   bool
}

//go2ts:nonnil
func NewRecorder() *ResponseRecorder

//go2ts:nonnil
//go2ts:makes nopCloser
func (rw *ResponseRecorder) Result() *http.Response

func (rw *ResponseRecorder) Flush()
func (rw *ResponseRecorder) Header() http.Header
func (rw *ResponseRecorder) Write(buf []byte) (int, error)
func (rw *ResponseRecorder) WriteHeader(code int)
func (rw *ResponseRecorder) WriteString(str string) (int, error)

type Server struct {
	URL      string
	Listener net.Listener
	Config   *http.Server
}

//go2ts:blocks
//go2ts:spawns
//go2ts:nonnil
//go2ts:calls ServeHTTP
//go2ts:makes response body defaultMux listener connection
func NewServer(handler http.Handler) *Server

//go2ts:blocks
//go2ts:nonnil
//go2ts:makes listener connection
func NewUnstartedServer(handler http.Handler) *Server

//go2ts:spawns
//go2ts:calls ServeHTTP Accept Addr Close Read Write LocalAddr RemoteAddr String
//go2ts:makes response body defaultMux
func (s *Server) Start()

//go2ts:nonnil
func (s *Server) Client() *http.Client

//go2ts:blocks
func (s *Server) Close()

func (s *Server) CloseClientConnections()

// A directive can name only this package's types, so these stand for those of others.
type (
	connection = net.TCPConn
	defaultMux = http.ServeMux
	listener   = net.TCPListener
)

type response struct{}

//go2ts:blocks
func (*response) Write(p []byte) (int, error)

//go2ts:blocks
func (*response) WriteString(s string) (int, error)

func (*response) CloseNotify() <-chan bool
func (*response) Flush()
func (*response) Header() http.Header
func (*response) WriteHeader(code int)

type body struct{}

//go2ts:blocks
func (*body) Read(p []byte) (int, error)

func (*body) Close() error

// What io.NopCloser gives.
type nopCloser struct{}

//go2ts:calls Read
func (nopCloser) Read(p []byte) (int, error)

//go2ts:calls WriteTo
func (nopCloser) WriteTo(w io.Writer) (int64, error)

func (nopCloser) Close() error
