//go2ts:outgrown crypto/tls.Conn crypto/tls.ConnectionState mime/multipart.FileHeader
package http

import (
	"bufio"
	"context"
	"io"
	"io/fs"
	"log"
	"net"
	"net/url"
	"time"
)

const (
	MethodGet     = "GET"
	MethodHead    = "HEAD"
	MethodPost    = "POST"
	MethodPut     = "PUT"
	MethodPatch   = "PATCH"
	MethodDelete  = "DELETE"
	MethodConnect = "CONNECT"
	MethodOptions = "OPTIONS"
	MethodTrace   = "TRACE"

	StatusContinue                      = 100
	StatusSwitchingProtocols            = 101
	StatusProcessing                    = 102
	StatusEarlyHints                    = 103
	StatusOK                            = 200
	StatusCreated                       = 201
	StatusAccepted                      = 202
	StatusNonAuthoritativeInfo          = 203
	StatusNoContent                     = 204
	StatusResetContent                  = 205
	StatusPartialContent                = 206
	StatusMultiStatus                   = 207
	StatusAlreadyReported               = 208
	StatusIMUsed                        = 226
	StatusMultipleChoices               = 300
	StatusMovedPermanently              = 301
	StatusFound                         = 302
	StatusSeeOther                      = 303
	StatusNotModified                   = 304
	StatusUseProxy                      = 305
	StatusTemporaryRedirect             = 307
	StatusPermanentRedirect             = 308
	StatusBadRequest                    = 400
	StatusUnauthorized                  = 401
	StatusPaymentRequired               = 402
	StatusForbidden                     = 403
	StatusNotFound                      = 404
	StatusMethodNotAllowed              = 405
	StatusNotAcceptable                 = 406
	StatusProxyAuthRequired             = 407
	StatusRequestTimeout                = 408
	StatusConflict                      = 409
	StatusGone                          = 410
	StatusLengthRequired                = 411
	StatusPreconditionFailed            = 412
	StatusRequestEntityTooLarge         = 413
	StatusRequestURITooLong             = 414
	StatusUnsupportedMediaType          = 415
	StatusRequestedRangeNotSatisfiable  = 416
	StatusExpectationFailed             = 417
	StatusTeapot                        = 418
	StatusMisdirectedRequest            = 421
	StatusUnprocessableEntity           = 422
	StatusLocked                        = 423
	StatusFailedDependency              = 424
	StatusTooEarly                      = 425
	StatusUpgradeRequired               = 426
	StatusPreconditionRequired          = 428
	StatusTooManyRequests               = 429
	StatusRequestHeaderFieldsTooLarge   = 431
	StatusUnavailableForLegalReasons    = 451
	StatusInternalServerError           = 500
	StatusNotImplemented                = 501
	StatusBadGateway                    = 502
	StatusServiceUnavailable            = 503
	StatusGatewayTimeout                = 504
	StatusHTTPVersionNotSupported       = 505
	StatusVariantAlsoNegotiates         = 506
	StatusInsufficientStorage           = 507
	StatusLoopDetected                  = 508
	StatusNotExtended                   = 510
	StatusNetworkAuthenticationRequired = 511

	DefaultMaxHeaderBytes      = 1 << 20
	DefaultMaxIdleConnsPerHost = 2
	TimeFormat                 = "Mon, 02 Jan 2006 15:04:05 GMT"
	TrailerPrefix              = "Trailer:"
)

var (
	ErrAbortHandler       error
	ErrBodyNotAllowed     error
	ErrBodyReadAfterClose error
	ErrContentLength      error
	ErrHandlerTimeout     error
	ErrHijacked           error
	ErrMissingFile        error
	ErrNoCookie           error
	ErrNoLocation         error
	ErrSchemeMismatch     error
	ErrServerClosed       error
	ErrUseLastResponse    error

	ErrMissingBoundary, ErrNotMultipart, ErrNotSupported *ProtocolError
)

type ProtocolError struct{ ErrorString string }

func (pe *ProtocolError) Error() string

//go2ts:calls
func (pe *ProtocolError) Is(err error) bool

type MaxBytesError struct{ Limit int64 }

func (e *MaxBytesError) Error() string

type Header map[string][]string

//go2ts:pure
func CanonicalHeaderKey(s string) string

//go2ts:pure
func DetectContentType(data []byte) string

//go2ts:pure
func ParseHTTPVersion(vers string) (major, minor int, ok bool)

//go2ts:pure
func ParseTime(text string) (t time.Time, err error)

//go2ts:pure
func StatusText(code int) string

//go2ts:pure
func (h Header) Clone() Header

//go2ts:pure
func (h Header) Get(key string) string

//go2ts:pure
func (h Header) Values(key string) []string

func (h Header) Add(key, value string)
func (h Header) Del(key string)
func (h Header) Set(key, value string)
func (h Header) Write(w io.Writer) error
func (h Header) WriteSubset(w io.Writer, exclude map[string]bool) error

type SameSite int

const (
	SameSiteDefaultMode SameSite = iota + 1
	SameSiteLaxMode
	SameSiteStrictMode
	SameSiteNoneMode
)

type Cookie struct {
	Name        string
	Value       string
	Quoted      bool
	Path        string
	Domain      string
	Expires     time.Time
	RawExpires  string
	MaxAge      int
	Secure      bool
	HttpOnly    bool
	SameSite    SameSite
	Partitioned bool
	Raw         string
	Unparsed    []string
}

func ParseCookie(line string) ([]*Cookie, error)
func ParseSetCookie(line string) (*Cookie, error)

//go2ts:calls Header
func SetCookie(w ResponseWriter, cookie *Cookie)

//go2ts:nilsafe
func (c *Cookie) String() string

//go2ts:nilsafe
func (c *Cookie) Valid() error

//go2ts:makes noBody
var NoBody noBody

type noBody struct{}

func (noBody) Close() error
func (noBody) Read([]byte) (int, error)

//go2ts:calls
func (noBody) WriteTo(io.Writer) (int64, error)

// What io.NopCloser gives.
type nopCloser struct{}

//go2ts:calls Read
func (nopCloser) Read(p []byte) (int, error)

//go2ts:calls WriteTo
func (nopCloser) WriteTo(w io.Writer) (int64, error)

func (nopCloser) Close() error

// The body of a message from the network.
type body struct{}

//go2ts:blocks
func (*body) Read(p []byte) (int, error)

func (*body) Close() error

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes maxBytesReader MaxBytesError
func MaxBytesReader(w ResponseWriter, r io.ReadCloser, n int64) io.ReadCloser

type maxBytesReader struct{}

//go2ts:calls Read
func (*maxBytesReader) Read(p []byte) (int, error)

//go2ts:calls Close
func (*maxBytesReader) Close() error

type Request struct {
	Method           string
	URL              *url.URL
	Proto            string
	ProtoMajor       int
	ProtoMinor       int
	Header           Header
	Body             io.ReadCloser
	GetBody          func() (io.ReadCloser, error)
	ContentLength    int64
	TransferEncoding []string
	Close            bool
	Host             string
	Form             url.Values
	PostForm         url.Values
	MultipartForm    *multipartForm
	Trailer          Header
	RemoteAddr       string
	RequestURI       string
	TLS              *connectionState
	Response         *Response
	Pattern          string
	ctx              context.Context
}

// In place of tls.ConnectionState, so that a handler can test r.TLS for nil.
type connectionState struct{}

// In place of multipart.Form, multipart.FileHeader and multipart.File.
type multipartForm struct {
	Value map[string][]string
	File  map[string][]*fileHeader
}

func (f *multipartForm) RemoveAll() error

type fileHeader struct {
	Filename string
	Header   Header
	Size     int64
	content  []byte
}

//go2ts:makes uploadReader
func (fh *fileHeader) Open() (uploadedFile, error)

type uploadedFile interface {
	io.Reader
	io.ReaderAt
	io.Seeker
	io.Closer
}

type uploadReader struct{}

func (*uploadReader) Close() error
func (*uploadReader) Read(p []byte) (int, error)
func (*uploadReader) ReadAt(p []byte, off int64) (int, error)
func (*uploadReader) Seek(offset int64, whence int) (int64, error)

//go2ts:keeps
//go2ts:makes noBody nopCloser
func NewRequest(method, url string, body io.Reader) (*Request, error)

//go2ts:keeps
//go2ts:makes noBody nopCloser
func NewRequestWithContext(ctx context.Context, method, url string, body io.Reader) (*Request, error)

//go2ts:keeps
//go2ts:nonnil
func (r *Request) Clone(ctx context.Context) *Request

//go2ts:keeps
//go2ts:nonnil
func (r *Request) WithContext(ctx context.Context) *Request

//go2ts:calls Read
//go2ts:makes uploadReader
func (r *Request) FormFile(key string) (uploadedFile, *fileHeader, error)

//go2ts:calls Read
func (r *Request) FormValue(key string) string

//go2ts:calls Read
func (r *Request) ParseForm() error

//go2ts:calls Read
func (r *Request) ParseMultipartForm(maxMemory int64) error

//go2ts:calls Read
func (r *Request) PostFormValue(key string) string

//go2ts:calls Write Read Close
func (r *Request) Write(w io.Writer) error

//go2ts:calls Write Read Close
func (r *Request) WriteProxy(w io.Writer) error

//go2ts:nonnil
func (r *Request) Context() context.Context

func (r *Request) AddCookie(c *Cookie)
func (r *Request) BasicAuth() (username, password string, ok bool)
func (r *Request) Cookie(name string) (*Cookie, error)
func (r *Request) Cookies() []*Cookie
func (r *Request) CookiesNamed(name string) []*Cookie
func (r *Request) PathValue(name string) string
func (r *Request) ProtoAtLeast(major, minor int) bool
func (r *Request) Referer() string
func (r *Request) SetBasicAuth(username, password string)
func (r *Request) SetPathValue(name, value string)
func (r *Request) UserAgent() string

type Response struct {
	Status           string
	StatusCode       int
	Proto            string
	ProtoMajor       int
	ProtoMinor       int
	Header           Header
	Body             io.ReadCloser
	ContentLength    int64
	TransferEncoding []string
	Close            bool
	Uncompressed     bool
	Trailer          Header
	Request          *Request
}

func (r *Response) Cookies() []*Cookie
func (r *Response) Location() (*url.URL, error)
func (r *Response) ProtoAtLeast(major, minor int) bool

//go2ts:calls Write Read Close
func (r *Response) Write(w io.Writer) error

//go2ts:calls Read
//go2ts:makes wireBody noBody
func ReadRequest(b *bufio.Reader) (*Request, error)

//go2ts:calls Read
//go2ts:makes wireBody noBody
func ReadResponse(r *bufio.Reader, req *Request) (*Response, error)

//go2ts:calls Read
type wireBody struct{}

func (*wireBody) Close() error
func (*wireBody) Read(p []byte) (int, error)

type Handler interface {
	ServeHTTP(ResponseWriter, *Request)
}

type ResponseWriter interface {
	Header() Header
	Write([]byte) (int, error)
	WriteHeader(statusCode int)
}

type Flusher interface{ Flush() }

type Hijacker interface {
	Hijack() (net.Conn, *bufio.ReadWriter, error)
}

type CloseNotifier interface{ CloseNotify() <-chan bool }

type Pusher interface {
	Push(target string, opts *PushOptions) error
}

type PushOptions struct {
	Method string
	Header Header
}

type HandlerFunc func(ResponseWriter, *Request)

//go2ts:calls HandlerFunc
func (f HandlerFunc) ServeHTTP(w ResponseWriter, r *Request)

// What this package's functions return for a Handler.
type helperHandler struct{}

//go2ts:calls ServeHTTP Header Write WriteHeader
func (*helperHandler) ServeHTTP(w ResponseWriter, r *Request)

type waitingHandler struct{}

//go2ts:blocks
//go2ts:calls Header Write WriteHeader Open Stat Read Seek Close Readdir ReadDir Name IsDir ModTime Size Is Unwrap
func (*waitingHandler) ServeHTTP(w ResponseWriter, r *Request)

//go2ts:calls Header Write WriteHeader
func Error(w ResponseWriter, error string, code int)

//go2ts:calls Header Write WriteHeader
func NotFound(w ResponseWriter, r *Request)

//go2ts:calls Header Write WriteHeader
func Redirect(w ResponseWriter, r *Request, url string, code int)

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes helperHandler
func AllowQuerySemicolons(h Handler) Handler

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes helperHandler
func NotFoundHandler() Handler

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes helperHandler
func RedirectHandler(url string, code int) Handler

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes helperHandler
func StripPrefix(prefix string, h Handler) Handler

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes helperHandler maxBytesReader MaxBytesError
func MaxBytesHandler(h Handler, n int64) Handler

//go2ts:keeps
//go2ts:nonnil
//go2ts:spawns
//go2ts:makes waitingHandler helperHandler timeoutWriter
func TimeoutHandler(h Handler, dt time.Duration, msg string) Handler

type timeoutWriter struct{}

func (*timeoutWriter) Header() Header
func (*timeoutWriter) Write(p []byte) (int, error)
func (*timeoutWriter) WriteHeader(code int)

type ServeMux struct{ routes []struct{} }

//go2ts:settable
var DefaultServeMux *ServeMux

//go2ts:nonnil
func NewServeMux() *ServeMux

//go2ts:keeps
//go2ts:makes HandlerFunc
func Handle(pattern string, handler Handler)

//go2ts:keeps
//go2ts:makes HandlerFunc
func HandleFunc(pattern string, handler func(ResponseWriter, *Request))

//go2ts:keeps
//go2ts:makes HandlerFunc
func (mux *ServeMux) Handle(pattern string, handler Handler)

//go2ts:keeps
//go2ts:makes HandlerFunc
func (mux *ServeMux) HandleFunc(pattern string, handler func(ResponseWriter, *Request))

//go2ts:nonnil
//go2ts:makes helperHandler
func (mux *ServeMux) Handler(r *Request) (h Handler, pattern string)

//go2ts:calls ServeHTTP Header Write WriteHeader
//go2ts:makes helperHandler
func (mux *ServeMux) ServeHTTP(w ResponseWriter, r *Request)

type Server struct {
	Addr              string
	Handler           Handler
	ReadTimeout       time.Duration
	ReadHeaderTimeout time.Duration
	WriteTimeout      time.Duration
	IdleTimeout       time.Duration
	MaxHeaderBytes    int
	ConnState         func(net.Conn, ConnState)
	ErrorLog          *log.Logger
	BaseContext       func(net.Listener) context.Context
	ConnContext       func(ctx context.Context, c net.Conn) context.Context
}

type ConnState int

const (
	StateNew ConnState = iota
	StateActive
	StateIdle
	StateHijacked
	StateClosed
)

func (c ConnState) String() string

var ServerContextKey, LocalAddrContextKey *contextKey

type contextKey struct{ name string }

func (k *contextKey) String() string

//go2ts:blocks
//go2ts:spawns
//go2ts:calls ServeHTTP Accept Addr Close Read Write LocalAddr RemoteAddr String Error Temporary
//go2ts:makes response body noBody ServeMux listener connection
func ListenAndServe(addr string, handler Handler) error

//go2ts:blocks
//go2ts:spawns
//go2ts:calls ServeHTTP Accept Addr Close Read Write LocalAddr RemoteAddr String Error Temporary
//go2ts:makes response body noBody ServeMux listener connection
func Serve(l net.Listener, handler Handler) error

//go2ts:blocks
//go2ts:spawns
//go2ts:calls ServeHTTP Accept Addr Close Read Write LocalAddr RemoteAddr String Error Temporary
//go2ts:makes response body noBody ServeMux listener connection
func (s *Server) ListenAndServe() error

//go2ts:blocks
//go2ts:spawns
//go2ts:calls ServeHTTP Accept Addr Close Read Write LocalAddr RemoteAddr String Error Temporary
//go2ts:makes response body noBody ServeMux listener connection
func (s *Server) Serve(l net.Listener) error

//go2ts:calls Close
func (s *Server) Close() error

//go2ts:blocks
//go2ts:calls Close Done Err
func (s *Server) Shutdown(ctx context.Context) error

//go2ts:keeps
func (s *Server) RegisterOnShutdown(f func())

func (s *Server) SetKeepAlivesEnabled(v bool)

// A directive can name only this package's types.
type (
	connection = net.TCPConn
	listener   = net.TCPListener
)

type response struct{}

//go2ts:blocks
func (*response) Write(p []byte) (int, error)

//go2ts:blocks
func (*response) WriteString(s string) (int, error)

//go2ts:blocks
func (*response) Hijack() (net.Conn, *bufio.ReadWriter, error)

func (*response) CloseNotify() <-chan bool
func (*response) EnableFullDuplex() error
func (*response) Flush()
func (*response) FlushError() error
func (*response) Header() Header
func (*response) SetReadDeadline(t time.Time) error
func (*response) SetWriteDeadline(t time.Time) error
func (*response) WriteHeader(code int)

//go2ts:calls Unwrap Hijack Flush FlushError EnableFullDuplex SetReadDeadline SetWriteDeadline
type ResponseController struct{ rw ResponseWriter }

//go2ts:keeps
//go2ts:nonnil
func NewResponseController(rw ResponseWriter) *ResponseController

func (c *ResponseController) EnableFullDuplex() error
func (c *ResponseController) Flush() error
func (c *ResponseController) Hijack() (net.Conn, *bufio.ReadWriter, error)
func (c *ResponseController) SetReadDeadline(deadline time.Time) error
func (c *ResponseController) SetWriteDeadline(deadline time.Time) error

type FileSystem interface {
	Open(name string) (File, error)
}

type File interface {
	io.Closer
	io.Reader
	io.Seeker
	Readdir(count int) ([]fs.FileInfo, error)
	Stat() (fs.FileInfo, error)
}

type Dir string

//go2ts:makes ioFile
func (d Dir) Open(name string) (File, error)

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes ioFS ioFile
func FS(fsys fs.FS) FileSystem

type ioFS struct{}

//go2ts:calls Open
func (*ioFS) Open(name string) (File, error)

//go2ts:blocks concurrent
//go2ts:calls Close Read Seek Stat ReadDir Info
type ioFile struct{}

func (*ioFile) Close() error
func (*ioFile) Read(p []byte) (int, error)
func (*ioFile) Readdir(count int) ([]fs.FileInfo, error)
func (*ioFile) Seek(offset int64, whence int) (int64, error)
func (*ioFile) Stat() (fs.FileInfo, error)

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes waitingHandler ioFS ioFile
func FileServer(root FileSystem) Handler

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes waitingHandler ioFS ioFile
func FileServerFS(root fs.FS) Handler

//go2ts:blocks
//go2ts:calls Header Write WriteHeader Open Stat Read Seek Close Readdir ReadDir Name IsDir ModTime Size Is Unwrap
//go2ts:makes ioFS ioFile
func ServeContent(w ResponseWriter, req *Request, name string, modtime time.Time, content io.ReadSeeker)

//go2ts:blocks
//go2ts:calls Header Write WriteHeader Open Stat Read Seek Close Readdir ReadDir Name IsDir ModTime Size Is Unwrap
//go2ts:makes ioFS ioFile
func ServeFile(w ResponseWriter, r *Request, name string)

//go2ts:blocks
//go2ts:calls Header Write WriteHeader Open Stat Read Seek Close Readdir ReadDir Name IsDir ModTime Size Is Unwrap
//go2ts:makes ioFS ioFile
func ServeFileFS(w ResponseWriter, r *Request, fsys fs.FS, name string)

type RoundTripper interface {
	RoundTrip(*Request) (*Response, error)
}

type CookieJar interface {
	SetCookies(u *url.URL, cookies []*Cookie)
	Cookies(u *url.URL) []*Cookie
}

type Client struct {
	Transport     RoundTripper
	CheckRedirect func(req *Request, via []*Request) error
	Jar           CookieJar
	Timeout       time.Duration
}

//go2ts:settable
var DefaultClient *Client

//go2ts:calls CloseIdleConnections
func (c *Client) CloseIdleConnections()

//go2ts:blocks
//go2ts:spawns
//go2ts:calls RoundTrip Cookies SetCookies Read Close Error
//go2ts:makes Transport body noBody nopCloser connection
func Get(url string) (resp *Response, err error)

//go2ts:blocks
//go2ts:spawns
//go2ts:calls RoundTrip Cookies SetCookies Read Close Error
//go2ts:makes Transport body noBody nopCloser connection
func Head(url string) (resp *Response, err error)

//go2ts:blocks
//go2ts:spawns
//go2ts:calls RoundTrip Cookies SetCookies Read Close Error
//go2ts:makes Transport body noBody nopCloser connection
func Post(url, contentType string, body io.Reader) (resp *Response, err error)

//go2ts:blocks
//go2ts:spawns
//go2ts:calls RoundTrip Cookies SetCookies Read Close Error
//go2ts:makes Transport body noBody nopCloser connection
func PostForm(url string, data url.Values) (resp *Response, err error)

//go2ts:blocks
//go2ts:spawns
//go2ts:calls RoundTrip Cookies SetCookies Read Close Error
//go2ts:makes Transport body noBody nopCloser connection
func (c *Client) Get(url string) (resp *Response, err error)

//go2ts:blocks
//go2ts:spawns
//go2ts:calls RoundTrip Cookies SetCookies Read Close Error
//go2ts:makes Transport body noBody nopCloser connection
func (c *Client) Head(url string) (resp *Response, err error)

//go2ts:blocks
//go2ts:spawns
//go2ts:calls RoundTrip Cookies SetCookies Read Close Error
//go2ts:makes Transport body noBody nopCloser connection
func (c *Client) Post(url, contentType string, body io.Reader) (resp *Response, err error)

//go2ts:blocks
//go2ts:spawns
//go2ts:calls RoundTrip Cookies SetCookies Read Close Error
//go2ts:makes Transport body noBody nopCloser connection
func (c *Client) PostForm(url string, data url.Values) (resp *Response, err error)

//go2ts:blocks
//go2ts:spawns
//go2ts:calls RoundTrip Cookies SetCookies Read Close Error
//go2ts:makes Transport body noBody nopCloser connection
func (c *Client) Do(req *Request) (*Response, error)

type Transport struct {
	Proxy                 func(*Request) (*url.URL, error)
	DialContext           func(ctx context.Context, network, addr string) (net.Conn, error)
	Dial                  func(network, addr string) (net.Conn, error)
	TLSHandshakeTimeout   time.Duration
	DisableKeepAlives     bool
	DisableCompression    bool
	MaxIdleConns          int
	MaxIdleConnsPerHost   int
	MaxConnsPerHost       int
	IdleConnTimeout       time.Duration
	ResponseHeaderTimeout time.Duration
	ExpectContinueTimeout time.Duration
	WriteBufferSize       int
	ReadBufferSize        int
	ForceAttemptHTTP2     bool
}

//go2ts:settable
//go2ts:makes Transport
var DefaultTransport RoundTripper

//go2ts:blocks
//go2ts:spawns
//go2ts:calls Read Write Close Error
//go2ts:makes body noBody connection
func (t *Transport) RoundTrip(req *Request) (*Response, error)

//go2ts:nonnil
func (t *Transport) Clone() *Transport

func (t *Transport) CloseIdleConnections()
func ProxyFromEnvironment(req *Request) (*url.URL, error)

//go2ts:nonnil
func ProxyURL(fixedURL *url.URL) func(*Request) (*url.URL, error)
