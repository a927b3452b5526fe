// What Go 1.27 adds to the packages that are compiled from the installation.
package main

import (
	"crypto/mldsa"
	"encoding/json"
	"encoding/json/jsontext"
	jsonv2 "encoding/json/v2"
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"log/slog"
	"math"
	"math/big"
	"os"
	"strings"
	"time"
	"uuid"
)

type Celsius float64

func (c Celsius) MarshalJSONTo(enc *jsontext.Encoder) error {
	return enc.WriteToken(jsontext.String(fmt.Sprint(float64(c), "C")))
}

type Reading struct {
	ID    uuid.UUID       `json:"id"`
	At    time.Time       `json:"at,omitzero"`
	Value Celsius         `json:"value,omitzero"`
	Count json.Number     `json:"count,case:ignore"`
	Raw   json.RawMessage `json:"raw,omitempty"`
	Tags  []string        `json:"tags"`
	Rest  map[string]any  `json:",embed"`
}

func jsonV2() {
	reading := Reading{ID: uuid.Max(), At: time.Unix(1e9, 0).UTC(), Value: 21.5, Count: "12", Raw: jsontext.Value(`[1, 2]`)}
	data, err := jsonv2.Marshal(reading, jsontext.WithIndent(" "))
	fmt.Println(string(data), err)
	data, err = json.Marshal(reading)
	fmt.Println(string(data), err)

	var back Reading
	err = jsonv2.UnmarshalRead(strings.NewReader(`{"COUNT":3,"raw":{"b":1, "a":2},"other":[true]}`), &back)
	fmt.Println(back.Count, back.Rest, back.Raw.Canonicalize(), back.Raw, err)
	err = jsonv2.Unmarshal([]byte(`{"tags":[1]}`), &back)
	if semantic, ok := errors.AsType[*jsonv2.SemanticError](err); ok {
		fmt.Println(semantic.JSONPointer, semantic.GoType, semantic.ByteOffset)
	}
	yes := jsonv2.MarshalFunc(func(b bool) ([]byte, error) { return []byte(`"yes"`), nil })
	data, err = jsonv2.Marshal(map[int]bool{2: true, 1: true}, jsonv2.WithMarshalers(yes), jsonv2.Deterministic(true))
	fmt.Println(string(data), err)

	r, w := io.Pipe()
	go func() { w.CloseWithError(jsonv2.MarshalWrite(w, []any{1, "two", nil})) }()
	for dec := jsontext.NewDecoder(r); ; {
		token, err := dec.ReadToken()
		if err != nil {
			fmt.Println(err)
			break
		}
		fmt.Print(token.Kind(), token, dec.StackPointer(), " ")
	}
	untimed := func(_ []string, a slog.Attr) slog.Attr {
		if a.Key == slog.TimeKey {
			return slog.Attr{}
		}
		return a
	}
	slog.New(slog.NewJSONHandler(os.Stdout, &slog.HandlerOptions{ReplaceAttr: untimed})).Info("\xff", "value", []Celsius{3})
}

func hashes() {
	type key struct {
		name  string
		value any
		at    *int
	}
	seed, at := maphash.MakeSeed(), new(int)
	hash := func(k key) uint64 {
		var h maphash.Hash
		h.SetSeed(seed)
		maphash.ComparableHasher[key]{}.Hash(&h, k)
		return h.Sum64()
	}
	first := hash(key{"a", 0.0, at})
	fmt.Println(first == hash(key{"a", math.Copysign(0, -1), at}), first == hash(key{"a", 0, at}), first == hash(key{"a", 0.0, new(int)}))
	defer func() { fmt.Println(recover()) }()
	hash(key{value: []int{}})
}

func main() {
	first, second := uuid.NewV7(), uuid.NewV7()
	_, err := uuid.Parse("urn:uuid:nonsense")
	fmt.Println(first.Compare(second), first.String()[14:15], uuid.New().String()[14:15], uuid.Nil(), err)
	jsonV2()
	hashes()
	fmt.Println(new(big.Int).Divide(big.NewInt(-7), big.NewInt(2), new(big.Int), big.Floor))

	private, err := mldsa.NewPrivateKey(mldsa.MLDSA44(), make([]byte, 32))
	signature, _ := private.SignDeterministic([]byte("hello"), nil)
	fmt.Printf("%x %v %v\n", signature[:8], err, mldsa.Verify(private.PublicKey(), []byte("hello"), signature, nil))
}
