package p

import "unsafe"

const (
	a int8 = 125 + iota
	b
	c
	d // ERROR 2: cannot use 125 + iota (untyped int constant 128) as int8 value in constant declaration (overflows)
)

const huge = 1 << 511
const _ = huge * 2 // ERROR 16: constant multiplication overflow
const _ = 1 / 0 // ERROR 15: invalid operation: division by zero
const _ = 1.5 % 2 // ERROR 11: invalid operation: operator % not defined on 1.5 (untyped float constant)
const _ uint = -1 // ERROR 16: cannot use -1 (untyped int constant) as uint value in constant declaration (overflows)
const _ int = 2.5 // ERROR 15: cannot use 2.5 (untyped float constant) as int value in constant declaration (truncated)
const _ float32 = 1e39 // ERROR 19: cannot use 1e39 (untyped float constant 1e+39) as float32 value in constant declaration (overflows)
const _ = ^uint8(1) + 2 // ERROR 11: ^uint8(1) + 2 (constant 256 of type uint8) overflows uint8
const _ = byte(256) // ERROR 16: constant 256 overflows byte
const _ = int(2.5) // ERROR 15: cannot convert 2.5 (untyped float constant) to type int
const _ = 1 << -1 // ERROR 16: invalid operation: negative shift count -1 (untyped int constant)
const _ = "a" + 1 // ERROR 11: invalid operation: "a" + 1 (mismatched types untyped string and untyped int)
const _ []int = nil // ERROR 9: invalid constant type []int
const _ = len([]int{}) // ERROR 11: len([]int{}) (value of type int) is not constant
const _ = len([1]int{one()}) // ERROR 11: len([1]int{…}) (value of type int) is not constant
const _ = unsafe.Sizeof(0) - 9 // ERROR 11: unsafe.Sizeof(0) - 9 (constant -1 of type uintptr) overflows uintptr
const loop = loop + 1 // ERROR 7: initialization cycle: loop refers to itself
const x, y = 1 // ERROR 10: missing init expr for y

var _ = iota // ERROR 9: cannot use iota outside constant declaration

func one() int { return 1 }

func shifts(n uint, f float64) {
	var _ float64 = 1 << n // ERROR 18: invalid operation: shifted operand 1 (type float64) must be integer
	_ = 1.0 << n // ERROR 6: invalid operation: shifted operand 1.0 (type float64) must be integer
	_ = f << n // ERROR 6: invalid operation: shifted operand f (variable of type float64) must be integer
	_ = 1 << f // ERROR 11: invalid operation: shift count f (variable of type float64) must be integer
	var _ int8 = 1<<n + 300 // ERROR 22: 300 (untyped int constant) overflows int8
}
