// Long sums and products in math/big.
package main

import (
	"fmt"
	"math/big"
)

func main() {
	a, b := big.NewInt(0), big.NewInt(1)
	for range 100000 {
		a, b = b, a.Add(a, b)
	}
	factorial := big.NewInt(1)
	for i := int64(1); i < 15000; i++ {
		factorial.Mul(factorial, big.NewInt(i))
	}
	fmt.Println(a.BitLen(), factorial.BitLen())
}
