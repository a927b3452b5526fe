package subtle

// WithDataIndependentTiming only calls f, as on any processor without that mode.
func WithDataIndependentTiming(f func()) { f() }
