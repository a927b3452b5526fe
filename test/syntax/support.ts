import { parseFile } from "../../src/syntax/parse.ts";
import { SourceSet } from "../../src/syntax/source.ts";
import { forEachChild } from "../../src/syntax/walk.ts";

export function sourceOf(text) {
  const sources = new SourceSet();
  sources.add("earlier.go", "package earlier");
  return sources.add("a.go", text);
}

export function errorsIn(text) {
  const source = sourceOf(text);
  return parseFile(source).problems.map(({ pos, message }) => {
    const { line, column } = source.locate(pos);
    return `${line}:${column}: ${message}`;
  });
}

export function parse(text) {
  const { file } = parseFile(sourceOf(text));
  if (!file) throw new Error(errorsIn(text).join("\n"));
  return file;
}

/** A tree on one line, as `Binary+(a 1)`. */
export function outline(node) {
  if (node.kind === "Ident") return node.name;
  if (node.kind === "BasicLit") return node.text;
  const children = [];
  forEachChild(node, (child) => children.push(outline(child)));
  return `${node.kind}${node.operator ?? node.direction ?? ""}(${children.join(" ")})`;
}
