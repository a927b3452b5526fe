//go2ts:text whole
//go2ts:stores given
package runtime

import "unsafe"

const Compiler = "gc"

const GOARCH string = "wasm"

const GOOS string = "js"

//go2ts:settable
var MemProfileRate int

type Error interface {
	error
	RuntimeError()
}

type PanicNilError struct{ _ [0]*PanicNilError }

func (*PanicNilError) Error() string
func (*PanicNilError) RuntimeError()

type TypeAssertionError struct{ text string }

func (e *TypeAssertionError) Error() string
func (*TypeAssertionError) RuntimeError()

//go2ts:blocks
func Gosched()

//go2ts:unwinds
func Goexit()

func GOMAXPROCS(n int) int

func SetDefaultGOMAXPROCS()

func LockOSThread()

func UnlockOSThread()

//go2ts:pure
func NumCPU() int

//go2ts:pure
func NumCgoCall() int64

//go2ts:polls
func NumGoroutine() int

//go2ts:pure
func GOROOT() string

//go2ts:pure
func Version() string

//go2ts:polls
func GC()

//go2ts:calls
//go2ts:pure
func KeepAlive(x any)

//go2ts:calls
func SetFinalizer(obj any, finalizer any)

type Cleanup struct{ id uint64 }

//go2ts:keeps
func AddCleanup[T, S any](ptr *T, cleanup func(S), arg S) Cleanup

func (c Cleanup) Stop()

type Pinner struct{ pinner *int }

//go2ts:calls
func (p *Pinner) Pin(pointer any)

func (p *Pinner) Unpin()

type MemStats struct {
	Alloc         uint64
	TotalAlloc    uint64
	Sys           uint64
	Lookups       uint64
	Mallocs       uint64
	Frees         uint64
	HeapAlloc     uint64
	HeapSys       uint64
	HeapIdle      uint64
	HeapInuse     uint64
	HeapReleased  uint64
	HeapObjects   uint64
	StackInuse    uint64
	StackSys      uint64
	MSpanInuse    uint64
	MSpanSys      uint64
	MCacheInuse   uint64
	MCacheSys     uint64
	BuckHashSys   uint64
	GCSys         uint64
	OtherSys      uint64
	NextGC        uint64
	LastGC        uint64
	PauseTotalNs  uint64
	PauseNs       [256]uint64
	PauseEnd      [256]uint64
	NumGC         uint32
	NumForcedGC   uint32
	GCCPUFraction float64
	EnableGC      bool
	DebugGC       bool
	BySize        [61]struct {
		Size    uint32
		Mallocs uint64
		Frees   uint64
	}
}

func ReadMemStats(m *MemStats)

//go2ts:unwinds
func Caller(skip int) (pc uintptr, file string, line int, ok bool)

//go2ts:unwinds
func Callers(skip int, pc []uintptr) int

//go2ts:unwinds
func Stack(buf []byte, all bool) int

type Frame struct {
	PC       uintptr
	Func     *Func
	Function string
	File     string
	Line     int
	Entry    uintptr
}

type Frames struct{ callers []uintptr }

//go2ts:nonnil
func CallersFrames(callers []uintptr) *Frames

func (ci *Frames) Next() (frame Frame, more bool)

type Func struct{ opaque struct{} }

func FuncForPC(pc uintptr) *Func

func (f *Func) Entry() uintptr

func (f *Func) FileLine(pc uintptr) (file string, line int)

//go2ts:nilsafe
func (f *Func) Name() string

//go2ts:unsupported JavaScript has its own debuggers and profilers
func Breakpoint()

func SetBlockProfileRate(rate int)

func SetCPUProfileRate(hz int)

func SetMutexProfileFraction(rate int) int

func ReadTrace() (buf []byte)

func StartTrace() error

func StopTrace()

func CPUProfile() []byte

//go2ts:unsupported there is no cgo
func SetCgoTraceback(version int, traceback, context, symbolizer unsafe.Pointer)

type StackRecord struct{ Stack0 [32]uintptr }

func (r *StackRecord) Stack() []uintptr

type BlockProfileRecord struct {
	Count  int64
	Cycles int64
	StackRecord
}

type MemProfileRecord struct {
	AllocBytes, FreeBytes     int64
	AllocObjects, FreeObjects int64
	Stack0                    [32]uintptr
}

func (r *MemProfileRecord) InUseBytes() int64
func (r *MemProfileRecord) InUseObjects() int64
func (r *MemProfileRecord) Stack() []uintptr

func BlockProfile(p []BlockProfileRecord) (n int, ok bool)
func GoroutineProfile(p []StackRecord) (n int, ok bool)
func MemProfile(p []MemProfileRecord, inuseZero bool) (n int, ok bool)
func MutexProfile(p []BlockProfileRecord) (n int, ok bool)
func ThreadCreateProfile(p []StackRecord) (n int, ok bool)
