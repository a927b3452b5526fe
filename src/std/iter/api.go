//go2ts:text whole
//go2ts:stores given
package iter

type Seq[V any] func(yield func(V) bool)

type Seq2[K, V any] func(yield func(K, V) bool)

//go2ts:callback blocks
//go2ts:keeps
//go2ts:nonnil
//go2ts:result blocks
//go2ts:types V
func Pull[V any](seq Seq[V]) (next func() (V, bool), stop func())

//go2ts:callback blocks
//go2ts:keeps
//go2ts:nonnil
//go2ts:result blocks
//go2ts:types K V
func Pull2[K, V any](seq Seq2[K, V]) (next func() (K, V, bool), stop func())
