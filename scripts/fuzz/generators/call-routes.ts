// The ways in which the programs of `calls.ts` pass a function on and call it. In these templates `FUNC` stands for
// any `func(T) T`, `DOER` for any `Doer`, and `CALL` for a statement that calls one and may run more than once.

export const PLAIN_FUNCTIONS = [
  "leaf",
  "func(n T) T { return leaf(n) }",
  "Value{}.Do",
  "(&Pointer{}).Do",
  "Generic[T]{}.Do",
  "Outer{}.Do",
  "generic[T]",
  "bind(Value.Do, Value{})",
  "bind((*Pointer).Do, &Pointer{})",
  "bind((*Outer).Do, &Outer{})",
];

export const PLAIN_DOERS = [
  "Value{}",
  "&Value{}",
  "&Pointer{}",
  "Outer{}",
  "Generic[T]{}",
  "struct{ Value }{}",
  "reflect.New(reflect.TypeFor[Pointer]()).Interface().(Doer)",
  "reflect.Zero(reflect.TypeOf([]Value{}).Elem()).Interface().(Doer)",
  "reflect.ValueOf(func() *Pointer { return &Pointer{} }).Call(nil)[0].Interface().(Doer)",
];

export const CARRIED_FUNCTIONS = [
  "Doer(DOER).Do",
  "DoerOf[T](DOER).Do",
  "bind(Doer.Do, Doer(DOER))",
  "constrained(DOER)",
  "any(DOER).(interface{ Do(T) T }).Do",
  "(func(T) T)(Named(FUNC))",
  "(func(T) T)(Mapper[T](FUNC))",
  "id(FUNC)",
  "twice(FUNC)",
  "any(FUNC).(func(T) T)",
  "[]func(T) T{FUNC}[0]",
  "map[int]func(T) T{0: FUNC}[0]",
  "struct{ f func(T) T }{FUNC}.f",
  "(&Box[func(T) T]{FUNC}).get()",
  "*new(FUNC)",
  "func() func(T) T { f, _ := pair(FUNC); return f }()",
  "func() func(T) T { c := make(chan func(T) T, 1); c <- FUNC; return <-c }()",
  "func() func(T) T { var v atomic.Value; v.Store(FUNC); return v.Load().(func(T) T) }()",
  "func() func(T) T { var m sync.Map; m.Store(1, FUNC); f, _ := m.Load(1); return f.(func(T) T) }()",
  "func() (f func(T) T) { defer func() { f = recover().(func(T) T) }(); panic(FUNC) }()",
  "sync.OnceValue(func() func(T) T { return FUNC })()",
  "context.WithValue(context.Background(), 1, FUNC).Value(1).(func(T) T)",
  "list.New().PushBack(FUNC).Value.(func(T) T)",
  "reflect.ValueOf(FUNC).Interface().(func(T) T)",
  'reflect.ValueOf(DOER).MethodByName("Do").Interface().(func(T) T)',
  "func(n T) T { return reflect.ValueOf(FUNC).Call([]reflect.Value{reflect.ValueOf(n)})[0].Interface().(T) }",
  "func(n T) T { switch d := any(DOER).(type) { case nil: return 0; case Doer: return d.Do(n) }; return 1 }",
];

export const CARRIED_DOERS = [
  "Named(FUNC)",
  "Mapper[T](FUNC)",
  "struct{ Doer }{DOER}",
  "&Wrapper{DOER}",
  "any(DOER).(Doer)",
  "id(DOER)",
  "[]Doer{DOER}[0]",
  "reflect.ValueOf(func() *Wrapper { return &Wrapper{DOER} }).Call(nil)[0].Interface().(Doer)",
  "reflect.ValueOf(FUNC).Convert(reflect.TypeFor[Named]()).Interface().(Doer)",
  "reflect.ValueOf(&struct{ W Wrapper }{Wrapper{DOER}}).Elem().Field(0).Addr().Interface().(Doer)",
];

export const CALLERS = [
  "CALL",
  "defer func() { CALL }()",
  "for range 2 { defer func() { CALL }() }",
  "defer Task(func() { CALL }).Run()",
  "var f func(int); f = func(k int) { if k > 0 { f(k - 1) } else { CALL } }; f(2)",
  "for range slices.Values([]int{1, 2}) { CALL }",
  "for range func(yield func() bool) { CALL; yield() } { break }",
  "for range slices.Values([]int{1}) { defer func() { CALL }() }",
  "_ = slices.Collect(func(yield func(int) bool) { CALL; yield(1) })",
  "_ = maps.Collect(func(yield func(int, int) bool) { yield(1, 2); CALL })",
  "next, stop := iter.Pull(func(yield func(int) bool) { yield(1); CALL }); next(); stop()",
  "var group sync.WaitGroup; group.Go(func() { defer func() { recover() }(); CALL }); group.Wait()",
  "done := make(chan int); time.AfterFunc(1, func() { defer close(done); defer func() { recover() }(); CALL }); <-done",
  "var once sync.Once; once.Do(func() { CALL })",
  "sync.OnceFunc(func() { CALL })()",
  "(&sync.Pool{New: func() any { CALL; return 1 }}).Get()",
  "var m sync.Map; m.Store(1, 2); m.Range(func(_, _ any) bool { CALL; return true })",
  "sort.Slice([]int{2, 1}, func(_, _ int) bool { CALL; return true })",
  "sort.Search(2, func(int) bool { CALL; return true })",
  "sort.Sort(sort.Reverse(Task(func() { CALL })))",
  "heap.Init(Task(func() { CALL }))",
  "slices.SortFunc([]int{2, 1}, func(_, _ int) int { CALL; return 0 })",
  "_ = slices.IndexFunc([]int{1}, func(int) bool { CALL; return true })",
  "maps.DeleteFunc(map[int]int{1: 1}, func(_, _ int) bool { CALL; return true })",
  '_ = strings.Map(func(c rune) rune { CALL; return c }, "ab")',
  'for range strings.FieldsFuncSeq("a", func(rune) bool { CALL; return false }) {}',
  'regexp.MustCompile("a").ReplaceAllStringFunc("a", func(s string) string { CALL; return s })',
  "fmt.Println(Task(func() { CALL }))",
  'fmt.Printf("%v\\n", map[int][]any{1: {Task(func() { CALL })}})',
  "fmt.Println(&struct{ Field fmt.Stringer }{Task(func() { CALL })})",
  '_ = fmt.Errorf("%w", Fault(func() { CALL }))',
  "_ = errors.Join(Fault(func() { CALL })).Error()",
  "_ = errors.Is(errors.Join(Fault(func() { CALL })), io.EOF)",
  "_ = (&os.PathError{Err: Fault(func() { CALL })}).Error()",
  "io.ReadAll(Task(func() { CALL }))",
  "io.Copy(io.Discard, io.MultiReader(io.LimitReader(Task(func() { CALL }), 9)))",
  "bufio.NewScanner(Task(func() { CALL })).Scan()",
  "bufio.NewReader(Task(func() { CALL })).ReadString(10)",
  'lines := bufio.NewScanner(strings.NewReader("a")); lines.Split(func([]byte, bool) (int, []byte, error) { CALL; return 1, []byte{}, nil }); lines.Scan()',
  "new(bytes.Buffer).ReadFrom(Task(func() { CALL }))",
  "fmt.Fscan(Task(func() { CALL }), new(int))",
  "fmt.Fprint(io.MultiWriter(Task(func() { CALL })), 1)",
  "out := bufio.NewWriter(Task(func() { CALL })); out.WriteByte(1); out.Flush()",
  'log.New(Task(func() { CALL }), "", 0).Print(1)',
  "json.NewEncoder(Task(func() { CALL })).Encode(1)",
  "json.NewDecoder(Task(func() { CALL })).Decode(new(int))",
  "json.Marshal([]any{Task(func() { CALL })})",
  'task := Task(func() { CALL }); json.Unmarshal([]byte("1"), &task)',
  'set := flag.NewFlagSet("", 0); set.Func("a", "", func(string) error { CALL; return nil }); set.Parse([]string{"-a=1"})',
  'template.Must(template.New("").Funcs(template.FuncMap{"f": func() int { CALL; return 1 }}).Parse("{{f}}")).Execute(io.Discard, 1)',
  'template.Must(template.New("").Parse("{{range .}}{{.}}{{end}}")).Execute(io.Discard, func(yield func(int) bool) { yield(1); CALL })',
  'strings.NewReplacer("<", "&lt;").WriteString(Task(func() { CALL }), "a<b")',
  "reflect.MakeFunc(reflect.TypeFor[func()](), func([]reflect.Value) []reflect.Value { CALL; return nil }).Interface().(func())()",
  'reflect.ValueOf(Task(func() { CALL })).MethodByName("Run").Call(nil)',
  "for range reflect.ValueOf(func(yield func(int) bool) { yield(1); CALL }).Seq() {}",
  "rand.Shuffle(2, func(_, _ int) { CALL })",
  "rand.New(Task(func() { CALL })).Int63()",
];

/** By the name that brings each in, so that a program has no more than it uses. */
export const DECLARATIONS: Record<string, string> = {
  Doer: "type Doer interface{ Do(T) T }",
  DoerOf: "type DoerOf[X any] interface{ Do(X) X }",
  Value: "type Value struct{}\nfunc (Value) Do(n T) T { return leaf(n) }",
  Pointer: "type Pointer struct{ n T }\nfunc (p *Pointer) Do(n T) T { return leaf(n + p.n) }",
  Outer: "type Outer struct{ Value }",
  Wrapper: "type Wrapper struct{ Doer }",
  Generic: "type Generic[X ~int] struct{}\nfunc (Generic[X]) Do(n X) X { return X(leaf(T(n))) }",
  Named: "type Named func(T) T\nfunc (f Named) Do(n T) T { return f(n) }",
  Mapper: "type Mapper[X any] func(X) X\nfunc (f Mapper[X]) Do(n X) X { return f(n) }",
  Box: "type Box[X any] struct{ held X }\nfunc (b *Box[X]) get() X { return b.held }",
  generic: "func generic[X ~int](n X) X { return X(leaf(T(n))) }",
  bind: "func bind[R, X any](f func(R, X) X, r R) func(X) X { return func(n X) X { return f(r, n) } }",
  constrained: "func constrained[D Doer](d D) func(T) T { return d.Do }",
  Fn: "type Fn = func(T) T",
  idle: "func idle(n T) T { return -n }",
  Slot: "type Slot struct{ F Fn }\nfunc (s *Slot) Put(f Fn) { s.F = f }\nfunc (s Slot) Get() Fn { return s.F }",
  global: "var global Fn = idle",
  last: "func last[X any](all ...X) X { return all[len(all)-1] }",
  pair: "func pair[X any](v X) (X, int) { return v, 0 }",
  twice: "func twice[X any](f func(X) X) func(X) X { return func(n X) X { return f(f(n)) } }",
  Fault: `type Fault func()
func (f Fault) Error() string { f(); return "fault" }
func (f Fault) Unwrap() error { f(); return nil }`,
  Task: `type Task func()
func (t Task) Run() { t() }
func (t Task) String() string { t(); return "task" }
func (t Task) Read([]byte) (int, error) { t(); return 0, io.EOF }
func (t Task) Write(p []byte) (int, error) { t(); return len(p), nil }
func (t Task) MarshalJSON() ([]byte, error) { t(); return []byte("1"), nil }
func (t *Task) UnmarshalJSON([]byte) error { (*t)(); return nil }
func (t Task) Int63() int64 { t(); return 1 }
func (Task) Seed(int64) {}
func (Task) Len() int { return 2 }
func (t Task) Less(_, _ int) bool { t(); return false }
func (Task) Swap(_, _ int) {}
func (Task) Push(any) {}
func (Task) Pop() any { return nil }`,
};
