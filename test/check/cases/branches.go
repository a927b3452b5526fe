package p

func jumps(i int) {
unused: // ERROR 1: label unused defined and not used
	goto over // ERROR 7: goto over jumps over declaration of x at p.go:6:6
	var x int
	_ = x
over:
	goto inside // ERROR 7: goto inside jumps into block starting at p.go:10:2
	{
	inside:
	}
	goto nowhere // ERROR 7: label nowhere not defined
}

func loops(i int, x any) {
	break // ERROR 2: break is not in a loop, switch, or select
block:
	switch i {
	case 0:
		continue block // ERROR 12: invalid continue label block
	case 1:
		fallthrough // ERROR 3: fallthrough statement out of place
		i++
	case 2:
		continue // ERROR 3: continue is not in a loop
	default:
		fallthrough // ERROR 3: cannot fallthrough final case in switch
	}
	switch x.(type) {
	case int:
		fallthrough // ERROR 3: cannot fallthrough in type switch
	default:
	}
}
