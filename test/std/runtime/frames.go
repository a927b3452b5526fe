package main

import (
	"fmt"
	"log"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
)

func here() {
	counters := make([]uintptr, 20)
	frames := runtime.CallersFrames(counters[:runtime.Callers(2, counters)])
	var names []string
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		names = append(names, frame.Function)
	}
	fmt.Println(names)
}

func caller() string {
	pc, _, _, _ := runtime.Caller(1)
	return runtime.FuncForPC(pc).Name()
}

var (
	first  = func() {}
	second = func() {}
)

func init() { fmt.Println(caller()) }
func init() { fmt.Println(caller()) }

func generic[T any]() { func() { here() }() }

type Box[T any] struct{}

func (*Box[T]) Open() { here() }

type Writer struct{ waits bool }

func (w Writer) Name() string { return "" }

func (w *Writer) Write(p []byte) (int, error) {
	if w.waits {
		runtime.Gosched()
	}
	here()
	return len(p), nil
}

func once(yield func() bool) { yield() }

func goroutine() string {
	buffer := make([]byte, 64)
	return strings.Fields(string(buffer[:runtime.Stack(buffer, false)]))[1]
}

func main() {
	generic[int]()
	new(Box[int]).Open()
	for range once {
		for range once {
			here()
		}
	}
	log.New(&Writer{}, "", 0).Println("at once")
	log.SetOutput(&Writer{waits: true})
	log.Printf("after waiting")
	fmt.Fprint(&Writer{}, "direct")
	new(sync.Once).Do(here)
	func() { defer here() }()

	for _, f := range []any{first, second, func() {}, Writer.Name, (*Writer).Name, Writer{}.Name, new(Writer).Write} {
		fmt.Println(runtime.FuncForPC(reflect.ValueOf(f).Pointer()).Name())
	}

	numbers, turn, same := []string{goroutine()}, make(chan bool), make(chan bool)
	for range 2 {
		go func() {
			before := goroutine()
			<-turn
			numbers = append(numbers, before)
			same <- before == goroutine()
		}()
	}
	for range 2 {
		runtime.Gosched()
		turn <- true
		fmt.Println(<-same)
	}
	fmt.Println(goroutine(), len(slices.Compact(numbers)))
}
