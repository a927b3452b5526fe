package main

import (
	"errors"
	"fmt"
	"html"
	htmltemplate "html/template"
	"os"
	"regexp/syntax"
	"strings"
	"text/scanner"
	"text/tabwriter"
	"text/template"
	"time"
)

type Item struct {
	Name  string
	Price float64
	Tags  map[string]int
	Next  *Item
}

func (i Item) Total(n int) float64    { return i.Price * float64(n) }
func (i *Item) Fail() (string, error) { return "", errors.New("no stock") }

func (i Item) Slow() string {
	time.Sleep(time.Millisecond)
	return "waited"
}

func main() {
	items := []*Item{{"tea <b>", 2.5, map[string]int{"z": 1, "a": 2}, nil}, {Name: "é'\"", Price: 1e21}}
	text := template.Must(template.New("list").Funcs(template.FuncMap{"up": strings.ToUpper}).Parse(`
{{- define "row"}}{{.Name | up | printf "%q"}} {{.Total 3}} {{.Slow}} {{range $k, $v := .Tags}}{{$k}}={{$v}},{{else}}none{{end}}{{end}}
{{- range $i, $item := .}}{{if and (ge $i 0) (not .Next)}}{{template "row" $item}}{{end}}
{{end}}{{len .}} {{slice "abcdef" 1 3}} {{(index . 0).Tags.z}} {{range 3}}{{.}}{{end}} {{1i}} {{0x10}} {{js "<'>"}}
{{(index . 1).Fail}}`))
	fmt.Println(text.Execute(os.Stdout, items))
	fmt.Println(template.Must(template.New("t").Parse("{{.Next.Name}}")).Execute(os.Stdout, items[0]))
	_, err := template.New("bad").Parse("{{if}}")
	fmt.Println(err)

	page := htmltemplate.Must(htmltemplate.New("page").Parse(
		`{{range .}}<a href="/q?n={{.Name}}" style="color: {{.Name}}" onclick="f({{.}})">{{.Name}}</a>{{end}}` + "\n"))
	fmt.Println(page.Execute(os.Stdout, items), html.UnescapeString("&eacute;&#x1F600;&notit;"))

	table := tabwriter.NewWriter(os.Stdout, 0, 8, 2, '.', tabwriter.AlignRight|tabwriter.Debug)
	fmt.Fprint(table, "a\tbé\tc\t\nlonger\t\tx\t\n")
	table.Flush()

	var tokens scanner.Scanner
	tokens.Init(strings.NewReader("x := 1.5e3 // note\n'é' + `raw`"))
	for token := tokens.Scan(); token != scanner.EOF; token = tokens.Scan() {
		fmt.Println(tokens.Position, scanner.TokenString(token), tokens.TokenText())
	}

	pattern, _ := syntax.Parse(`(?i)a{2,3}|[\p{Greek}x](?P<n>b+?)$`, syntax.Perl)
	program, _ := syntax.Compile(pattern.Simplify())
	fmt.Println(len(pattern.String()), pattern.CapNames(), len(program.Inst))
	fmt.Println(syntax.Parse(`a(b`, syntax.Perl))
}
