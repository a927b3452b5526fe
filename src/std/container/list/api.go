//go2ts:text whole
//go2ts:stores given
package list

type Element struct {
	next, prev *Element
	list       *List
	Value      any
}

//go2ts:calls
//go2ts:stores given
type List struct {
	root Element
	len  int
}

//go2ts:pure
func (e *Element) Next() *Element

//go2ts:pure
func (e *Element) Prev() *Element

//go2ts:nonnil
//go2ts:pure
func New() *List

//go2ts:pure
func (l *List) Back() *Element

//go2ts:pure
func (l *List) Front() *Element

//go2ts:nonnil
func (l *List) Init() *List

func (l *List) InsertAfter(v any, mark *Element) *Element
func (l *List) InsertBefore(v any, mark *Element) *Element

//go2ts:pure
func (l *List) Len() int

func (l *List) MoveAfter(e, mark *Element)
func (l *List) MoveBefore(e, mark *Element)
func (l *List) MoveToBack(e *Element)
func (l *List) MoveToFront(e *Element)

//go2ts:nonnil
func (l *List) PushBack(v any) *Element

func (l *List) PushBackList(other *List)

//go2ts:nonnil
func (l *List) PushFront(v any) *Element

func (l *List) PushFrontList(other *List)
func (l *List) Remove(e *Element) any
