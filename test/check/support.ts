import { checkPackage } from "../../src/check/check-package.ts";
import { typeString } from "../../src/check/type-string.ts";
import { parseFile } from "../../src/syntax/parse.ts";
import { SourceSet } from "../../src/syntax/source.ts";
import { inspect } from "../../src/syntax/walk.ts";

/** Checks one file. `imports` maps paths to their source, which is checked as a bundled package. */
export function check(text, { goVersion = 26, imports = {} } = {}) {
  const sources = new SourceSet();
  const load = (path, source, bundled) => {
    const { file, problems } = parseFile(sources.add(`${path}.go`, source));
    if (!file) throw new Error(problems[0].message);
    const importPackage = (name) => imports[name] && load(name, imports[name], true).pkg;
    return {
      file,
      ...checkPackage({ path, files: [{ syntax: file, goVersion }], sources, importPackage, bundled }),
    };
  };
  const result = load("p", text, false);
  const source = sources.files[0];
  const textOf = (node) => source.slice(node.pos, node.end);
  const errors = result.problems.map(({ pos, message }) => {
    const { line, column } = source.locate(pos);
    return `${line}:${column}: ${message}`;
  });
  /** The last node that is spelled so, and the innermost if several are. */
  const find = (spelling) => {
    let found;
    inspect(result.file, (node) => void (textOf(node) === spelling && (found = node)));
    if (!found) throw new Error(`no node is spelled ${spelling}`);
    return found;
  };
  const typeOf = (spelling) => typeString(result.info.types.get(find(spelling)).type, () => "");
  return { ...result, errors, find, textOf, typeOf };
}

export function checkValid(text, options) {
  const result = check(text, options);
  if (result.errors.length > 0) throw new Error(result.errors.join("\n"));
  return result;
}
