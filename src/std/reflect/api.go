//go2ts:inspects
//go2ts:mirrors
package reflect

import (
	"iter"
	"unsafe"
)

type Kind uint

const (
	Invalid Kind = iota
	Bool
	Int
	Int8
	Int16
	Int32
	Int64
	Uint
	Uint8
	Uint16
	Uint32
	Uint64
	Uintptr
	Float32
	Float64
	Complex64
	Complex128
	Array
	Chan
	Func
	Interface
	Map
	Pointer
	Slice
	String
	Struct
	UnsafePointer
)

const Ptr = Pointer

type ChanDir int

const (
	RecvDir ChanDir = 1
	SendDir ChanDir = 2
	BothDir ChanDir = 3
)

type SelectDir int

const (
	SelectSend    SelectDir = 1
	SelectRecv    SelectDir = 2
	SelectDefault SelectDir = 3
)

type StructTag string

type Value struct {
	typ   unsafe.Pointer
	data  unsafe.Pointer
	flags uintptr
}

type MapIter struct {
	m       Value
	entries unsafe.Pointer
}

type rtype struct{ descriptor unsafe.Pointer }

type Method struct {
	Name    string
	PkgPath string
	Type    Type
	Func    Value
	Index   int
}

type SelectCase struct {
	Dir  SelectDir
	Chan Value
	Send Value
}

type SliceHeader struct {
	Data uintptr
	Len  int
	Cap  int
}

type StringHeader struct {
	Data uintptr
	Len  int
}

type StructField struct {
	Name      string
	PkgPath   string
	Type      Type
	Tag       StructTag
	Offset    uintptr
	Index     []int
	Anonymous bool
}

type ValueError struct {
	Method string
	Kind   Kind
}

type Type interface {
	Align() int
	FieldAlign() int
	Method(int) Method
	Methods() iter.Seq[Method]
	MethodByName(string) (Method, bool)
	NumMethod() int
	Name() string
	PkgPath() string
	Size() uintptr
	String() string
	Kind() Kind
	Implements(u Type) bool
	AssignableTo(u Type) bool
	ConvertibleTo(u Type) bool
	Comparable() bool
	Bits() int
	ChanDir() ChanDir
	IsVariadic() bool
	Elem() Type
	Field(i int) StructField
	Fields() iter.Seq[StructField]
	FieldByIndex(index []int) StructField
	FieldByName(name string) (StructField, bool)
	FieldByNameFunc(match func(string) bool) (StructField, bool)
	In(i int) Type
	Ins() iter.Seq[Type]
	Key() Type
	Len() int
	NumField() int
	NumIn() int
	NumOut() int
	Out(i int) Type
	Outs() iter.Seq[Type]
	OverflowComplex(x complex128) bool
	OverflowFloat(x float64) bool
	OverflowInt(x int64) bool
	OverflowUint(x uint64) bool
	CanSeq() bool
	CanSeq2() bool
	common() *rtype
}

func Copy(dst, src Value) int

//go2ts:pure
func DeepEqual(x, y any) bool

//go2ts:blocks
func Select(cases []SelectCase) (chosen int, recv Value, recvOK bool)

//go2ts:nonnil
func Swapper(slice any) func(i, j int)

//go2ts:types T
//go2ts:pure
func TypeAssert[T any](v Value) (T, bool)

//go2ts:pure
func (d ChanDir) String() string

//go2ts:pure
func (k Kind) String() string

//go2ts:pure
func (iter *MapIter) Key() Value

func (iter *MapIter) Next() bool

func (iter *MapIter) Reset(v Value)

//go2ts:pure
func (iter *MapIter) Value() Value

//go2ts:pure
func (m Method) IsExported() bool

//go2ts:calls
//go2ts:pure
func VisibleFields(t Type) []StructField

//go2ts:pure
func (f StructField) IsExported() bool

//go2ts:pure
func (tag StructTag) Get(key string) string

//go2ts:pure
func (tag StructTag) Lookup(key string) (value string, ok bool)

//go2ts:calls
//go2ts:makes rtype
//go2ts:nonnil
//go2ts:pure
func ArrayOf(length int, elem Type) Type

//go2ts:calls
//go2ts:makes rtype
//go2ts:nonnil
//go2ts:pure
func ChanOf(dir ChanDir, t Type) Type

//go2ts:makes rtype
//go2ts:nonnil
//go2ts:pure
func FuncOf(in, out []Type, variadic bool) Type

//go2ts:calls
//go2ts:makes rtype
//go2ts:nonnil
//go2ts:pure
func MapOf(key, elem Type) Type

//go2ts:calls
//go2ts:makes rtype
//go2ts:nonnil
//go2ts:pure
func PointerTo(t Type) Type

//go2ts:calls
//go2ts:makes rtype
//go2ts:nonnil
//go2ts:pure
func PtrTo(t Type) Type

//go2ts:calls
//go2ts:makes rtype
//go2ts:nonnil
//go2ts:pure
func SliceOf(t Type) Type

//go2ts:makes rtype
//go2ts:nonnil
//go2ts:pure
func StructOf(fields []StructField) Type

//go2ts:types T
//go2ts:makes rtype
//go2ts:nonnil
//go2ts:pure
//go2ts:inert
func TypeFor[T any]() Type

//go2ts:makes rtype
//go2ts:pure
//go2ts:inert
func TypeOf(i any) Type

func Append(s Value, x ...Value) Value

func AppendSlice(s, t Value) Value

//go2ts:pure
func Indirect(v Value) Value

//go2ts:calls
//go2ts:pure
//go2ts:makes chan
func MakeChan(typ Type, buffer int) Value

//go2ts:keeps
//go2ts:pure
//go2ts:adapts
func MakeFunc(typ Type, fn func(args []Value) (results []Value)) Value

//go2ts:calls
//go2ts:pure
func MakeMap(typ Type) Value

//go2ts:calls
//go2ts:pure
func MakeMapWithSize(typ Type, n int) Value

//go2ts:calls
//go2ts:pure
func MakeSlice(typ Type, len, cap int) Value

//go2ts:calls
//go2ts:pure
func New(typ Type) Value

//go2ts:calls
//go2ts:pure
//go2ts:unguarded
func NewAt(typ Type, p unsafe.Pointer) Value

//go2ts:calls
//go2ts:pure
func SliceAt(typ Type, p unsafe.Pointer, n int) Value

//go2ts:makes rtype ValueError
//go2ts:pure
func ValueOf(i any) Value

//go2ts:calls
//go2ts:pure
func Zero(typ Type) Value

//go2ts:pure
func (v Value) Addr() Value

//go2ts:pure
func (v Value) Bool() bool

//go2ts:pure
func (v Value) Bytes() []byte

//go2ts:calls *
//go2ts:frames Value.call
func (v Value) Call(in []Value) []Value

//go2ts:calls *
//go2ts:frames Value.call
func (v Value) CallSlice(in []Value) []Value

//go2ts:pure
func (v Value) CanAddr() bool

//go2ts:pure
func (v Value) CanComplex() bool

//go2ts:calls
//go2ts:pure
func (v Value) CanConvert(t Type) bool

//go2ts:pure
func (v Value) CanFloat() bool

//go2ts:pure
func (v Value) CanInt() bool

//go2ts:pure
func (v Value) CanInterface() bool

//go2ts:pure
func (v Value) CanSet() bool

//go2ts:pure
func (v Value) CanUint() bool

//go2ts:pure
func (v Value) Cap() int

func (v Value) Clear()

func (v Value) Close()

//go2ts:pure
func (v Value) Comparable() bool

//go2ts:pure
func (v Value) Complex() complex128

//go2ts:calls
//go2ts:pure
func (v Value) Convert(t Type) Value

//go2ts:pure
func (v Value) Elem() Value

//go2ts:pure
func (v Value) Equal(u Value) bool

//go2ts:pure
func (v Value) Field(i int) Value

//go2ts:pure
func (v Value) FieldByIndex(index []int) Value

//go2ts:pure
func (v Value) FieldByIndexErr(index []int) (Value, error)

//go2ts:pure
func (v Value) FieldByName(name string) Value

//go2ts:pure
func (v Value) FieldByNameFunc(match func(string) bool) Value

//go2ts:nonnil
//go2ts:pure
func (v Value) Fields() iter.Seq2[StructField, Value]

//go2ts:pure
func (v Value) Float() float64

func (v Value) Grow(n int)

//go2ts:pure
func (v Value) Index(i int) Value

//go2ts:pure
func (v Value) Int() int64

//go2ts:pure
func (v Value) Interface() (i any)

//go2ts:unsupported interfaces have no memory layout here
func (v Value) InterfaceData() [2]uintptr

//go2ts:pure
func (v Value) IsNil() bool

//go2ts:pure
func (v Value) IsValid() bool

//go2ts:pure
func (v Value) IsZero() bool

//go2ts:pure
func (v Value) Kind() Kind

//go2ts:pure
func (v Value) Len() int

//go2ts:pure
func (v Value) MapIndex(key Value) Value

//go2ts:pure
func (v Value) MapKeys() []Value

//go2ts:nonnil
//go2ts:pure
func (v Value) MapRange() *MapIter

//go2ts:reflects
//go2ts:pure
func (v Value) Method(i int) Value

//go2ts:reflects
//go2ts:pure
func (v Value) MethodByName(name string) Value

//go2ts:reflects
//go2ts:nonnil
//go2ts:pure
func (v Value) Methods() iter.Seq2[Method, Value]

//go2ts:pure
//go2ts:range 0..length
func (v Value) NumField() int

//go2ts:reflects
//go2ts:pure
//go2ts:range 0..length
func (v Value) NumMethod() int

//go2ts:pure
func (v Value) OverflowComplex(x complex128) bool

//go2ts:pure
func (v Value) OverflowFloat(x float64) bool

//go2ts:pure
func (v Value) OverflowInt(x int64) bool

//go2ts:pure
func (v Value) OverflowUint(x uint64) bool

//go2ts:pure
func (v Value) Pointer() uintptr

//go2ts:blocks channels
func (v Value) Recv() (x Value, ok bool)

//go2ts:blocks channels
func (v Value) Send(x Value)

//go2ts:result blocks channels
//go2ts:nonnil
//go2ts:pure
//go2ts:adapts yield
func (v Value) Seq() iter.Seq[Value]

//go2ts:result blocks channels
//go2ts:nonnil
//go2ts:pure
//go2ts:adapts yield
func (v Value) Seq2() iter.Seq2[Value, Value]

func (v Value) Set(x Value)

func (v Value) SetBool(x bool)

func (v Value) SetBytes(x []byte)

func (v Value) SetCap(n int)

func (v Value) SetComplex(x complex128)

func (v Value) SetFloat(x float64)

func (v Value) SetInt(x int64)

func (v Value) SetIterKey(iter *MapIter)

func (v Value) SetIterValue(iter *MapIter)

func (v Value) SetLen(n int)

func (v Value) SetMapIndex(key, elem Value)

func (v Value) SetPointer(x unsafe.Pointer)

func (v Value) SetString(x string)

func (v Value) SetUint(x uint64)

func (v Value) SetZero()

//go2ts:pure
func (v Value) Slice(i, j int) Value

//go2ts:pure
func (v Value) Slice3(i, j, k int) Value

//go2ts:pure
func (v Value) String() string

//go2ts:polls
func (v Value) TryRecv() (x Value, ok bool)

//go2ts:polls
func (v Value) TrySend(x Value) bool

//go2ts:makes rtype
//go2ts:nonnil
//go2ts:pure
func (v Value) Type() Type

//go2ts:pure
func (v Value) Uint() uint64

//go2ts:pure
func (v Value) UnsafeAddr() uintptr

//go2ts:pure
func (v Value) UnsafePointer() unsafe.Pointer

//go2ts:pure
func (e *ValueError) Error() string

//go2ts:pure
func (t *rtype) Align() int

//go2ts:pure
func (t *rtype) FieldAlign() int

//go2ts:reflects
//go2ts:pure
func (t *rtype) Method(key int) Method

//go2ts:reflects
//go2ts:nonnil
//go2ts:pure
func (t *rtype) Methods() iter.Seq[Method]

//go2ts:reflects
//go2ts:pure
func (t *rtype) MethodByName(key string) (Method, bool)

//go2ts:reflects
//go2ts:pure
func (t *rtype) NumMethod() int

//go2ts:pure
func (t *rtype) Name() string

//go2ts:pure
func (t *rtype) PkgPath() string

//go2ts:pure
func (t *rtype) Size() uintptr

//go2ts:pure
func (t *rtype) String() string

//go2ts:pure
func (t *rtype) Kind() Kind

//go2ts:calls
//go2ts:pure
func (t *rtype) Implements(u Type) bool

//go2ts:calls
//go2ts:pure
func (t *rtype) AssignableTo(u Type) bool

//go2ts:calls
//go2ts:pure
func (t *rtype) ConvertibleTo(u Type) bool

//go2ts:pure
func (t *rtype) Comparable() bool

//go2ts:pure
func (t *rtype) Bits() int

//go2ts:pure
func (t *rtype) ChanDir() ChanDir

//go2ts:pure
func (t *rtype) IsVariadic() bool

//go2ts:nonnil
//go2ts:pure
func (t *rtype) Elem() Type

//go2ts:pure
func (t *rtype) Field(i int) StructField

//go2ts:nonnil
//go2ts:pure
func (t *rtype) Fields() iter.Seq[StructField]

//go2ts:pure
func (t *rtype) FieldByIndex(index []int) StructField

//go2ts:pure
func (t *rtype) FieldByName(name string) (StructField, bool)

//go2ts:pure
func (t *rtype) FieldByNameFunc(match func(key string) bool) (StructField, bool)

//go2ts:nonnil
//go2ts:pure
func (t *rtype) In(i int) Type

//go2ts:nonnil
//go2ts:pure
func (t *rtype) Ins() iter.Seq[Type]

//go2ts:nonnil
//go2ts:pure
func (t *rtype) Key() Type

//go2ts:pure
func (t *rtype) Len() int

//go2ts:pure
func (t *rtype) NumField() int

//go2ts:pure
func (t *rtype) NumIn() int

//go2ts:pure
func (t *rtype) NumOut() int

//go2ts:nonnil
//go2ts:pure
func (t *rtype) Out(i int) Type

//go2ts:nonnil
//go2ts:pure
func (t *rtype) Outs() iter.Seq[Type]

//go2ts:pure
func (t *rtype) OverflowComplex(x complex128) bool

//go2ts:pure
func (t *rtype) OverflowFloat(x float64) bool

//go2ts:pure
func (t *rtype) OverflowInt(x int64) bool

//go2ts:pure
func (t *rtype) OverflowUint(x uint64) bool

//go2ts:pure
func (t *rtype) CanSeq() bool

//go2ts:pure
func (t *rtype) CanSeq2() bool

//go2ts:pure
func (t *rtype) common() *rtype

// The rest are for //go:linkname. Where a parameter is any, each library declares a type of its own.

//go2ts:calls
//go2ts:unguarded
func unsafe_New(t unsafe.Pointer) unsafe.Pointer

//go2ts:calls
//go2ts:unguarded
func unsafe_NewArray(t unsafe.Pointer, length int) unsafe.Pointer

//go2ts:calls
//go2ts:unguarded
func typedmemmove(t, dst, src unsafe.Pointer)

//go2ts:calls
//go2ts:unguarded
func typedmemclr(t, dst unsafe.Pointer)

//go2ts:calls
//go2ts:unguarded
func typedslicecopy(t unsafe.Pointer, dst, src any) int

//go2ts:calls
//go2ts:unguarded
func ifaceE2I(t unsafe.Pointer, src any, dst unsafe.Pointer)

//go2ts:calls
//go2ts:unguarded
func makemap(t unsafe.Pointer, capacity int) unsafe.Pointer

//go2ts:calls
//go2ts:unguarded
func maplen(m unsafe.Pointer) int

//go2ts:calls
//go2ts:unguarded
func mapassign(t, m, key, elem unsafe.Pointer)

//go2ts:calls
//go2ts:unguarded
func mapaccess(t, m, key unsafe.Pointer) unsafe.Pointer

//go2ts:calls
//go2ts:unguarded
func mapiterinit(t, m unsafe.Pointer, iterator any)

//go2ts:calls
//go2ts:unguarded
func mapiternext(iterator any)
