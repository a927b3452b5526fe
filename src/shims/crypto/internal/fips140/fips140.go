// Package fips140 leaves FIPS 140 mode off, so that no self-test runs and no service is recorded.
package fips140

const Enabled = false

func CAST(string, func() error) {}
func PCT(string, func() error)  {}
func RecordApproved()           {}
func RecordNonApproved()        {}
