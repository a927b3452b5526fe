//go2ts:describes
package debug

import (
	"os"
	"time"
)

func FreeOSMemory()

//go2ts:unwinds
func PrintStack()

//go2ts:unwinds
func Stack() []byte

func SetGCPercent(percent int) int

func SetMaxStack(bytes int) int

func SetMaxThreads(threads int) int

func SetMemoryLimit(limit int64) int64

func SetPanicOnFault(enabled bool) bool

func SetTraceback(level string)

type BuildInfo struct {
	GoVersion string
	Path      string
	Main      Module
	Deps      []*Module
	Settings  []BuildSetting
}

func (bi *BuildInfo) String() string

func ParseBuildInfo(data string) (bi *BuildInfo, err error)

// It is given the description of the build.
func recordedBuildInfo(description string) (info *BuildInfo, ok bool)

//go2ts:describes recordedBuildInfo
func ReadBuildInfo() (info *BuildInfo, ok bool)

type BuildSetting struct {
	Key, Value string
}

type Module struct {
	Path    string
	Version string
	Sum     string
	Replace *Module
}

type GCStats struct {
	LastGC         time.Time
	NumGC          int64
	PauseTotal     time.Duration
	Pause          []time.Duration
	PauseEnd       []time.Time
	PauseQuantiles []time.Duration
}

func ReadGCStats(stats *GCStats)

type CrashOptions struct{}

func SetCrashOutput(f *os.File, opts CrashOptions) error

//go2ts:unsupported the engine has its own heap snapshots
func WriteHeapDump(fd uintptr)
