//go2ts:stores given
package rand

import "io"

//go2ts:settable
//go2ts:makes reader
var Reader io.Reader

//go2ts:calls Read Error
func Read(b []byte) (n int, err error)

//go2ts:calls Read Error
func Text() string

type reader struct{}

func (r *reader) Read(b []byte) (n int, err error)
