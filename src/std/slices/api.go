//go2ts:text whole
//go2ts:stores given
package slices

import (
	"cmp"
	"iter"
)

//go2ts:types E
//go2ts:nonnil
//go2ts:pure
func All[Slice ~[]E, E any](s Slice) iter.Seq2[int, E]

//go2ts:types E
func AppendSeq[Slice ~[]E, E any](s Slice, seq iter.Seq[E]) Slice

//go2ts:types E
//go2ts:nonnil
//go2ts:pure
func Backward[Slice ~[]E, E any](s Slice) iter.Seq2[int, E]

//go2ts:pure
//go2ts:range 0..length
func BinarySearch[S ~[]E, E cmp.Ordered](x S, target E) (int, bool)

//go2ts:pure
//go2ts:range 0..length
func BinarySearchFunc[S ~[]E, E, T any](x S, target T, cmp func(E, T) int) (int, bool)

//go2ts:nonnil
//go2ts:pure
func Chunk[Slice ~[]E, E any](s Slice, n int) iter.Seq[Slice]

//go2ts:pure
func Clip[S ~[]E, E any](s S) S

//go2ts:types E
//go2ts:pure
func Clone[S ~[]E, E any](s S) S

//go2ts:types E
//go2ts:pure
func Collect[E any](seq iter.Seq[E]) []E

//go2ts:types E
func Compact[S ~[]E, E comparable](s S) S

//go2ts:types E
func CompactFunc[S ~[]E, E any](s S, eq func(E, E) bool) S

//go2ts:pure
//go2ts:range -1..1
func Compare[S ~[]E, E cmp.Ordered](s1, s2 S) int

//go2ts:pure
func CompareFunc[S1 ~[]E1, S2 ~[]E2, E1, E2 any](s1 S1, s2 S2, cmp func(E1, E2) int) int

//go2ts:types E
//go2ts:pure
func Concat[S ~[]E, E any](slices ...S) S

//go2ts:types E
//go2ts:pure
func Contains[S ~[]E, E comparable](s S, v E) bool

//go2ts:pure
func ContainsFunc[S ~[]E, E any](s S, f func(E) bool) bool

//go2ts:types E
func Delete[S ~[]E, E any](s S, i, j int) S

//go2ts:types E
func DeleteFunc[S ~[]E, E any](s S, del func(E) bool) S

//go2ts:types E
//go2ts:pure
func Equal[S ~[]E, E comparable](s1, s2 S) bool

//go2ts:pure
func EqualFunc[S1 ~[]E1, S2 ~[]E2, E1, E2 any](s1 S1, s2 S2, eq func(E1, E2) bool) bool

//go2ts:types E
func Grow[S ~[]E, E any](s S, n int) S

//go2ts:types E
//go2ts:pure
//go2ts:range -1..length
func Index[S ~[]E, E comparable](s S, v E) int

//go2ts:pure
//go2ts:range -1..length
func IndexFunc[S ~[]E, E any](s S, f func(E) bool) int

//go2ts:types E
func Insert[S ~[]E, E any](s S, i int, v ...E) S

//go2ts:pure
func IsSorted[S ~[]E, E cmp.Ordered](x S) bool

//go2ts:pure
func IsSortedFunc[S ~[]E, E any](x S, cmp func(a, b E) int) bool

//go2ts:pure
func Max[S ~[]E, E cmp.Ordered](x S) E

//go2ts:types E
//go2ts:pure
func MaxFunc[S ~[]E, E any](x S, cmp func(a, b E) int) E

//go2ts:pure
func Min[S ~[]E, E cmp.Ordered](x S) E

//go2ts:types E
//go2ts:pure
func MinFunc[S ~[]E, E any](x S, cmp func(a, b E) int) E

//go2ts:types E
//go2ts:pure
func Repeat[S ~[]E, E any](x S, count int) S

//go2ts:types E
func Replace[S ~[]E, E any](s S, i, j int, v ...E) S

//go2ts:types E
func Reverse[S ~[]E, E any](s S)

func Sort[S ~[]E, E cmp.Ordered](x S)

//go2ts:types E
func SortFunc[S ~[]E, E any](x S, cmp func(a, b E) int)

//go2ts:types E
func SortStableFunc[S ~[]E, E any](x S, cmp func(a, b E) int)

//go2ts:types E
//go2ts:pure
func Sorted[E cmp.Ordered](seq iter.Seq[E]) []E

//go2ts:types E
//go2ts:pure
func SortedFunc[E any](seq iter.Seq[E], cmp func(E, E) int) []E

//go2ts:types E
//go2ts:pure
func SortedStableFunc[E any](seq iter.Seq[E], cmp func(E, E) int) []E

//go2ts:types E
//go2ts:nonnil
//go2ts:pure
func Values[Slice ~[]E, E any](s Slice) iter.Seq[E]
