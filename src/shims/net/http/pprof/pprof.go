// Package pprof serves Go's paths, and answers a request for a profile by saying that there is none.
package pprof

import (
	"io"
	"net/http"
	"os"
	"runtime/pprof"
	"runtime/trace"
	"strings"
)

const prefix = "/debug/pprof/"

func init() {
	http.HandleFunc("GET "+prefix, Index)
	http.HandleFunc("GET "+prefix+"cmdline", Cmdline)
	http.HandleFunc("GET "+prefix+"profile", Profile)
	http.HandleFunc("GET "+prefix+"symbol", Symbol)
	http.HandleFunc("GET "+prefix+"trace", Trace)
}

func answer(w http.ResponseWriter, text string) {
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Content-Type", "text/plain; charset=utf-8")
	io.WriteString(w, text)
}

// With this header, `go tool pprof` shows the text.
func refuse(w http.ResponseWriter, status int, text string) {
	w.Header().Set("X-Go-Pprof", "1")
	http.Error(w, text, status)
}

func Index(w http.ResponseWriter, r *http.Request) {
	if name, found := strings.CutPrefix(r.URL.Path, prefix); found && name != "" {
		Handler(name).ServeHTTP(w, r)
	} else {
		answer(w, "go2ts records no profiles: use the profiler of the JavaScript engine\n")
	}
}

func Cmdline(w http.ResponseWriter, r *http.Request) { answer(w, strings.Join(os.Args, "\x00")) }
func Symbol(w http.ResponseWriter, r *http.Request)  { answer(w, "num_symbols: 0\n") }

func Profile(w http.ResponseWriter, r *http.Request) {
	refuse(w, http.StatusNotImplemented, pprof.StartCPUProfile(w).Error())
}

func Trace(w http.ResponseWriter, r *http.Request) {
	refuse(w, http.StatusNotImplemented, trace.Start(w).Error())
}

func Handler(name string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if profile := pprof.Lookup(name); profile == nil {
			refuse(w, http.StatusNotFound, "Unknown profile")
		} else {
			refuse(w, http.StatusNotImplemented, profile.WriteTo(w, 0).Error())
		}
	})
}
