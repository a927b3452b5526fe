//go:build ignore

// Answers one JSON request a line with what Go's fmt and strconv give. See oracle.ts for the encoding.
package main

import (
	"bufio"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"reflect"
	"strconv"
)

var functions = map[string]any{
	"Sprint": fmt.Sprint, "Sprintf": fmt.Sprintf, "Sprintln": fmt.Sprintln,
	"Sscan": fmt.Sscan, "Sscanf": fmt.Sscanf, "Sscanln": fmt.Sscanln,
	"FormatFloat": strconv.FormatFloat, "FormatInt": strconv.FormatInt,
	"ParseFloat": strconv.ParseFloat, "ParseComplex": strconv.ParseComplex,
	"ParseInt": strconv.ParseInt, "ParseUint": strconv.ParseUint,
	"Quote": strconv.Quote, "QuoteToASCII": strconv.QuoteToASCII, "QuoteToGraphic": strconv.QuoteToGraphic,
	"QuoteRune": strconv.QuoteRune, "CanBackquote": strconv.CanBackquote,
	"Unquote": strconv.Unquote, "UnquoteChar": strconv.UnquoteChar, "QuotedPrefix": strconv.QuotedPrefix,
}

var types = map[string]reflect.Type{}

type operand struct {
	Type, Text string
	Items      []operand
}

func float(text string) float64 {
	bits, _ := strconv.ParseUint(text, 16, 64)
	return math.Float64frombits(bits)
}

func decode(o operand) reflect.Value {
	if o.Type == "nil" {
		return reflect.Zero(reflect.TypeFor[any]())
	}
	if o.Type[0] == '*' {
		return reflect.New(types[o.Type[1:]])
	}
	v := reflect.New(types[o.Type]).Elem()
	switch {
	case v.CanInt():
		n, _ := strconv.ParseInt(o.Text, 10, 64)
		v.SetInt(n)
	case v.CanUint():
		n, _ := strconv.ParseUint(o.Text, 10, 64)
		v.SetUint(n)
	case v.CanFloat():
		v.SetFloat(float(o.Text))
	case v.CanComplex():
		v.SetComplex(complex(float(o.Items[0].Text), float(o.Items[1].Text)))
	case v.Kind() == reflect.Bool:
		v.SetBool(o.Text == "true")
	case o.Type == "[]interface {}":
		for _, item := range o.Items {
			v = reflect.Append(v, decode(item))
		}
	default:
		bytes, _ := hex.DecodeString(o.Text)
		v = reflect.ValueOf(bytes).Convert(v.Type())
	}
	return v
}

func main() {
	for _, zero := range []any{
		false, "", 0, int8(0), int32(0), int64(0), uint(0), uint8(0), uint16(0), uint64(0),
		float32(0), 0.0, complex64(0), 0i, []byte{}, []any{},
	} {
		types[fmt.Sprintf("%T", zero)] = reflect.TypeOf(zero)
	}
	in, out := json.NewDecoder(os.Stdin), bufio.NewWriter(os.Stdout)
	defer out.Flush()
	for in.More() {
		var call operand
		if err := in.Decode(&call); err != nil {
			panic(err)
		}
		var args []reflect.Value
		for _, item := range call.Items {
			args = append(args, decode(item))
		}
		results := reflect.ValueOf(functions[call.Text]).Call(args)
		for _, arg := range args {
			if arg.Kind() == reflect.Pointer {
				results = append(results, arg.Elem())
			}
		}
		for _, result := range results {
			switch value := result.Interface().(type) {
			case string, error:
				fmt.Fprintf(out, "%+q;", value)
			case float32, float64, complex64, complex128:
				fmt.Fprintf(out, "%b;", value)
			default:
				fmt.Fprintf(out, "%v;", value)
			}
		}
		fmt.Fprintln(out)
	}
}
