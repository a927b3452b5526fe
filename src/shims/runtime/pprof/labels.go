package pprof

import (
	"context"
	"maps"
	"slices"
)

type LabelSet struct{ pairs []string }

type labelsKey struct{}

func labelsOf(ctx context.Context) map[string]string {
	labels, _ := ctx.Value(labelsKey{}).(map[string]string)
	return labels
}

func Labels(args ...string) LabelSet {
	if len(args)%2 != 0 {
		panic("uneven number of arguments to pprof.Labels")
	}
	return LabelSet{slices.Clone(args)}
}

func WithLabels(ctx context.Context, labels LabelSet) context.Context {
	merged := map[string]string{}
	maps.Copy(merged, labelsOf(ctx))
	for i := 0; i < len(labels.pairs); i += 2 {
		merged[labels.pairs[i]] = labels.pairs[i+1]
	}
	return context.WithValue(ctx, labelsKey{}, merged)
}

func Label(ctx context.Context, key string) (string, bool) {
	value, ok := labelsOf(ctx)[key]
	return value, ok
}

func ForLabels(ctx context.Context, f func(key, value string) bool) {
	labels := labelsOf(ctx)
	for _, key := range slices.Sorted(maps.Keys(labels)) {
		if !f(key, labels[key]) {
			return
		}
	}
}

// SetGoroutineLabels would show only in a profile.
func SetGoroutineLabels(ctx context.Context) {}

func Do(ctx context.Context, labels LabelSet, f func(context.Context)) { f(WithLabels(ctx, labels)) }
