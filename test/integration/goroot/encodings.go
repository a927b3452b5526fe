package main

import (
	"bytes"
	"encoding/ascii85"
	"encoding/asn1"
	"encoding/base32"
	"encoding/csv"
	"encoding/gob"
	"encoding/pem"
	"encoding/xml"
	"fmt"
	"io"
	"math"
	"math/big"
	"mime"
	"mime/multipart"
	"mime/quotedprintable"
	"net/mail"
	"net/netip"
	"os"
	"strings"
	"time"
)

type Shape interface{ Area() float64 }
type Square struct{ Side float64 }

func (s Square) Area() float64 { return s.Side * s.Side }

type Record struct {
	ID     int64
	Names  map[string][]uint16
	Shape  Shape
	When   time.Time
	Grid   [2][2]int8
	Next   *Record
	Phase  complex128
	Amount *big.Int
}

type Book struct {
	XMLName xml.Name  `xml:"urn:books book"`
	ID      int       `xml:"id,attr"`
	Authors []string  `xml:"authors>name"`
	Note    string    `xml:",comment"`
	Price   *float32  `xml:"price,omitempty"`
	When    time.Time `xml:"when"`
}

func main() {
	when := time.Date(2020, 2, 29, 1, 2, 3, 4, time.UTC)
	var buffer bytes.Buffer
	gob.Register(Square{})
	sent := Record{math.MinInt64, map[string][]uint16{"é": {1, 65535}}, Square{1.5}, when, [2][2]int8{{-1}, {0, 3}}, &Record{ID: 7}, 2i, big.NewInt(-5)}
	fmt.Println(gob.NewEncoder(&buffer).Encode(sent))
	fmt.Printf("%x\n", buffer.Bytes())
	var got Record
	fmt.Println(gob.NewDecoder(&buffer).Decode(&got), got.ID, got.Names, got.Shape.Area(), got.When, got.Grid, got.Next.ID, got.Phase, got.Amount)
	fmt.Println(gob.NewDecoder(strings.NewReader("\x03\x04\x00\x06")).Decode(new(string)))

	document, err := xml.MarshalIndent(Book{ID: 3, Authors: []string{"A & B", "Ç"}, Note: "new", When: when}, "", " ")
	fmt.Println(string(document), err)
	var book Book
	fmt.Println(xml.Unmarshal(document, &book), book, xml.Unmarshal([]byte("<a><b></a>"), new(struct{})))

	rows, err := csv.NewReader(strings.NewReader("a,\"b\"\"\nc\"\r\n1,é\n")).ReadAll()
	fmt.Printf("%q %v\n", rows, err)
	csv.NewWriter(os.Stdout).WriteAll(rows)
	fmt.Println(csv.NewReader(strings.NewReader("a,b\"c\n")).ReadAll())

	fmt.Println(base32.HexEncoding.EncodeToString([]byte("\xff\x00go")))
	fmt.Println(base32.StdEncoding.DecodeString("MZXW6!=="))
	fmt.Println(ascii85.Encode(make([]byte, 10), []byte("seven b")))
	der, err := asn1.Marshal(struct {
		ID   asn1.ObjectIdentifier
		Size int64 `asn1:"explicit,tag:1"`
	}{asn1.ObjectIdentifier{1, 2, 840}, -1 << 40})
	block, rest := pem.Decode(pem.EncodeToMemory(&pem.Block{Type: "DATA", Bytes: der}))
	fmt.Println(block, rest, err)

	form := multipart.NewWriter(&buffer)
	form.WriteField("name", "value")
	form.Close()
	part, err := multipart.NewReader(&buffer, form.Boundary()).NextPart()
	value, _ := io.ReadAll(part)
	fmt.Println(part.FormName(), string(value), err, mime.TypeByExtension(".png"))
	fmt.Println(mime.ParseMediaType(`Text/HTML; title*=UTF-8''%C3%A9`))
	fmt.Println(io.ReadAll(quotedprintable.NewReader(strings.NewReader("=C3=A9=\r\n!"))))
	fmt.Println(mail.ParseAddress("=?utf-8?q?J=C3=B6rg?= <j@example.com>"))

	address := netip.MustParseAddr("fe80::1%eth0")
	prefix := netip.MustParsePrefix("10.1.2.3/12").Masked()
	fmt.Println(address.Next(), address == netip.MustParseAddr("FE80::1%eth0"), prefix, prefix.Contains(netip.AddrFrom4([4]byte{10, 15})))
	fmt.Println(netip.ParseAddrPort("[::1]:99999"))
}
