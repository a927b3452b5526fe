//go2ts:stores given
package embed

import "io/fs"

type FS struct{ root *struct{} }

func (f FS) Open(name string) (fs.File, error)
func (f FS) ReadDir(name string) ([]fs.DirEntry, error)
func (f FS) ReadFile(name string) ([]byte, error)
