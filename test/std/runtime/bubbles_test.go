package bubbles

import (
	"context"
	"fmt"
	"io"
	"sync"
	"testing"
	"testing/synctest"
	"time"
)

func TestClock(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		start := time.Now()
		fmt.Println(start.UTC())
		var group sync.WaitGroup
		for _, d := range []time.Duration{time.Hour, 1, 1000 * time.Hour} {
			group.Go(func() {
				time.Sleep(d)
				fmt.Println(time.Since(start))
			})
		}
		group.Wait()
		ticker := time.NewTicker(time.Minute)
		time.Sleep(150 * time.Second)
		fmt.Println((<-ticker.C).Sub(start), (<-ticker.C).Sub(start))

		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		time.Sleep(time.Second - 1)
		synctest.Wait()
		fmt.Println(ctx.Err())
		time.Sleep(1)
		synctest.Wait()
		fmt.Println(ctx.Err())
		t.Cleanup(func() { fmt.Println("cleanup", time.Since(start)) })
	})
	fmt.Println(time.Now().Year() > 2000)
}

func TestWaitOutlastsWhatComesFromOutside(t *testing.T) {
	outside := time.After(20 * time.Millisecond)
	synctest.Test(t, func(t *testing.T) {
		reader, writer := io.Pipe()
		signal := sync.NewCond(new(sync.Mutex))
		stage := 0
		go func() {
			<-outside
			stage++
			reader.Read(make([]byte, 1))
			stage++
			signal.L.Lock()
			signal.Wait()
			stage++
		}()
		for _, next := range []func(){func() {}, func() { writer.Close() }, signal.Signal} {
			next()
			synctest.Wait()
			fmt.Println(stage)
		}
	})
}

func TestDeadlocks(t *testing.T) {
	for _, body := range []func(*testing.T){
		func(*testing.T) { <-make(chan int) },
		func(*testing.T) { go time.Sleep(time.Second) },
		func(*testing.T) { select {} },
	} {
		func() {
			defer func() { fmt.Println(recover()) }()
			synctest.Test(t, body)
		}()
	}
}

func TestFailure(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		t.Error("inside")
	})
	t.Error("not reached")
}
