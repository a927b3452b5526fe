package p

func variables() (result int) {
	unused := 1 // ERROR 2: declared and not used: unused
	stored := 1 // ERROR 2: declared and not used: stored
	stored = 2
	twice := 1
	twice := twice // ERROR 8: no new variables on left side of :=
	if result := 1; result > 0 {
		return // ERROR 3: result parameter result not in scope at return
	}
	if twice { // ERROR 5: non-boolean condition in if statement
	}
	return 1, 2 // ERROR 12: too many return values
}

func switches(i int, x any, err error, c chan int) {
	switch i {
	case 1, 2, 1: // ERROR 13: duplicate case 1 (constant of type int) in expression switch
	case "a": // ERROR 7: cannot convert "a" (untyped string constant) to type int
	default:
	default: // ERROR 2: multiple defaults (first at p.go:21:2)
	}
	switch v := x.(type) { // ERROR 9: v declared and not used
	case int, int: // ERROR 12: duplicate case int in type switch
	}
	switch err.(type) {
	case string: // ERROR 7: impossible type switch case: string
	}
	switch i.(type) { // ERROR 9: i (variable of type int) is not an interface
	}
	select {
	case i: // ERROR 7: select case must be send or receive (possibly with assignment)
	}
	defer len(c) // ERROR 8: defer discards result of len(c) (value of type int)
	go int(i) // ERROR 5: go requires function call, not conversion int(i) (value of type int)
}

func ranges(f float64, c chan int, out chan<- int, bad func(func())) {
	for range f { // ERROR 12: cannot range over f (variable of type float64)
	}
	for a, b := range c { // ERROR 9: range over c (variable of type chan int) permits only one iteration variable
		_, _ = a, b
	}
	for _ := range 3 { // ERROR 2: no new variables on left side of :=
	}
	for range bad { // ERROR 12: cannot range over bad (variable of type func(func())): func must be func(yield func(...) bool): yield func does not return bool
	}
}

func leavesLoop() int {
	for {
		break
	}
} // ERROR 1: missing return

func lacksDefault(i int) int {
	switch i {
	case 1:
		return 1
	}
} // ERROR 1: missing return
