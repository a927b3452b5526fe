// A recursive Fourier transform, which keeps its complex numbers in slices.
package main

import (
	"fmt"
	"math"
	"math/cmplx"
)

func transform(values []complex128) {
	half := len(values) / 2
	if half == 0 {
		return
	}
	even, odd := make([]complex128, half), make([]complex128, half)
	for i := range half {
		even[i], odd[i] = values[2*i], values[2*i+1]
	}
	transform(even)
	transform(odd)
	turn, step := complex(1, 0), cmplx.Rect(1, -math.Pi/float64(half))
	for i := range half {
		values[i], values[i+half] = even[i]+turn*odd[i], even[i]-turn*odd[i]
		turn *= step
	}
}

func main() {
	total := 0.0
	for range 12 {
		values := make([]complex128, 1<<16)
		for i := range values {
			values[i] = complex(float64(i%7), 0)
		}
		transform(values)
		total += real(values[0])
	}
	fmt.Println(total)
}
