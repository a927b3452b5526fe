package metrics

import (
	"runtime"
	"slices"
)

var measured = map[string]func() int{
	"/sched/gomaxprocs:threads":    func() int { return runtime.GOMAXPROCS(0) },
	"/sched/goroutines:goroutines": runtime.NumGoroutine,
}

func All() []Description {
	return slices.DeleteFunc(slices.Clone(allDesc), func(d Description) bool { return measured[d.Name] == nil })
}

// Read gives KindBad for the rest, as Go does for a metric that its release lacks.
func Read(m []Sample) {
	for i := range m {
		m[i].Value = Value{}
		if measure := measured[m[i].Name]; measure != nil {
			m[i].Value = Value{kind: KindUint64, scalar: uint64(measure())}
		}
	}
}
