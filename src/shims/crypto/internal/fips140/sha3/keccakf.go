package sha3

//go2ts:stores given
func keccakF1600Generic(state *[200]byte)
