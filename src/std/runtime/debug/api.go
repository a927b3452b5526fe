package debug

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
