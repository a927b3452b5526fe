//go2ts:inspects
package json

import (
	"bytes"
	"io"
	"reflect"
)

//go2ts:calls MarshalJSON MarshalText AppendText IsZero Error
//go2ts:makes MarshalerError UnsupportedTypeError UnsupportedValueError SyntaxError
//go2ts:stores given
func Marshal(v any) ([]byte, error)

//go2ts:calls MarshalJSON MarshalText AppendText IsZero Error
//go2ts:makes MarshalerError UnsupportedTypeError UnsupportedValueError SyntaxError
//go2ts:stores given
func MarshalIndent(v any, prefix, indent string) ([]byte, error)

//go2ts:calls UnmarshalJSON UnmarshalText
//go2ts:makes InvalidUnmarshalError UnmarshalTypeError SyntaxError
func Unmarshal(data []byte, v any) error

//go2ts:pure
func Valid(data []byte) bool

//go2ts:makes SyntaxError
func Compact(dst *bytes.Buffer, src []byte) error

//go2ts:makes SyntaxError
func Indent(dst *bytes.Buffer, src []byte, prefix, indent string) error

func HTMLEscape(dst *bytes.Buffer, src []byte)

type Marshaler interface {
	MarshalJSON() ([]byte, error)
}

type Unmarshaler interface {
	UnmarshalJSON([]byte) error
}

type Number string

func (n Number) Float64() (float64, error)
func (n Number) Int64() (int64, error)
func (n Number) String() string

type RawMessage []byte

func (m RawMessage) MarshalJSON() ([]byte, error)
func (m *RawMessage) UnmarshalJSON(data []byte) error

//go2ts:since 27
func (m RawMessage) String() string

type Token any

type Delim rune

func (d Delim) String() string

type Decoder struct {
	r   io.Reader
	buf []byte
}

//go2ts:keeps
//go2ts:nonnil
func NewDecoder(r io.Reader) *Decoder

//go2ts:calls Read UnmarshalJSON UnmarshalText
//go2ts:makes InvalidUnmarshalError UnmarshalTypeError SyntaxError Number
func (dec *Decoder) Decode(v any) error

//go2ts:calls Read
func (dec *Decoder) More() bool

//go2ts:calls Read
//go2ts:makes UnmarshalTypeError SyntaxError Delim Number
func (dec *Decoder) Token() (Token, error)

//go2ts:nonnil
func (dec *Decoder) Buffered() io.Reader

func (dec *Decoder) DisallowUnknownFields()
func (dec *Decoder) InputOffset() int64
func (dec *Decoder) UseNumber()

//go2ts:stores given
type Encoder struct {
	w   io.Writer
	buf []byte
	_   [4]int
}

//go2ts:keeps
//go2ts:nonnil
func NewEncoder(w io.Writer) *Encoder

//go2ts:calls Write MarshalJSON MarshalText AppendText IsZero Error
//go2ts:makes MarshalerError UnsupportedTypeError UnsupportedValueError SyntaxError
func (enc *Encoder) Encode(v any) error

func (enc *Encoder) SetEscapeHTML(on bool)
func (enc *Encoder) SetIndent(prefix, indent string)

type InvalidUTF8Error struct {
	S string
}

func (e *InvalidUTF8Error) Error() string

type InvalidUnmarshalError struct {
	Type reflect.Type
}

func (e *InvalidUnmarshalError) Error() string

type MarshalerError struct {
	Type       reflect.Type
	Err        error
	sourceFunc string
}

//go2ts:calls Error
func (e *MarshalerError) Error() string

func (e *MarshalerError) Unwrap() error

type SyntaxError struct {
	msg    string
	Offset int64
}

func (e *SyntaxError) Error() string

type UnmarshalFieldError struct {
	Key   string
	Type  reflect.Type
	Field reflect.StructField
}

func (e *UnmarshalFieldError) Error() string

type UnmarshalTypeError struct {
	Value  string
	Type   reflect.Type
	Offset int64
	Struct string
	Field  string
}

//go2ts:since 27
type UnmarshalTypeError struct {
	Value  string
	Type   reflect.Type
	Offset int64
	Struct string
	Field  string
	Err    error
}

func (e *UnmarshalTypeError) Error() string

//go2ts:since 27
//go2ts:calls Error
func (e *UnmarshalTypeError) Error() string

//go2ts:since 27
func (e *UnmarshalTypeError) Unwrap() error

type UnsupportedTypeError struct {
	Type reflect.Type
}

func (e *UnsupportedTypeError) Error() string

type UnsupportedValueError struct {
	Value reflect.Value
	Str   string
}

func (e *UnsupportedValueError) Error() string
