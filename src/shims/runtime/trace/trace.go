// Package trace cannot start a trace, so its annotations do what Go's do while none is running.
package trace

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"
)

func unavailable() error {
	return fmt.Errorf("trace: go2ts records no execution trace: %w", errors.ErrUnsupported)
}

func Start(w io.Writer) error { return unavailable() }
func Stop()                   {}
func IsEnabled() bool         { return false }

func Log(ctx context.Context, category, message string)              {}
func Logf(ctx context.Context, category, format string, args ...any) {}

type Task struct{ _ uint64 }

func NewTask(pctx context.Context, taskType string) (ctx context.Context, task *Task) {
	task = new(Task)
	return context.WithValue(pctx, taskKey{}, task), task
}

type taskKey struct{}

func (t *Task) End() {}

type Region struct{ _ uint64 }

func StartRegion(ctx context.Context, regionType string) *Region   { return new(Region) }
func WithRegion(ctx context.Context, regionType string, fn func()) { fn() }
func (r *Region) End()                                             {}

type FlightRecorderConfig struct {
	MinAge   time.Duration
	MaxBytes uint64
}

type FlightRecorder struct{ config FlightRecorderConfig }

func NewFlightRecorder(cfg FlightRecorderConfig) *FlightRecorder { return &FlightRecorder{cfg} }

func (fr *FlightRecorder) Start() error                             { return unavailable() }
func (fr *FlightRecorder) Stop()                                    {}
func (fr *FlightRecorder) Enabled() bool                            { return false }
func (fr *FlightRecorder) WriteTo(w io.Writer) (n int64, err error) { return 0, unavailable() }
