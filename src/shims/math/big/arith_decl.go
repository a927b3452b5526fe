package big

import "slices"

// A Word of 64 bits is a bigint, which is slow one at a time. So words.ts has the loops over words, and native.ts hands
// whole numbers to the engine for the operations that take more than linear time.

//go2ts:stores given
func addVV(z, x, y []Word) (c Word)
//go2ts:stores given
func subVV(z, x, y []Word) (c Word)
//go2ts:stores given
func lshVU(z, x []Word, s uint) (c Word)
//go2ts:stores given
func rshVU(z, x []Word, s uint) (c Word)
//go2ts:stores given
func mulAddVWW(z, x []Word, m, a Word) (c Word)
//go2ts:stores given
func addMulVVWW(z, x, y []Word, m, a Word) (c Word)
//go2ts:stores given
func divWVW(z []Word, xn Word, x []Word, y Word) (r Word)

// These give new slices without leading zeros, so an operand that shares the receiver's storage stays intact.

//go2ts:pure
func product(x, y []Word) []Word

//go2ts:pure
func quotientAndRemainder(x, y []Word) (q, r []Word)

//go2ts:pure
func power(x, y, modulus []Word) []Word

// divisorOf gives the greatest common divisor, and if asked the factor of x in Bézout's identity.
//
//go2ts:pure
func divisorOf(x, y []Word, withFactor bool) (divisor, factor []Word, negative bool)

//go2ts:pure
func digitsOf(x []Word, base int) string

func (z nat) mul(_ *stack, x, y nat) nat {
	if len(x) < len(y) {
		x, y = y, x
	}
	// A zero keeps the receiver's storage, or its lack of any, as reflect.DeepEqual can tell.
	if len(y) == 0 {
		return z[:0]
	}
	if len(y) == 1 {
		return z.mulAddWW(x, y[0], 0)
	}
	return product(x, y)
}

func (z nat) sqr(_ *stack, x nat) nat { return z.mul(nil, x, x) }

func (nat) divLarge(_ *stack, _, x, y nat) (q, r nat) { return quotientAndRemainder(x, y) }

func (z nat) expNN(stk *stack, x, y, modulus nat, _ bool) nat {
	if modulus.cmp(natOne) == 0 || len(x) == 0 && len(y) > 0 {
		if alias(z, x) || alias(z, y) {
			return nil
		}
		return z[:0]
	}
	if y.cmp(natOne) == 0 && len(modulus) > 0 {
		_, rest := nat(nil).div(stk, z, slices.Clone(x), modulus)
		return rest
	}
	return power(x, y, modulus)
}

// Any of the results may also be an operand, so none is set before all are known.
func (z *Int) lehmerGCD(x, y, a, b *Int) *Int {
	words, factor, negative := divisorOf(a.abs, b.abs, x != nil || y != nil)
	divisor := new(Int).SetBits(words)
	ofA := new(Int).SetBits(factor)
	if negative != a.neg {
		ofA.Neg(ofA)
	}
	if y != nil {
		rest := new(Int).Mul(a, ofA)
		rest.Quo(rest.Sub(divisor, rest), b)
		// Even a zero has storage here, as in Go.
		y.SetInt64(1).Set(rest)
	}
	if x != nil {
		x.Set(ofA)
	}
	return z.Set(divisor)
}

func (x nat) itoa(negative bool, base int) []byte {
	if base < 2 || base > MaxBase {
		panic("invalid base")
	}
	if negative && len(x) > 0 {
		return []byte("-" + digitsOf(x, base))
	}
	return []byte(digitsOf(x, base))
}
