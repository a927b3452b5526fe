package maphash

import (
	"math"
	"math/rand/v2"
	"reflect"
)

// A mixer has two halves of 32 bits, which JavaScript multiplies without bigints.
type mixer struct{ low, high uint32 }

func mixerFrom(seed uint64) mixer { return mixer{uint32(seed), uint32(seed >> 32)} }

func scramble(x uint32) uint32 {
	x = (x ^ x>>16) * 0x7feb352d
	x = (x ^ x>>15) * 0x846ca68b
	return x ^ x>>16
}

func (m *mixer) add(word uint32) {
	m.low = scramble(m.low^word) + m.high
	m.high = scramble(m.high + 0x9e3779b9 ^ m.low)
}

func (m *mixer) addWide(word uint64) {
	m.add(uint32(word))
	m.add(uint32(word >> 32))
}

func (m *mixer) addBytes(data []byte) {
	var word uint32
	for i, b := range data {
		if word = word<<8 | uint32(b); i%4 == 3 {
			m.add(word)
			word = 0
		}
	}
	m.add(word)
	m.add(uint32(len(data)))
}

// Equal floats must hash alike, and a NaN equals nothing.
func (m *mixer) addFloat(x float64) {
	switch {
	case x == 0:
		m.add(0)
	case x != x:
		m.addWide(randUint64())
	default:
		m.addWide(math.Float64bits(x))
	}
}

// addValue says whether the value can be hashed.
func (m *mixer) addValue(v reflect.Value) bool {
	switch kind := v.Kind(); {
	case v.CanInt():
		m.addWide(uint64(v.Int()))
	case v.CanUint():
		m.addWide(v.Uint())
	case v.CanFloat():
		m.addFloat(v.Float())
	case v.CanComplex():
		m.addFloat(real(v.Complex()))
		m.addFloat(imag(v.Complex()))
	case kind == reflect.Bool && v.Bool():
		m.add(1)
	case kind == reflect.Bool, kind == reflect.Interface && v.IsNil():
		m.add(0)
	case kind == reflect.String:
		m.addBytes([]byte(v.String()))
	case kind == reflect.Pointer, kind == reflect.Chan, kind == reflect.UnsafePointer:
		m.addWide(uint64(v.Pointer()))
	case kind == reflect.Interface:
		m.addBytes([]byte(v.Elem().Type().String()))
		return m.addValue(v.Elem())
	case kind == reflect.Array:
		for i := range v.Len() {
			if !m.addValue(v.Index(i)) {
				return false
			}
		}
	case kind == reflect.Struct:
		for i := range v.NumField() {
			if v.Type().Field(i).Name != "_" && !m.addValue(v.Field(i)) {
				return false
			}
		}
	default:
		return false
	}
	return true
}

func (m *mixer) sum() uint64 {
	m.add(0)
	return uint64(m.high)<<32 | uint64(m.low)
}

func randUint64() uint64 { return rand.Uint64() }

func rthash(data []byte, seed uint64) uint64 {
	if len(data) == 0 {
		return seed
	}
	m := mixerFrom(seed)
	m.addBytes(data)
	return m.sum()
}

func rthashString(s string, seed uint64) uint64 { return rthash([]byte(s), seed) }

func comparableHash[T comparable](v T, seed Seed) uint64 {
	m := mixerFrom(seed.s)
	if !m.addValue(reflect.ValueOf(&v).Elem()) {
		// This panics, in Go's words.
		map[T]bool{}[v] = true
	}
	return m.sum()
}

func writeComparable[T comparable](h *Hash, v T) { h.state.s = comparableHash(v, h.state) }
