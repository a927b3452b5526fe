// Package pprof has no profiles to give, and says so when one is asked for. The engine has its own profiler.
package pprof

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"runtime"
	"slices"
)

func unavailable(profile string) error {
	return fmt.Errorf("pprof: go2ts records no %s profile: %w", profile, errors.ErrUnsupported)
}

func StartCPUProfile(w io.Writer) error  { return unavailable("cpu") }
func StopCPUProfile()                    {}
func WriteHeapProfile(w io.Writer) error { return unavailable("heap") }

type Profile struct {
	name string
	// Nil for the profiles that Go's runtime keeps.
	values map[any]bool
}

var profiles = map[string]*Profile{
	"allocs": {name: "allocs"}, "block": {name: "block"}, "goroutine": {name: "goroutine"},
	"heap": {name: "heap"}, "mutex": {name: "mutex"}, "threadcreate": {name: "threadcreate"},
}

func NewProfile(name string) *Profile {
	if name == "" {
		panic("pprof: NewProfile with empty name")
	}
	if profiles[name] != nil {
		panic("pprof: NewProfile name already in use: " + name)
	}
	profiles[name] = &Profile{name, map[any]bool{}}
	return profiles[name]
}

func Lookup(name string) *Profile { return profiles[name] }

func Profiles() (all []*Profile) {
	for _, name := range slices.Sorted(maps.Keys(profiles)) {
		all = append(all, profiles[name])
	}
	return all
}

func (p *Profile) Name() string { return p.name }

func (p *Profile) Count() int {
	switch p.name {
	case "goroutine":
		return runtime.NumGoroutine()
	case "threadcreate":
		return 1
	}
	return len(p.values)
}

func (p *Profile) Add(value any, skip int) {
	switch {
	case p.name == "":
		panic("pprof: use of uninitialized Profile")
	case p.values == nil:
		panic("pprof: Add called on built-in Profile " + p.name)
	case p.values[value]:
		panic("pprof: Profile.Add of duplicate value")
	}
	p.values[value] = true
}

func (p *Profile) Remove(value any) { delete(p.values, value) }

func (p *Profile) WriteTo(w io.Writer, debug int) error { return unavailable(p.name) }
