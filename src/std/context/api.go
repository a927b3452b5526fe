//go2ts:text whole
//go2ts:stores given
//go2ts:signals
package context

import "time"

type Context interface {
	Deadline() (deadline time.Time, ok bool)
	Done() <-chan struct{}
	Err() error
	Value(key any) any
}

type CancelFunc func()

type CancelCauseFunc func(cause error)

var Canceled error

var DeadlineExceeded error

type deadlineExceededError struct{}

func (deadlineExceededError) Error() string
func (deadlineExceededError) Temporary() bool
func (deadlineExceededError) Timeout() bool

type backgroundCtx struct{}

//go2ts:calls
func (backgroundCtx) Deadline() (deadline time.Time, ok bool)

//go2ts:calls
func (backgroundCtx) Done() <-chan struct{}

//go2ts:calls
func (backgroundCtx) Err() error

//go2ts:calls
func (backgroundCtx) String() string

//go2ts:calls
//go2ts:stores given
func (backgroundCtx) Value(key any) any

type cancelCtx struct{ parent Context }

//go2ts:calls Deadline
func (*cancelCtx) Deadline() (deadline time.Time, ok bool)

//go2ts:calls
func (*cancelCtx) Done() <-chan struct{}

//go2ts:calls
//go2ts:polls
func (*cancelCtx) Err() error

//go2ts:calls String
func (*cancelCtx) String() string

//go2ts:calls Value
//go2ts:stores given
func (*cancelCtx) Value(key any) any

type valueCtx struct{ parent Context }

//go2ts:calls Deadline
func (*valueCtx) Deadline() (deadline time.Time, ok bool)

//go2ts:calls Done
func (*valueCtx) Done() <-chan struct{}

//go2ts:calls Err
func (*valueCtx) Err() error

//go2ts:calls String
func (*valueCtx) String() string

//go2ts:calls Value
//go2ts:stores given
func (*valueCtx) Value(key any) any

//go2ts:makes backgroundCtx
//go2ts:nonnil
//go2ts:pure
func Background() Context

//go2ts:makes backgroundCtx
//go2ts:nonnil
//go2ts:pure
func TODO() Context

//go2ts:calls Err Value
func Cause(c Context) error

//go2ts:calls
//go2ts:makes valueCtx
//go2ts:nonnil
//go2ts:pure
func WithValue(parent Context, key, val any) Context

//go2ts:calls
//go2ts:makes cancelCtx
//go2ts:nonnil
//go2ts:pure
func WithoutCancel(parent Context) Context

//go2ts:calls AfterFunc Done Err Value
//go2ts:makes cancelCtx
//go2ts:nonnil
func WithCancel(parent Context) (ctx Context, cancel CancelFunc)

//go2ts:calls AfterFunc Done Err Value
//go2ts:makes cancelCtx
//go2ts:nonnil
func WithCancelCause(parent Context) (ctx Context, cancel CancelCauseFunc)

//go2ts:calls AfterFunc Done Err Value Deadline
//go2ts:makes cancelCtx deadlineExceededError
//go2ts:nonnil
//go2ts:spawns
func WithDeadline(parent Context, d time.Time) (Context, CancelFunc)

//go2ts:calls AfterFunc Done Err Value Deadline
//go2ts:makes cancelCtx deadlineExceededError
//go2ts:nonnil
//go2ts:spawns
func WithDeadlineCause(parent Context, d time.Time, cause error) (Context, CancelFunc)

//go2ts:calls AfterFunc Done Err Value Deadline
//go2ts:makes cancelCtx deadlineExceededError
//go2ts:nonnil
//go2ts:spawns
func WithTimeout(parent Context, timeout time.Duration) (Context, CancelFunc)

//go2ts:calls AfterFunc Done Err Value Deadline
//go2ts:makes cancelCtx deadlineExceededError
//go2ts:nonnil
//go2ts:spawns
func WithTimeoutCause(parent Context, timeout time.Duration, cause error) (Context, CancelFunc)

//go2ts:calls AfterFunc Done Err Value
//go2ts:keeps
//go2ts:nonnil
//go2ts:spawns
func AfterFunc(ctx Context, f func()) (stop func() bool)
