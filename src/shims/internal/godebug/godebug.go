// Package godebug reads settings from the program's defaults and the GODEBUG environment variable.
package godebug

import (
	"os"
	"strings"
)

// The compiler puts those of go.mod and //go:debug here.
const defaults = ""

type Setting struct{ name string }

func New(name string) *Setting { return &Setting{name} }

func (s *Setting) Name() string       { return strings.TrimPrefix(s.name, "#") }
func (s *Setting) Undocumented() bool { return strings.HasPrefix(s.name, "#") }
func (s *Setting) String() string     { return s.Name() + "=" + s.Value() }

// IncNonDefault only feeds runtime/metrics, which is absent.
func (s *Setting) IncNonDefault() {}

// Value gives the last value listed for the setting.
func (s *Setting) Value() (value string) {
	for _, entry := range strings.Split(defaults+","+os.Getenv("GODEBUG"), ",") {
		if rest, ok := strings.CutPrefix(entry, s.Name()+"="); ok {
			value = rest
		}
	}
	return value
}
