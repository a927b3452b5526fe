// Scanning strings and bytes: a tokenizer, a stack machine, run-length coding.
package main

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
)

type Kind int

const (
	Word Kind = iota
	Number
	Symbol
)

type Token struct {
	Kind Kind
	Text string
}

type Lexer struct {
	src string
	pos int
}

func (l *Lexer) Next() (Token, bool) {
	for l.pos < len(l.src) && l.src[l.pos] == ' ' {
		l.pos++
	}
	if l.pos == len(l.src) {
		return Token{}, false
	}
	start, c := l.pos, l.src[l.pos]
	l.pos++
	switch {
	case c >= '0' && c <= '9':
		for l.pos < len(l.src) && l.src[l.pos] >= '0' && l.src[l.pos] <= '9' {
			l.pos++
		}
		return Token{Number, l.src[start:l.pos]}, true
	case unicode.IsLetter(rune(c)):
		for l.pos < len(l.src) && unicode.IsLetter(rune(l.src[l.pos])) {
			l.pos++
		}
		return Token{Word, l.src[start:l.pos]}, true
	}
	return Token{Symbol, string(c)}, true
}

func runLengths(data []byte) []byte {
	var out bytes.Buffer
	for i := 0; i < len(data); {
		j := i
		for j < len(data) && data[j] == data[i] && j-i < 255 {
			j++
		}
		out.WriteByte(byte(j - i))
		out.WriteByte(data[i])
		i = j
	}
	return out.Bytes()
}

func reverse(s string) string {
	r := []rune(s)
	for i, j := 0, len(r)-1; i < j; i, j = i+1, j-1 {
		r[i], r[j] = r[j], r[i]
	}
	return string(r)
}

func main() {
	var b strings.Builder
	for i := 0; i < 50000; i++ {
		fmt.Fprintf(&b, "total = (price + %d) * quantity - %d; ", i, i*i%1000)
	}
	src := b.String()
	var counts [3]int
	size := 0
	for range 5 {
		lexer := &Lexer{src: src}
		for token, ok := lexer.Next(); ok; token, ok = lexer.Next() {
			counts[token.Kind] += len(token.Text)
		}
		size += len(runLengths([]byte(src)))
	}
	var out strings.Builder
	for _, word := range strings.Split(src, " ") {
		for i, r := range reverse(word) {
			if i%2 == 0 {
				out.WriteRune(unicode.ToUpper(r))
			}
		}
	}
	fmt.Println(counts, size, out.Len())
}
