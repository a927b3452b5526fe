import * as $ from "../../runtime/index.ts";

export * from "./match.ts";

export function IsAbs(path: string): boolean {
  return path.startsWith("/");
}

export function Clean(path: string): string {
  const rooted = IsAbs(path);
  const kept: string[] = [];
  for (const element of path.split("/")) {
    if (element === "" || element === ".") continue;
    if (element !== "..") kept.push(element);
    else if (kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (!rooted) kept.push(element);
  }
  return (rooted ? "/" : "") + kept.join("/") || ".";
}

export function Join(...elem: $.Variadic<string>): string {
  const elements = $.variadic(elem)
    .toArray()
    .filter((element) => element !== "");
  return elements.length === 0 ? "" : Clean(elements.join("/"));
}

export function Split(path: string): [dir: string, file: string] {
  const start = path.lastIndexOf("/") + 1;
  return [path.slice(0, start), path.slice(start)];
}

export function Dir(path: string): string {
  return Clean(Split(path)[0]);
}

export function Base(path: string): string {
  if (path === "") return ".";
  let end = path.length;
  while (path[end - 1] === "/") end--;
  return Split(path.slice(0, end))[1] || "/";
}

export function Ext(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") ? path.slice(dot) : "";
}
