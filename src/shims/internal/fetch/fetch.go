// Package fetch gives net/http the host's fetch. Header fields are names and values in turn, and a failure is its text.
package fetch

// Exchange numbers a request and its response, until Abort.
type Exchange = int

//go2ts:pure
//go2ts:spawns
func Start(method, url string, fields []string, body []byte) Exchange

//go2ts:pure
//go2ts:blocks
func Response(e Exchange) (status int, fields []string, failure string)

// Read gives no bytes at the end of the body.
//
//go2ts:stores given
//go2ts:blocks
func Read(e Exchange, p []byte) (n int, failure string)

//go2ts:pure
func Abort(e Exchange)
