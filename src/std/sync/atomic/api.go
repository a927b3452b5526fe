//go2ts:text whole
//go2ts:stores given
//go2ts:signals
//go2ts:synchronizes
package atomic

import "unsafe"

//go2ts:polls result
func AddInt32(addr *int32, delta int32) (new int32)

//go2ts:polls result
func AndInt32(addr *int32, mask int32) (old int32)

//go2ts:polls result
func OrInt32(addr *int32, mask int32) (old int32)

//go2ts:polls
//go2ts:swaps
func CompareAndSwapInt32(addr *int32, old, new int32) (swapped bool)

//go2ts:polls
//go2ts:pure
func LoadInt32(addr *int32) (val int32)

func StoreInt32(addr *int32, val int32)

//go2ts:polls
func SwapInt32(addr *int32, new int32) (old int32)

//go2ts:polls result
func AddInt64(addr *int64, delta int64) (new int64)

//go2ts:polls result
func AndInt64(addr *int64, mask int64) (old int64)

//go2ts:polls result
func OrInt64(addr *int64, mask int64) (old int64)

//go2ts:polls
//go2ts:swaps
func CompareAndSwapInt64(addr *int64, old, new int64) (swapped bool)

//go2ts:polls
//go2ts:pure
func LoadInt64(addr *int64) (val int64)

func StoreInt64(addr *int64, val int64)

//go2ts:polls
func SwapInt64(addr *int64, new int64) (old int64)

//go2ts:polls result
func AddUint32(addr *uint32, delta uint32) (new uint32)

//go2ts:polls result
func AndUint32(addr *uint32, mask uint32) (old uint32)

//go2ts:polls result
func OrUint32(addr *uint32, mask uint32) (old uint32)

//go2ts:polls
//go2ts:swaps
func CompareAndSwapUint32(addr *uint32, old, new uint32) (swapped bool)

//go2ts:polls
//go2ts:pure
func LoadUint32(addr *uint32) (val uint32)

func StoreUint32(addr *uint32, val uint32)

//go2ts:polls
func SwapUint32(addr *uint32, new uint32) (old uint32)

//go2ts:polls result
func AddUint64(addr *uint64, delta uint64) (new uint64)

//go2ts:polls result
func AndUint64(addr *uint64, mask uint64) (old uint64)

//go2ts:polls result
func OrUint64(addr *uint64, mask uint64) (old uint64)

//go2ts:polls
//go2ts:swaps
func CompareAndSwapUint64(addr *uint64, old, new uint64) (swapped bool)

//go2ts:polls
//go2ts:pure
func LoadUint64(addr *uint64) (val uint64)

func StoreUint64(addr *uint64, val uint64)

//go2ts:polls
func SwapUint64(addr *uint64, new uint64) (old uint64)

//go2ts:polls result
func AddUintptr(addr *uintptr, delta uintptr) (new uintptr)

//go2ts:polls result
func AndUintptr(addr *uintptr, mask uintptr) (old uintptr)

//go2ts:polls result
func OrUintptr(addr *uintptr, mask uintptr) (old uintptr)

//go2ts:polls
//go2ts:swaps
func CompareAndSwapUintptr(addr *uintptr, old, new uintptr) (swapped bool)

//go2ts:polls
//go2ts:pure
func LoadUintptr(addr *uintptr) (val uintptr)

func StoreUintptr(addr *uintptr, val uintptr)

//go2ts:polls
func SwapUintptr(addr *uintptr, new uintptr) (old uintptr)

//go2ts:polls
//go2ts:swaps
func CompareAndSwapPointer(addr *unsafe.Pointer, old, new unsafe.Pointer) (swapped bool)

//go2ts:polls
//go2ts:pure
func LoadPointer(addr *unsafe.Pointer) (val unsafe.Pointer)

func StorePointer(addr *unsafe.Pointer, val unsafe.Pointer)

//go2ts:polls
func SwapPointer(addr *unsafe.Pointer, new unsafe.Pointer) (old unsafe.Pointer)

type Int32 struct{ v int32 }

//go2ts:polls result
func (x *Int32) Add(delta int32) (new int32)

//go2ts:polls result
func (x *Int32) And(mask int32) (old int32)

//go2ts:polls result
func (x *Int32) Or(mask int32) (old int32)

//go2ts:polls
//go2ts:swaps
func (x *Int32) CompareAndSwap(old, new int32) (swapped bool)

//go2ts:polls
//go2ts:pure
func (x *Int32) Load() int32

func (x *Int32) Store(val int32)

//go2ts:polls
func (x *Int32) Swap(new int32) (old int32)

type Int64 struct{ v int64 }

//go2ts:polls result
func (x *Int64) Add(delta int64) (new int64)

//go2ts:polls result
func (x *Int64) And(mask int64) (old int64)

//go2ts:polls result
func (x *Int64) Or(mask int64) (old int64)

//go2ts:polls
//go2ts:swaps
func (x *Int64) CompareAndSwap(old, new int64) (swapped bool)

//go2ts:polls
//go2ts:pure
func (x *Int64) Load() int64

func (x *Int64) Store(val int64)

//go2ts:polls
func (x *Int64) Swap(new int64) (old int64)

type Uint32 struct{ v uint32 }

//go2ts:polls result
func (x *Uint32) Add(delta uint32) (new uint32)

//go2ts:polls result
func (x *Uint32) And(mask uint32) (old uint32)

//go2ts:polls result
func (x *Uint32) Or(mask uint32) (old uint32)

//go2ts:polls
//go2ts:swaps
func (x *Uint32) CompareAndSwap(old, new uint32) (swapped bool)

//go2ts:polls
//go2ts:pure
func (x *Uint32) Load() uint32

func (x *Uint32) Store(val uint32)

//go2ts:polls
func (x *Uint32) Swap(new uint32) (old uint32)

type Uint64 struct{ v uint64 }

//go2ts:polls result
func (x *Uint64) Add(delta uint64) (new uint64)

//go2ts:polls result
func (x *Uint64) And(mask uint64) (old uint64)

//go2ts:polls result
func (x *Uint64) Or(mask uint64) (old uint64)

//go2ts:polls
//go2ts:swaps
func (x *Uint64) CompareAndSwap(old, new uint64) (swapped bool)

//go2ts:polls
//go2ts:pure
func (x *Uint64) Load() uint64

func (x *Uint64) Store(val uint64)

//go2ts:polls
func (x *Uint64) Swap(new uint64) (old uint64)

type Uintptr struct{ v uintptr }

//go2ts:polls result
func (x *Uintptr) Add(delta uintptr) (new uintptr)

//go2ts:polls result
func (x *Uintptr) And(mask uintptr) (old uintptr)

//go2ts:polls result
func (x *Uintptr) Or(mask uintptr) (old uintptr)

//go2ts:polls
//go2ts:swaps
func (x *Uintptr) CompareAndSwap(old, new uintptr) (swapped bool)

//go2ts:polls
//go2ts:pure
func (x *Uintptr) Load() uintptr

func (x *Uintptr) Store(val uintptr)

//go2ts:polls
func (x *Uintptr) Swap(new uintptr) (old uintptr)

type Bool struct{ v uint32 }

//go2ts:polls
//go2ts:swaps
func (x *Bool) CompareAndSwap(old, new bool) (swapped bool)

//go2ts:polls
//go2ts:pure
func (x *Bool) Load() bool

func (x *Bool) Store(val bool)

//go2ts:polls
func (x *Bool) Swap(new bool) (old bool)

type Pointer[T any] struct{ v *T }

//go2ts:polls
//go2ts:swaps
func (x *Pointer[T]) CompareAndSwap(old, new *T) (swapped bool)

//go2ts:polls
//go2ts:pure
func (x *Pointer[T]) Load() *T

func (x *Pointer[T]) Store(val *T)

//go2ts:polls
func (x *Pointer[T]) Swap(new *T) (old *T)

//go2ts:calls
//go2ts:stores given
type Value struct{ v any }

//go2ts:polls
//go2ts:swaps
func (x *Value) CompareAndSwap(old, new any) (swapped bool)

//go2ts:polls
//go2ts:pure
func (x *Value) Load() any

func (x *Value) Store(val any)

//go2ts:polls
func (x *Value) Swap(new any) (old any)
