package bigmod

// Multiplication and reduction go to the engine's bigint as whole numbers, as they do in math/big.

import "math/bits"

//go2ts:pure
func product(x, y []uint) []uint

//go2ts:pure
func power(x, y, modulus []uint) []uint

// setPower pads the result to the size of the modulus.
func (z *Nat) setPower(base, exponent []uint, m *Modulus) *Nat {
	words := power(base, exponent, m.nat.limbs)
	copy(z.resetFor(m).limbs, words)
	return z
}

func (z *Nat) Mod(x *Nat, m *Modulus) *Nat { return z.setPower(x.limbs, []uint{1}, m) }

func (z *Nat) Mul(y *Nat, m *Modulus) *Nat {
	return z.setPower(product(z.limbs, y.limbs), []uint{1}, m)
}

func (z *Nat) Exp(x *Nat, e []byte, m *Modulus) *Nat {
	return z.setPower(x.limbs, NewNat().resetToBytes(e).limbs, m)
}

func (z *Nat) ExpShortVarTime(x *Nat, e uint, m *Modulus) *Nat {
	return z.setPower(x.limbs, []uint{e}, m)
}

func rr(m *Modulus) *Nat {
	return NewNat().setPower([]uint{2}, []uint{2 * bits.UintSize * uint(len(m.nat.limbs))}, m)
}
