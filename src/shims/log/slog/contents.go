package slog

import "slices"

// A Value holds these whole, where Go splits them into a pointer and a length.
type (
	stringptr string
	groupptr  []Attr
)

// StringValue returns a Value that holds a string.
func StringValue(value string) Value { return Value{any: stringptr(value)} }

// GroupValue returns a Value that holds the attributes, less any empty groups.
func GroupValue(as ...Attr) Value {
	isEmpty := func(a Attr) bool { return a.Value.isEmptyGroup() }
	if slices.ContainsFunc(as, isEmpty) {
		as = slices.DeleteFunc(slices.Clone(as), isEmpty)
	}
	return Value{any: groupptr(slices.Clip(as))}
}

// String formats a Value of any kind.
func (v Value) String() string {
	if v.Kind() == KindString {
		return v.str()
	}
	return string(v.append(nil))
}

// Group returns the attributes of a group, and panics for any other kind.
func (v Value) Group() []Attr {
	if v.Kind() != KindGroup {
		panic("Group: bad kind")
	}
	return v.group()
}

func (v Value) str() string   { return string(v.any.(stringptr)) }
func (v Value) group() []Attr { return v.any.(groupptr) }
