package main

import (
	"fmt"
	"go/ast"
	"go/build/constraint"
	"go/doc"
	"go/format"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"go/version"
)

const source = `// Package p is small.
package p
const Big = 1<<100/3.0
// List holds [T] values.
type List[T any] struct{ next *List[T]; value T // kept
}
func (l *List[T]) Each(f func(T)bool){ for ;l!=nil&&f(l.value);l=l.next{} }
func Use(){ var l List[string]; l.Each(func(s int)bool{return s>0}); x:=1 }
`

func main() {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "p.go", source, parser.ParseComments)
	fmt.Println(err)
	ast.Inspect(file, func(node ast.Node) bool {
		if call, ok := node.(*ast.CallExpr); ok {
			fmt.Println(files.Position(call.Pos()), types.ExprString(call))
		}
		return true
	})
	formatted, err := format.Source([]byte(source))
	fmt.Println(string(formatted), err)
	sum, _ := parser.ParseExpr("a + 1")
	ast.Print(nil, sum)
	_, err = parser.ParseExpr("f(1,")
	fmt.Println(err)

	config := types.Config{Error: func(err error) { fmt.Println(err) }}
	checked, _ := config.Check("p", files, []*ast.File{file}, nil)
	for _, name := range checked.Scope().Names() {
		fmt.Println(checked.Scope().Lookup(name))
	}
	fmt.Println(checked.Scope().Lookup("Big").(*types.Const).Val().ExactString())

	for _, compiler := range []string{"gc", "source"} {
		imported, err := importer.ForCompiler(files, compiler, nil).Import("unicode/utf8")
		fmt.Println(imported.Scope().Lookup("RuneLen"), err)
	}

	manual, _ := doc.NewFromFiles(files, []*ast.File{file}, "p")
	fmt.Print(string(manual.HTML(manual.Types[0].Doc)))
	fmt.Println(constraint.Parse("//go:build a && !(b || c)"))
	fmt.Println(version.Compare("go1.21rc1", "go1.21.0"))
}
