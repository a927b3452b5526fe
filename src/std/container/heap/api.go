//go2ts:text whole
//go2ts:stores given
package heap

import (
	"sort"
)

type Interface interface {
	sort.Interface
	Push(x any)
	Pop() any
}

//go2ts:calls Len Less Swap
func Fix(h Interface, i int)

//go2ts:calls Len Less Swap
func Init(h Interface)

//go2ts:calls Len Less Swap Pop
func Pop(h Interface) any

//go2ts:calls Len Less Swap Push
//go2ts:stores given
func Push(h Interface, x any)

//go2ts:calls Len Less Swap Pop
func Remove(h Interface, i int) any
