package sha3

func keccakF1600Generic(state *[200]byte)
