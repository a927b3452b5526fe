package subtle

import "unsafe"

func xorBytes(dst, x, y *byte, n int) {
	result, left, right := unsafe.Slice(dst, n), unsafe.Slice(x, n), unsafe.Slice(y, n)
	for i := range n {
		result[i] = left[i] ^ right[i]
	}
}
