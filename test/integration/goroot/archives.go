package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/bzip2"
	"compress/flate"
	"compress/gzip"
	"compress/lzw"
	"compress/zlib"
	"encoding/hex"
	"fmt"
	"hash/crc32"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/jpeg"
	"image/png"
	"index/suffixarray"
	"io"
	"io/fs"
	"strings"
	"testing/fstest"
	"testing/iotest"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func describe(name string, data []byte) { fmt.Println(name, len(data), crc32.ChecksumIEEE(data)) }

func main() {
	var text []byte
	for i := range 3000 {
		text = fmt.Append(text, i*i%977, " é ")
	}
	var buffer bytes.Buffer
	pack := func(name string, w io.WriteCloser) {
		w.Write(text)
		w.Close()
		describe(name, buffer.Bytes())
	}
	unpack := func(r io.Reader) { fmt.Println(bytes.Equal(must(io.ReadAll(r)), text)) }
	for _, level := range []int{flate.HuffmanOnly, 0, 1, 5, 9} {
		pack("flate", must(flate.NewWriter(&buffer, level)))
		unpack(flate.NewReader(&buffer))
	}
	pack("gzip", gzip.NewWriter(&buffer))
	unpack(must(gzip.NewReader(iotest.HalfReader(&buffer))))
	pack("zlib", zlib.NewWriter(&buffer))
	unpack(must(zlib.NewReader(&buffer)))
	pack("lzw", lzw.NewWriter(&buffer, lzw.MSB, 8))
	unpack(lzw.NewReader(&buffer, lzw.MSB, 8))
	fmt.Printf("%s\n", must(io.ReadAll(bzip2.NewReader(hex.NewDecoder(strings.NewReader("425a683931415926535904080d8e000001910040000244a00021200668351ca60e2ee48a70a12008101b1c"))))))
	fmt.Println(suffixarray.New(text).Lookup([]byte("976 "), -1))

	when := time.Date(2021, 3, 4, 5, 6, 8, 0, time.UTC)
	files := fstest.MapFS{"a/é.txt": {Data: text, ModTime: when}, "b": {ModTime: when}, "a": {Mode: fs.ModeDir, ModTime: when}}
	tarball := tar.NewWriter(&buffer)
	fmt.Println(tarball.AddFS(files), tarball.Close())
	describe("tar", buffer.Bytes())
	for entries := tar.NewReader(&buffer); ; {
		header, err := entries.Next()
		if err != nil {
			break
		}
		fmt.Println(header.Name, header.Size, header.ModTime.UTC(), header.Format)
	}
	buffer.Reset()
	archive := zip.NewWriter(&buffer)
	fmt.Println(archive.AddFS(files), archive.Close())
	describe("zip", buffer.Bytes())
	opened := must(zip.NewReader(bytes.NewReader(buffer.Bytes()), int64(buffer.Len())))
	unpack(must(opened.Open("a/é.txt")))
	fmt.Println(fstest.TestFS(opened, "b"))

	picture := image.NewNRGBA(image.Rect(0, 0, 24, 16))
	for i := range picture.Pix {
		picture.Pix[i] = byte(i * i / 7)
	}
	draw.Draw(picture, image.Rect(2, 2, 9, 9), image.NewUniform(color.RGBA{90, 0, 0, 128}), image.Point{}, draw.Over)
	buffer.Reset()
	reread := func(err error) {
		describe("image", buffer.Bytes())
		decoded, format, decodeErr := image.Decode(&buffer)
		fmt.Printf("%s %T %v %v %v\n", format, decoded, decoded.At(5, 5), err, decodeErr)
		buffer.Reset()
	}
	reread(png.Encode(&buffer, picture))
	reread(gif.Encode(&buffer, picture, nil))
	reread(jpeg.Encode(&buffer, picture, nil))
}
