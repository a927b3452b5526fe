//go2ts:text whole
//go2ts:stores given
//go2ts:synchronizes
package sync

//go2ts:unasked
type Locker interface {
	Lock()
	Unlock()
}

type Mutex struct {
	state int32
	sema  uint32
}

//go2ts:blocks
//go2ts:polls
//go2ts:locks
func (m *Mutex) Lock()

//go2ts:polls
//go2ts:tries
func (m *Mutex) TryLock() bool

//go2ts:unlocks
func (m *Mutex) Unlock()

type RWMutex struct {
	w           Mutex
	writerSem   uint32
	readerSem   uint32
	readerCount int32
	readerWait  int32
}

//go2ts:blocks
//go2ts:polls
//go2ts:locks
func (rw *RWMutex) Lock()

//go2ts:blocks
//go2ts:polls
//go2ts:locks
func (rw *RWMutex) RLock()

//go2ts:makes rlocker
//go2ts:nonnil
//go2ts:keeps
func (rw *RWMutex) RLocker() Locker

//go2ts:unlocks
func (rw *RWMutex) RUnlock()

//go2ts:polls
//go2ts:tries
func (rw *RWMutex) TryLock() bool

//go2ts:polls
//go2ts:tries
func (rw *RWMutex) TryRLock() bool

//go2ts:unlocks
func (rw *RWMutex) Unlock()

type rlocker struct{ rw *RWMutex }

//go2ts:blocks
//go2ts:polls
//go2ts:locks
func (r *rlocker) Lock()

//go2ts:unlocks
func (r *rlocker) Unlock()

type WaitGroup struct {
	count int
	sema  uint32
}

func (wg *WaitGroup) Add(delta int)

func (wg *WaitGroup) Done()

//go2ts:keeps
//go2ts:spawns
func (wg *WaitGroup) Go(f func())

//go2ts:blocks
func (wg *WaitGroup) Wait()

type Cond struct {
	L      Locker
	notify [5]uintptr
}

//go2ts:keeps
//go2ts:nonnil
func NewCond(l Locker) *Cond

func (c *Cond) Broadcast()

func (c *Cond) Signal()

//go2ts:blocks
//go2ts:calls Lock Unlock
func (c *Cond) Wait()

type Once struct {
	done bool
	m    Mutex
}

//go2ts:shared
//go2ts:frames (*Once).doSlow
func (o *Once) Do(f func())

//go2ts:keeps
//go2ts:nonnil
//go2ts:inert
func OnceFunc(f func()) func()

//go2ts:keeps
//go2ts:nonnil
//go2ts:types T
//go2ts:inert
func OnceValue[T any](f func() T) func() T

//go2ts:keeps
//go2ts:nonnil
//go2ts:types T1 T2
//go2ts:inert
func OnceValues[T1, T2 any](f func() (T1, T2)) func() (T1, T2)

type poolNew func() any

//go2ts:stores given
type Pool struct {
	local [4]uintptr
	New   func() any
}

//go2ts:calls poolNew
func (p *Pool) Get() any

//go2ts:calls
func (p *Pool) Put(x any)

//go2ts:calls
//go2ts:stores given
type Map struct {
	m [6]uintptr
}

func (m *Map) Clear()

//go2ts:polls
func (m *Map) CompareAndDelete(key, old any) (deleted bool)

//go2ts:polls
//go2ts:swaps
func (m *Map) CompareAndSwap(key, old, new any) (swapped bool)

func (m *Map) Delete(key any)

//go2ts:polls
func (m *Map) Load(key any) (value any, ok bool)

//go2ts:polls
func (m *Map) LoadAndDelete(key any) (value any, loaded bool)

//go2ts:polls
func (m *Map) LoadOrStore(key, value any) (actual any, loaded bool)

//go2ts:polls
func (m *Map) Range(f func(key, value any) bool)

func (m *Map) Store(key, value any)

//go2ts:polls result
func (m *Map) Swap(key, value any) (previous any, loaded bool)
