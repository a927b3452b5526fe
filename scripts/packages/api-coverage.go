// Compares bundled packages' declarations with the installed Go's, and prints the result as JSON.
// Usage: go run api-coverage.go STD_FOLDER PACKAGE...
package main

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/build"
	"go/constant"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

type coverage struct {
	Total     int      `json:"total"`
	Missing   []string `json:"missing"`
	Different []string `json:"different"`
}

// shape spells a type without parameter names or aliases, so that two declarations can be compared.
func shape(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return types.Typ[t.Kind()].Name()
	case *types.Pointer:
		return "*" + shape(t.Elem())
	case *types.Slice:
		return "[]" + shape(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), shape(t.Elem()))
	case *types.Map:
		return fmt.Sprintf("map[%s]%s", shape(t.Key()), shape(t.Elem()))
	case *types.Chan:
		return fmt.Sprintf("chan%d %s", t.Dir(), shape(t.Elem()))
	case *types.TypeParam:
		return fmt.Sprint("$", t.Index())
	case *types.Signature:
		return fmt.Sprint("func", shape(t.Params()), t.Variadic(), shape(t.Results()))
	case *types.Tuple:
		var parts []string
		for v := range t.Variables() {
			parts = append(parts, shape(v.Type()))
		}
		return "(" + strings.Join(parts, ",") + ")"
	case *types.Interface:
		text := "interface"
		for m := range t.Methods() {
			text += " " + m.Name() + shape(m.Type())
		}
		return text
	case *types.Named:
		if !t.Obj().Exported() && t.Obj().Pkg() != nil {
			return "unexported"
		}
		text := t.Obj().Name()
		for argument := range t.TypeArgs().Types() {
			text += " " + shape(argument)
		}
		return text
	default:
		return "struct"
	}
}

// features gives the shape of each exported name, method and field, leaving out those that are refused.
func features(pkg *types.Package, refused map[token.Pos]bool) map[string]string {
	found := map[string]string{}
	add := func(prefix string, object types.Object, description string) {
		if object.Exported() && !refused[object.Pos()] {
			found[prefix+object.Name()] = description
		}
	}
	for _, name := range pkg.Scope().Names() {
		switch object := pkg.Scope().Lookup(name).(type) {
		case *types.Const:
			value := object.Val().ExactString()
			if object.Val().Kind() == constant.Float {
				nearest, _ := constant.Float64Val(object.Val())
				value = fmt.Sprint(nearest)
			}
			add("", object, shape(object.Type())+" = "+value)
		case *types.TypeName:
			if !object.Exported() {
				continue
			}
			add("", object, "type")
			if named, ok := object.Type().(*types.Named); ok {
				// A method set leaves the generic ones out.
				for method := range named.Methods() {
					add(name+".", method, shape(method.Type()))
				}
			}
			if record, ok := object.Type().Underlying().(*types.Struct); ok {
				for field := range record.Fields() {
					add(name+".", field, shape(field.Type()))
				}
			}
			for _, receiver := range []types.Type{object.Type(), types.NewPointer(object.Type())} {
				for method := range types.NewMethodSet(receiver).Methods() {
					add(name+".", method.Obj(), shape(method.Type()))
				}
			}
		default:
			add("", object, shape(object.Type()))
		}
	}
	return found
}

// asOfRelease puts first the declarations marked "since" a release that is running, as the first of a name counts.
func asOfRelease(declarations []ast.Decl) (kept []ast.Decl) {
	for _, declaration := range declarations {
		minor := ""
		if general, ok := declaration.(*ast.GenDecl); ok && general.Doc != nil {
			for _, comment := range general.Doc.List {
				fmt.Sscanf(comment.Text, "//go2ts:since %s", &minor)
			}
		}
		if minor == "" {
			kept = append(kept, declaration)
		} else if slices.Contains(build.Default.ReleaseTags, "go1."+minor) {
			kept = slices.Insert(kept, 0, declaration)
		}
	}
	return kept
}

func bundledFeatures(files *token.FileSet, imports types.Importer, folder, path string) map[string]string {
	// Go 1.26 reports generic methods, and parses the rest.
	file, err := parser.ParseFile(files, filepath.Join(folder, path, "api.go"), nil, parser.ParseComments)
	if file == nil {
		log.Fatal(err)
	}
	file.Decls = asOfRelease(file.Decls)
	refused := map[token.Pos]bool{}
	isRefusal := func(c *ast.Comment) bool { return strings.HasPrefix(c.Text, "//go2ts:unsupported") }
	for _, declaration := range file.Decls {
		if f, ok := declaration.(*ast.FuncDecl); ok && f.Doc != nil {
			refused[f.Name.Pos()] = slices.ContainsFunc(f.Doc.List, isRefusal)
		}
	}
	// The functions have no bodies, which is an error.
	config := types.Config{Importer: imports, IgnoreFuncBodies: true, Error: func(error) {}}
	pkg, _ := config.Check(path, files, []*ast.File{file}, nil)
	return features(pkg, refused)
}

func main() {
	files := token.NewFileSet()
	imports := importer.ForCompiler(files, "source", nil)
	results := map[string]coverage{}
	for _, path := range os.Args[2:] {
		original, err := imports.Import(path)
		if err != nil {
			log.Fatal(err)
		}
		wanted, present := features(original, nil), bundledFeatures(files, imports, os.Args[1], path)
		result := coverage{len(wanted), []string{}, []string{}}
		for _, name := range slices.Sorted(maps.Keys(wanted)) {
			if description, ok := present[name]; !ok {
				result.Missing = append(result.Missing, name)
			} else if description != wanted[name] {
				result.Different = append(result.Different, name)
			}
		}
		results[path] = result
	}
	if err := json.NewEncoder(os.Stdout).Encode(results); err != nil {
		log.Fatal(err)
	}
}
