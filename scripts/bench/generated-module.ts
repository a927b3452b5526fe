// Ordinary Go of any size, for timing the compiler.
import fs from "node:fs";
import path from "node:path";

const unit = (n: number): string => `
// Stock${n} counts items by name.
type Stock${n} struct {
	Owner  string
	counts map[string]int
	log    []string
}

// Add${n} records items, and refuses an empty name.
func (s *Stock${n}) Add${n}(count int, names ...string) (total int, err error) {
	if s.counts == nil {
		s.counts = make(map[string]int)
	}
	for i, name := range names {
		name = strings.TrimSpace(name)
		if name == "" {
			return 0, fmt.Errorf("%s: item %d has no name", s.Owner, i)
		}
		s.counts[name] += count + ${n}
		total += s.counts[name]
	}
	s.log = append(s.log, names...)
	return
}

// Describe${n} says how full a stock is.
func Describe${n}(s Stock${n}, limit int) string {
	total, err := s.Add${n}(1, "first", "second")
	switch {
	case err != nil:
		return err.Error()
	case total > limit:
		return fmt.Sprintf("over by %d", total-limit)
	}
	var parts []string
	for i := 0; i < len(s.log); i += 2 {
		parts = append(parts, s.log[i][:1])
	}
	return strings.Join(parts, ", ")
}
`;

const UNITS_PER_FILE = 12;
const FILE_LINES = UNITS_PER_FILE * (unit(0).split("\n").length - 1);

/** Writes a module whose root package imports `packages - 1` others. Gives the path of one file of the last. */
export function writeModule(dir: string, lines: number, packages: number): string {
  const names = Array.from({ length: packages }, (_, index) => `part${index}`);
  const write = (name: string, text: string): string => {
    const file = path.join(dir, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    return file;
  };
  write("go.mod", "module example.com/large\n\ngo 1.26\n");
  write(
    "doc.go",
    `package part0\n${names
      .slice(1)
      .map((name) => `import _ "example.com/large/${name}"\n`)
      .join("")}`,
  );
  const fileCount = Math.round(lines / FILE_LINES);
  let last = "";
  for (let index = 0; index < fileCount; index++) {
    const name = names[Math.floor((index * packages) / fileCount)];
    const units = Array.from({ length: UNITS_PER_FILE }, (_, offset) =>
      unit(index * UNITS_PER_FILE + offset),
    );
    const text = `package ${name}\n\nimport (\n\t"fmt"\n\t"strings"\n)\n${units.join("")}`;
    last = write(path.join(name === "part0" ? "" : name, `file${index}.go`), text);
  }
  return last;
}
