// Statements that bring the function `in` to `out` through memory, often by another name than it was stored under.
// `idle` is a harmless function that lies there first, so that a flow analysis that misses the store has an answer.

const THROUGH_VARIABLES = [
  "out = idle; p := &out; *p = in",
  "out = idle; p := &out; q := &p; **q = in",
  "out = idle; store(&out, in)",
  "out = idle; func() { out = in }()",
  "out = idle; defer func() { out = in }()",
  "out = idle; defer store(&out, in)",
  "out = idle; out, in = in, out",
  "global = in; out = func() Fn { return global }()",
  "a, b := idle, idle; for range 3 { out = a; a = b; b = in }",
  "out = idle; for _, out = range []Fn{idle, in} {}",
  "out = idle; for out = range once(in) {}",
  "out = last(idle, in)",
  "out = last([]Fn{idle, in}...)",
  "out = first(pair(in))",
  "set := func(f Fn) { out = f }; set(idle); func(use func(Fn)) { use(in) }(set)",
  "out = idle; done := make(chan int); go func(f Fn) { out = f; close(done) }(in); <-done",
];

const THROUGH_FIELDS = [
  "s := Slot{idle}; s.Put(in); out = s.Get()",
  "s := Slot{idle}; put := s.Put; put(in); out = s.F",
  "s := Slot{idle}; (*Slot).Put(&s, in); out = Slot.Get(s)",
  "s := &Slot{idle}; any(s).(interface{ Put(Fn) }).Put(in); out = s.F",
  "s := Slot{idle}; p := &s.F; *p = in; out = s.F",
  "s := Slot{idle}; (*struct{ F Fn })(&s).F = in; out = s.F",
  "type twin Slot; s := Slot{idle}; (*twin)(&s).F = in; out = s.F",
  "s := Slot{idle}; s = struct{ F Fn }{in}; out = s.F",
  'type tagged struct{ F Fn `a:"b"` }; s := Slot{idle}; s = Slot(tagged{in}); out = s.F',
  "s := struct{ *Slot }{&Slot{idle}}; s.Put(in); out = s.F",
  "a, b := &Box[Fn]{idle}, Box[Fn]{in}; *a = b; out = a.get()",
  "out = any(struct{ F Fn }{in}).(struct{ F Fn }).F",
];

const THROUGH_COLLECTIONS = [
  "s := []Fn{idle}; alias := s[:1]; alias[0] = in; out = s[0]",
  "s := []Fn{idle}; _ = append(s[:0], in); out = s[0]",
  "out = append([]Fn{idle}, []Fn{in}...)[1]",
  "s := []Fn{idle}; copy(s, []Fn{in}); out = s[0]",
  "a := [1]Fn{idle}; a[:][0] = in; out = a[0]",
  "s := []Fn{idle}; (*[1]Fn)(s)[0] = in; out = s[0]",
  "out = [1]Fn([]Fn{in})[0]",
  "s := []Fn{idle}; func(all ...Fn) { all[0] = in }(s...); out = s[0]",
  "s := []Fn{idle}; any(s).([]Fn)[0] = in; out = s[0]",
  "m := map[int]Fn{0: idle}; alias := m; alias[0] = in; out, _ = m[0]",
  "for key := range map[*Slot]bool{{in}: true} { out = key.F }",
  "m := map[int][]Fn{}; m[0] = append(m[0], idle, in); out = m[0][1]",
  "c := make(chan Fn, 1); var send chan<- Fn = c; send <- in; close(c); for out = range c {}",
  "c := make(chan Fn); go func() { select { case c <- in: case <-(chan int)(nil): } }(); select { case out = <-c: case <-(chan int)(nil): }",
  "c := make(chan chan Fn, 1); reply := make(chan Fn, 1); c <- reply; <-c <- in; out, _ = <-reply",
];

const THROUGH_THE_LIBRARY = [
  "out = slices.Insert([]Fn{idle}, 0, idle, in)[1]",
  "out = slices.Replace([]Fn{idle}, 0, 1, idle, in)[1]",
  "s := []Fn{idle, idle}; _ = slices.Insert(s[:1], 0, in); out = s[0]",
  "out = slices.Concat([]Fn{idle}, []Fn{in})[1]",
  "out = slices.Repeat(slices.Clone([]Fn{in}), 2)[1]",
  "out = slices.AppendSeq([]Fn{idle}, once(in))[1]",
  "out = slices.Collect(maps.Values(map[int]Fn{0: in}))[0]",
  "for chunk := range slices.Chunk([]Fn{idle, in}, 1) { out = chunk[0] }",
  "out = idle; _ = slices.ContainsFunc([]Fn{in}, func(f Fn) bool { out = f; return true })",
  "out = slices.MaxFunc([]Fn{in}, func(_, _ Fn) int { return 0 })",
  "m := map[int]Fn{0: idle}; maps.Copy(m, map[int]Fn{0: in}); out = m[0]",
  "m := map[int]Fn{0: idle}; maps.Insert(m, slices.All([]Fn{in})); out = m[0]",
  "next, stop := iter.Pull(once(in)); out, _ = next(); stop()",
  "out = cmp.Or(nil, &Slot{in}, &Slot{idle}).F",
  "var p atomic.Pointer[Slot]; p.Store(&Slot{idle}); p.Swap(&Slot{in}); out = p.Load().F",
  "out = (&sync.Pool{New: func() any { return in }}).Get().(Fn)",
  "var m sync.Map; m.LoadOrStore(1, in); m.Range(func(_, f any) bool { out = f.(Fn); return true })",
  "out, _ = sync.OnceValues(func() (Fn, int) { return in, 0 })()",
  "r := ring.New(1); r.Value = in; r.Do(func(f any) { out = f.(Fn) })",
  'type fault struct{ error; F Fn }; found := fault{F: idle}; errors.As(fmt.Errorf("%w", fault{io.EOF, in}), &found); out = found.F',
];

const THROUGH_REFLECTION = [
  "out = idle; reflect.ValueOf(&out).Elem().Set(reflect.ValueOf(in))",
  "s := Slot{idle}; reflect.ValueOf(&s).Elem().Field(0).Set(reflect.ValueOf(in)); out = s.F",
  "s := Slot{idle}; *reflect.ValueOf(&s).Elem().Field(0).Addr().Interface().(*Fn) = in; out = s.F",
  's := Slot{idle}; reflect.ValueOf(&s).MethodByName("Put").Call([]reflect.Value{reflect.ValueOf(in)}); out = s.F',
  // Unless `in` escapes, Go 1.26 leaves it on a stack that is gone when it is called.
  "global = in; s := []Fn{idle}; reflect.Copy(reflect.ValueOf(s), reflect.ValueOf([]Fn{in})); out = s[0]",
  "m := map[int]Fn{0: idle}; reflect.ValueOf(m).SetMapIndex(reflect.ValueOf(0), reflect.ValueOf(in)); out = m[0]",
  "c := make(chan Fn, 1); reflect.ValueOf(c).Send(reflect.ValueOf(in)); out = <-c",
  "out = reflect.ValueOf(func() Fn { return in }).Call(nil)[0].Interface().(Fn)",
  "out = reflect.MakeFunc(reflect.TypeOf(in), reflect.ValueOf(in).Call).Interface().(Fn)",
  "out = reflect.MakeFunc(reflect.TypeOf(idle), func(a []reflect.Value) []reflect.Value { return []reflect.Value{reflect.ValueOf(in(T(a[0].Int())))} }).Interface().(Fn)",
];

export const STORES = [
  ...THROUGH_VARIABLES,
  ...THROUGH_FIELDS,
  ...THROUGH_COLLECTIONS,
  ...THROUGH_THE_LIBRARY,
  ...THROUGH_REFLECTION,
];
