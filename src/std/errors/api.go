//go2ts:text whole
//go2ts:stores given
package errors

var ErrUnsupported error

type errorString struct{ s string }

//go2ts:pure
func (e *errorString) Error() string

type joinError struct{ errs []error }

//go2ts:calls Error
//go2ts:pure
func (e *joinError) Error() string

//go2ts:pure
func (e *joinError) Unwrap() []error

//go2ts:makes errorString
//go2ts:nonnil
//go2ts:pure
//go2ts:inert
//go2ts:sentinel
func New(text string) error

//go2ts:calls
//go2ts:makes joinError
//go2ts:pure
func Join(errs ...error) error

//go2ts:calls Unwrap
//go2ts:pure
func Unwrap(err error) error

//go2ts:calls Is Unwrap
//go2ts:pure
func Is(err, target error) bool

//go2ts:calls As Unwrap
func As(err error, target any) bool

//go2ts:calls As Unwrap
//go2ts:types E
//go2ts:pure
func AsType[E error](err error) (E, bool)
