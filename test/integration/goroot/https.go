package main

import (
	"bytes"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io"
	"log"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/http/httptrace"
	"strings"
	"sync"
)

func describe(file *multipart.FileHeader) string {
	return fmt.Sprintf("%s %d %T", file.Filename, file.Size, file.Header)
}

func handle(w http.ResponseWriter, r *http.Request) {
	if r.ParseMultipartForm(1<<20) == nil {
		var form *multipart.Form = r.MultipartForm
		fmt.Fprint(w, describe(form.File["upload"][0]), " ")
	}
	fmt.Fprint(w, r.Proto, " ", tls.VersionName(r.TLS.Version), " ", len(r.TLS.PeerCertificates))
}

func show(response *http.Response, err error) {
	if err != nil {
		var unknown x509.UnknownAuthorityError
		var misnamed x509.HostnameError
		fmt.Println("failed:", errors.As(err, &unknown), errors.As(err, &misnamed))
		return
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	fmt.Println(response.Status, string(body), err, response.TLS.PeerCertificates[0].Subject)
}

func with(config *tls.Config) *http.Client {
	return &http.Client{Transport: &http.Transport{TLSClientConfig: config}}
}

func traced(server *httptest.Server) {
	var lock sync.Mutex
	var events []string
	note := func(event string) {
		lock.Lock()
		defer lock.Unlock()
		events = append(events, event)
	}
	trace := &httptrace.ClientTrace{
		GetConn:              func(string) { note("get") },
		ConnectStart:         func(network, _ string) { note("connect " + network) },
		TLSHandshakeStart:    func() { note("handshake") },
		TLSHandshakeDone:     func(state tls.ConnectionState, _ error) { note(fmt.Sprint(state.HandshakeComplete)) },
		GotConn:              func(info httptrace.GotConnInfo) { note(fmt.Sprint("reused ", info.Reused)) },
		GotFirstResponseByte: func() { note("first byte") },
	}
	for range 2 {
		request, _ := http.NewRequest("GET", server.URL, nil)
		show(server.Client().Do(request.WithContext(httptrace.WithClientTrace(request.Context(), trace))))
	}
	fmt.Println(strings.Join(events, ", "))
}

func main() {
	log.SetOutput(io.Discard)
	server := httptest.NewTLSServer(http.HandlerFunc(handle))
	defer server.Close()
	traced(server)

	var upload bytes.Buffer
	form := multipart.NewWriter(&upload)
	part, _ := form.CreateFormFile("upload", "notes.txt")
	part.Write(bytes.Repeat([]byte("x"), 100_000))
	form.Close()
	show(server.Client().Post(server.URL, form.FormDataContentType(), &upload))

	roots := x509.NewCertPool()
	roots.AddCert(server.Certificate())
	show(http.Get(server.URL))
	show(with(&tls.Config{InsecureSkipVerify: true}).Get(server.URL))
	show(with(&tls.Config{RootCAs: roots, MaxVersion: tls.VersionTLS12}).Get(server.URL))
	show(with(&tls.Config{RootCAs: roots, ServerName: "other.test"}).Get(server.URL))

	second := httptest.NewUnstartedServer(http.HandlerFunc(handle))
	second.EnableHTTP2 = true
	second.TLS = &tls.Config{ClientAuth: tls.RequireAnyClientCert}
	second.StartTLS()
	defer second.Close()
	second.Client().Transport.(*http.Transport).TLSClientConfig.Certificates = second.TLS.Certificates
	show(second.Client().Get(second.URL))
}
