//go2ts:stores given bytes
package ioutil

import (
	"io"
	"io/fs"
	"os"
)

//go2ts:makes wrapper
var Discard io.Writer

//go2ts:keeps
//go2ts:nonnil
//go2ts:makes wrapper
func NopCloser(r io.Reader) io.ReadCloser
func ReadAll(r io.Reader) ([]byte, error)
func ReadDir(dirname string) ([]fs.FileInfo, error)
func ReadFile(filename string) ([]byte, error)
func TempDir(dir, pattern string) (name string, err error)
func TempFile(dir, pattern string) (f *os.File, err error)
func WriteFile(filename string, data []byte, perm fs.FileMode) error

// Stands for package io's own types.
type wrapper struct{}

func (wrapper) Close() error
func (wrapper) ReadFrom(r io.Reader) (int64, error)

//go2ts:calls Read
func (wrapper) Read(p []byte) (int, error)

//go2ts:calls WriteTo
func (wrapper) WriteTo(w io.Writer) (int64, error)
