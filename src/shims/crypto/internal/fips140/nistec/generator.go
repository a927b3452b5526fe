package nistec

// init replaces the one that sets up the table of multiples of the generator.
func init() {}

func (p *P256Point) ScalarBaseMult(scalar []byte) (*P256Point, error) {
	return p.ScalarMult(NewP256Point().SetGenerator(), scalar)
}
