package signal

import (
	"context"
	"os"
)

//go2ts:calls
func Ignore(sig ...os.Signal)

//go2ts:calls
func Ignored(sig os.Signal) bool

//go2ts:calls
//go2ts:spawns
func Notify(c chan<- os.Signal, sig ...os.Signal)

//go2ts:calls Done Err Value
//go2ts:spawns
//go2ts:nonnil
func NotifyContext(parent context.Context, signals ...os.Signal) (ctx context.Context, stop context.CancelFunc)

//go2ts:calls
func Reset(sig ...os.Signal)
func Stop(c chan<- os.Signal)
