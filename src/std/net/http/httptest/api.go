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
func NewRequest(method, target string, body io.Reader) *http.Request

//go2ts:keeps
//go2ts:nonnil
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
//go2ts:makes http.response http.body http.noBody http.ServeMux net.TCPListener net.TCPConn net.TCPAddr
func NewServer(handler http.Handler) *Server

//go2ts:blocks
//go2ts:nonnil
//go2ts:makes net.TCPListener net.TCPConn net.TCPAddr
func NewUnstartedServer(handler http.Handler) *Server

//go2ts:spawns
//go2ts:calls ServeHTTP Accept Addr Close Read Write LocalAddr RemoteAddr String
//go2ts:makes http.response http.body http.noBody http.ServeMux
func (s *Server) Start()

//go2ts:nonnil
func (s *Server) Client() *http.Client

//go2ts:blocks
func (s *Server) Close()

func (s *Server) CloseClientConnections()
