package synctest

import (
	"testing"
	"time"
)

//go2ts:blocks
//go2ts:spawns
func Test(t *testing.T, f func(*testing.T))

//go2ts:blocks
func Wait()

//go2ts:blocks
func Sleep(d time.Duration)
