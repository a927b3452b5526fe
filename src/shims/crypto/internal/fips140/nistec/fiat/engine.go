package fiat

// multiply sets out to x·y/R in the field of that many bits, with the engine's bigint.
//go2ts:stores given
func multiply(bits int, out, x, y []uint64)

func p224Mul(out, x, y *p224MontgomeryDomainFieldElement) { multiply(224, out[:], x[:], y[:]) }
func p224Square(out, x *p224MontgomeryDomainFieldElement) { p224Mul(out, x, x) }

func p256Mul(out, x, y *p256MontgomeryDomainFieldElement) { multiply(256, out[:], x[:], y[:]) }
func p256Square(out, x *p256MontgomeryDomainFieldElement) { p256Mul(out, x, x) }

func p384Mul(out, x, y *p384MontgomeryDomainFieldElement) { multiply(384, out[:], x[:], y[:]) }
func p384Square(out, x *p384MontgomeryDomainFieldElement) { p384Mul(out, x, x) }

func p521Mul(out, x, y *p521MontgomeryDomainFieldElement) { multiply(521, out[:], x[:], y[:]) }
func p521Square(out, x *p521MontgomeryDomainFieldElement) { p521Mul(out, x, x) }
