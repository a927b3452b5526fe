package testing

import (
	"context"
	"io"
	"time"
)

func Init()

func Short() bool

func Testing() bool

func Verbose() bool

func CoverMode() string

func Coverage() float64

//go2ts:keeps
func AllocsPerRun(runs int, f func()) (avg float64)

type InternalTest struct {
	Name string
	F    func(*T)
}

type InternalBenchmark struct {
	Name string
	F    func(b *B)
}

type InternalFuzzTarget struct {
	Name string
	Fn   func(f *F)
}

type InternalExample struct {
	Name      string
	F         func()
	Output    string
	Unordered bool
}

type M struct{ tests []InternalTest }

//go2ts:keeps
//go2ts:nonnil
func MainStart(deps any, tests []InternalTest, benchmarks []InternalBenchmark, fuzzTargets []InternalFuzzTarget, examples []InternalExample) *M

//go2ts:blocks
func (m *M) Run() (code int)

//go2ts:blocks
func RunTests(matchString func(pat, str string) (bool, error), tests []InternalTest) (ok bool)

//go2ts:blocks
func Main(matchString func(pat, str string) (bool, error), tests []InternalTest, benchmarks []InternalBenchmark, examples []InternalExample)

type outputWriter struct{ partial string }

func (w *outputWriter) Write(p []byte) (int, error)

type TB interface {
	ArtifactDir() string
	Attr(key, value string)
	Chdir(dir string)
	Cleanup(f func())
	Context() context.Context
	Error(args ...any)
	Errorf(format string, args ...any)
	Fail()
	FailNow()
	Failed() bool
	Fatal(args ...any)
	Fatalf(format string, args ...any)
	Helper()
	Log(args ...any)
	Logf(format string, args ...any)
	Name() string
	Output() io.Writer
	Setenv(key, value string)
	Skip(args ...any)
	SkipNow()
	Skipf(format string, args ...any)
	Skipped() bool
	TempDir() string
	private()
}

type T struct {
	cleanups []func()
}

func (t *T) Deadline() (deadline time.Time, ok bool)

//go2ts:blocks
//go2ts:spawns
func (t *T) Parallel()

//go2ts:blocks
func (t *T) Run(name string, f func(t *T)) bool

func (*T) ArtifactDir() string

func (*T) Attr(key, value string)

func (*T) Chdir(dir string)

//go2ts:keeps
func (*T) Cleanup(f func())

//go2ts:nonnil
func (*T) Context() context.Context

//go2ts:calls String Error Format GoString
func (*T) Error(args ...any)

//go2ts:calls String Error Format GoString
func (*T) Errorf(format string, args ...any)

func (*T) Fail()

func (*T) FailNow()

func (*T) Failed() bool

//go2ts:calls String Error Format GoString
func (*T) Fatal(args ...any)

//go2ts:calls String Error Format GoString
func (*T) Fatalf(format string, args ...any)

func (*T) Helper()

//go2ts:calls String Error Format GoString
func (*T) Log(args ...any)

//go2ts:calls String Error Format GoString
func (*T) Logf(format string, args ...any)

func (*T) Name() string

//go2ts:makes outputWriter
//go2ts:nonnil
func (*T) Output() io.Writer

func (*T) Setenv(key, value string)

//go2ts:calls String Error Format GoString
func (*T) Skip(args ...any)

func (*T) SkipNow()

//go2ts:calls String Error Format GoString
func (*T) Skipf(format string, args ...any)

func (*T) Skipped() bool

func (*T) TempDir() string

func (*T) private()

type F struct {
	cleanups []func()
}

//go2ts:calls
func (f *F) Add(args ...any)

//go2ts:blocks
func (f *F) Fuzz(ff any)

func (*F) ArtifactDir() string

func (*F) Attr(key, value string)

func (*F) Chdir(dir string)

//go2ts:keeps
func (*F) Cleanup(f func())

//go2ts:nonnil
func (*F) Context() context.Context

//go2ts:calls String Error Format GoString
func (*F) Error(args ...any)

//go2ts:calls String Error Format GoString
func (*F) Errorf(format string, args ...any)

func (*F) Fail()

func (*F) FailNow()

func (*F) Failed() bool

//go2ts:calls String Error Format GoString
func (*F) Fatal(args ...any)

//go2ts:calls String Error Format GoString
func (*F) Fatalf(format string, args ...any)

func (*F) Helper()

//go2ts:calls String Error Format GoString
func (*F) Log(args ...any)

//go2ts:calls String Error Format GoString
func (*F) Logf(format string, args ...any)

func (*F) Name() string

//go2ts:makes outputWriter
//go2ts:nonnil
func (*F) Output() io.Writer

func (*F) Setenv(key, value string)

//go2ts:calls String Error Format GoString
func (*F) Skip(args ...any)

func (*F) SkipNow()

//go2ts:calls String Error Format GoString
func (*F) Skipf(format string, args ...any)

func (*F) Skipped() bool

func (*F) TempDir() string

func (*F) private()

type B struct {
	N        int
	cleanups []func()
}

func (b *B) Elapsed() time.Duration

func (b *B) Loop() bool

func (b *B) ReportAllocs()

func (b *B) ReportMetric(n float64, unit string)

func (b *B) ResetTimer()

//go2ts:blocks
func (b *B) Run(name string, f func(b *B)) bool

//go2ts:blocks
//go2ts:spawns
func (b *B) RunParallel(body func(*PB))

func (b *B) SetBytes(n int64)

func (b *B) SetParallelism(p int)

func (b *B) StartTimer()

func (b *B) StopTimer()

func (*B) ArtifactDir() string

func (*B) Attr(key, value string)

func (*B) Chdir(dir string)

//go2ts:keeps
func (*B) Cleanup(f func())

//go2ts:nonnil
func (*B) Context() context.Context

//go2ts:calls String Error Format GoString
func (*B) Error(args ...any)

//go2ts:calls String Error Format GoString
func (*B) Errorf(format string, args ...any)

func (*B) Fail()

func (*B) FailNow()

func (*B) Failed() bool

//go2ts:calls String Error Format GoString
func (*B) Fatal(args ...any)

//go2ts:calls String Error Format GoString
func (*B) Fatalf(format string, args ...any)

func (*B) Helper()

//go2ts:calls String Error Format GoString
func (*B) Log(args ...any)

//go2ts:calls String Error Format GoString
func (*B) Logf(format string, args ...any)

func (*B) Name() string

//go2ts:makes outputWriter
//go2ts:nonnil
func (*B) Output() io.Writer

func (*B) Setenv(key, value string)

//go2ts:calls String Error Format GoString
func (*B) Skip(args ...any)

func (*B) SkipNow()

//go2ts:calls String Error Format GoString
func (*B) Skipf(format string, args ...any)

func (*B) Skipped() bool

func (*B) TempDir() string

func (*B) private()

type PB struct{ remaining *int }

func (pb *PB) Next() bool

//go2ts:blocks
func Benchmark(f func(b *B)) BenchmarkResult

type BenchmarkResult struct {
	N         int
	T         time.Duration
	Bytes     int64
	MemAllocs uint64
	MemBytes  uint64
	Extra     map[string]float64
}

func (r BenchmarkResult) AllocedBytesPerOp() int64

func (r BenchmarkResult) AllocsPerOp() int64

func (r BenchmarkResult) MemString() string

func (r BenchmarkResult) NsPerOp() int64

func (r BenchmarkResult) String() string
