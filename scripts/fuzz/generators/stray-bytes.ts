// Strings that hold part of a character, and join into a whole one. A program makes all its parts in one way, because
// any way that the compiler knows of makes it careful everywhere.
import type { Program } from "../program.ts";
import type { Random } from "../random.ts";
import { packScenarios } from "../scenarios.ts";

const CHARACTERS = ["é", "世", "😀", "\ufffd", "\uffff", "\u0080", "\u{10ffff}"];

/** Some of the bytes of a character. */
interface Part {
  character: Buffer;
  from: number;
  to: number;
}

function encoded({ character, from, to }: Part, prefix: string): string {
  return character.subarray(from, to).toString("hex").replace(/../g, `${prefix}$&`);
}

const escaped = (part: Part): string => encoded(part, "\\x");
const numbers = (part: Part): string => encoded(part, ", 0x").slice(2);
const whole = ({ character }: Part): string => `"${escaped({ character, from: 0, to: character.length })}"`;
const size = ({ from, to }: Part): number => to - from;
const made = (body: string): string => `func() (s string) { ${body}; return }()`;
const reader = (part: Part): string =>
  `io.NewSectionReader(strings.NewReader(${whole(part)}), ${part.from}, ${size(part)})`;

const SOURCES: ((part: Part) => string)[] = [
  (part) => `id("${escaped(part)}")`,
  (part) => `strings.Split("a|${escaped(part)}|b", "|")[1]`,
  (part) => `strings.Fields("a ${escaped(part)} b")[1]`,
  (part) => `strings.Trim("<${escaped(part)}>", "<>")`,
  (part) => `strings.ReplaceAll("|${escaped(part)}|", "|", "")`,
  (part) => `strings.NewReplacer("<", "", ">", "").Replace("<${escaped(part)}>")`,
  (part) => `regexp.MustCompile("[<>]").ReplaceAllString("<${escaped(part)}>", "")`,
  (part) => `id(${whole(part)})[${part.from}:${part.to}]`,
  (part) => `${whole(part)}[${part.from}:${part.to}]`,
  (part) => `string([]byte{${numbers(part)}})`,
  (part) => made(`type octet byte; type text string; s = string(text([]octet{${numbers(part)}}))`),
  (part) =>
    made(
      `var b strings.Builder; for _, c := range []byte{${numbers(part)}} { b.WriteByte(c) }; s = b.String()`,
    ),
  (part) => `bytes.NewBuffer([]byte{${numbers(part)}}).String()`,
  (part) => `fmt.Sprintf("%s", []byte{${numbers(part)}})`,
  (part) => `fmt.Errorf("%s", [...]byte{${numbers(part)}}).Error()`,
  (part) => made(`fmt.Sscanf("${encoded(part, "")}", "%x", &s)`),
  (part) => made(`fmt.Sscanf(\`"${escaped(part)}"\`, "%q", &s)`),
  (part) => `first(strconv.Unquote(\`"${escaped(part)}"\`))`,
  (part) => `first(url.QueryUnescape("${encoded(part, "%")}"))`,
  (part) => `reflect.StructTag(\`k:"${escaped(part)}"\`).Get("k")`,
  (part) => `reflect.ValueOf(${whole(part)}).Slice(${part.from}, ${part.to}).String()`,
  (part) => `reflect.ValueOf([]byte{${numbers(part)}}).Convert(reflect.TypeFor[string]()).String()`,
  (part) => `first(bufio.NewReader(${reader(part)}).ReadString(0))`,
  (part) => made(`lines := bufio.NewScanner(${reader(part)}); lines.Scan(); s = lines.Text()`),
  (part) => made(`var b strings.Builder; io.Copy(&b, ${reader(part)}); s = b.String()`),
];

const JOINS = [
  "s := a + b",
  "s := a; s += b",
  's := a + "" + b',
  's := ""; for _, part := range []string{a, b} { s += part }',
  "type text string; s := string(text(a) + text(b))",
  "s := add@(a, b)",
  "all := map[int]string{0: a}; all[0] += b; s := all[0]",
  's := strings.Join([]string{a, b}, "")',
  's := fmt.Sprintf("%s%v", a, b)',
  's := fmt.Sprintf(a+"%s", b)',
  "s := fmt.Sprint(a, b)",
  's := fmt.Errorf("%s%w", a, errors.New(b)).Error()',
  "var out strings.Builder; out.WriteString(a); out.WriteString(b); s := out.String()",
  "var out bytes.Buffer; out.WriteString(a); fmt.Fprint(&out, b); s := out.String()",
  's := strings.ReplaceAll(a+"|"+b, "|", "")',
  's := strings.Replace("|"+b, "|", a, 1)',
  's := strings.NewReplacer("1", a, "2", b).Replace("12")',
  's := regexp.MustCompile("-").ReplaceAllLiteralString(a+"-", b)',
  's := os.Expand("$a$b", func(name string) string { return map[string]string{"a": a, "b": b}[name] })',
  "s := strings.Repeat(b+a, 2)",
];

const OBSERVATIONS = [
  "s == want, s < want, s > want, len(s)",
  "[]rune(s), []byte(s)",
  "map[string]int{want: 1}[s], any(s) == any(want)",
  "utf8.ValidString(s), utf8.RuneCountInString(s), strconv.QuoteToASCII(s)",
  "strings.Index(s, want), strings.HasPrefix(want, a), strings.HasSuffix(want, b), strings.Contains(want, b)",
  "strings.Index(want, b), strings.LastIndex(want, a), strings.Count(want, b), len(strings.Split(want, b))",
  "[]byte(strings.ToUpper(s)), strings.EqualFold(s, want), a < want, strings.Compare(b, want)",
  "strings.TrimPrefix(want, a) == b, strings.TrimSuffix(want, b) == a",
  "func() (at []int) { for i := range s { at = append(at, i) }; return }()",
];

function scenario(random: Random, source: (part: Part) => string): string {
  const character = Buffer.from(random.pick(CHARACTERS));
  const cut = 1 + random.below(character.length - 1);
  const [head, tail] = [
    { character, from: 0, to: cut },
    { character, from: cut, to: character.length },
  ];
  const [before, after] = [random.pick(["", "x", "ü"]), random.pick(["", "y", "界"])];
  const observations = OBSERVATIONS.filter((_, index) => index === 0 || random.chance(0.25));
  return `func add@[S ~string](a, b S) S { return a + b }
func run@() {
a, b := ${before && `"${before}" + `}${source(head)}, ${source(tail)}${after && ` + "${after}"`}
want := "${before}" + ${whole(head)} + "${after}"
${random.pick(JOINS)}
${observations.map((values) => `fmt.Println(${values})`).join("\n")}
}`;
}

export function generateStrayBytes(random: Random): Program {
  const source = random.pick(SOURCES);
  return packScenarios(random, () => scenario(random, source), { most: 20, fitsNumber: true });
}
