//go2ts:text whole
//go2ts:stores given
package maps

import (
	"iter"
)

//go2ts:nonnil
//go2ts:pure
func All[Map ~map[K]V, K comparable, V any](m Map) iter.Seq2[K, V]

//go2ts:types K V
//go2ts:pure
func Clone[M ~map[K]V, K comparable, V any](m M) M

//go2ts:types K V
//go2ts:pure
func Collect[K comparable, V any](seq iter.Seq2[K, V]) map[K]V

//go2ts:types K V
func Copy[M1 ~map[K]V, M2 ~map[K]V, K comparable, V any](dst M1, src M2)

func DeleteFunc[M ~map[K]V, K comparable, V any](m M, del func(K, V) bool)

//go2ts:types V
//go2ts:pure
func Equal[M1, M2 ~map[K]V, K, V comparable](m1 M1, m2 M2) bool

//go2ts:pure
func EqualFunc[M1 ~map[K]V1, M2 ~map[K]V2, K comparable, V1, V2 any](m1 M1, m2 M2, eq func(V1, V2) bool) bool

//go2ts:types K V
func Insert[Map ~map[K]V, K comparable, V any](m Map, seq iter.Seq2[K, V])

//go2ts:nonnil
//go2ts:pure
func Keys[Map ~map[K]V, K comparable, V any](m Map) iter.Seq[K]

//go2ts:nonnil
//go2ts:pure
func Values[Map ~map[K]V, K comparable, V any](m Map) iter.Seq[V]
