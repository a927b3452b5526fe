package main

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	_ "net/http/pprof"
	"runtime/pprof"
	"runtime/trace"
)

func main() {
	fmt.Println(pprof.StartCPUProfile(io.Discard))
	fmt.Println(pprof.Lookup("heap").WriteTo(io.Discard, 0))
	fmt.Println(trace.Start(io.Discard))
	pprof.Do(context.Background(), pprof.Labels("key", "value"), func(ctx context.Context) {
		trace.WithRegion(ctx, "region", func() { fmt.Println(pprof.Label(ctx, "key")) })
	})
	answer := httptest.NewRecorder()
	http.DefaultServeMux.ServeHTTP(answer, httptest.NewRequest("GET", "/debug/pprof/goroutine", nil))
	fmt.Print(answer.Code, " ", answer.Body)
}
