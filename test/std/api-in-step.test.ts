// Each bundled package's api.go and index.ts must describe the same thing.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { distDir, manifest, sourceDir } from "../../src/load/installation.ts";
import { declaredMethods, underlying } from "../../src/check/underlying.ts";
import { layoutOf } from "../../src/check/sizes.ts";
import { typeSetOf } from "../../src/check/type-set.ts";
import { methodsOf } from "../../src/runtime/types/method-sets.ts";
import { load } from "../support/load.ts";

const stdDir = path.join(sourceDir, "std");
const importPaths = fs
  .readdirSync(stdDir, { recursive: true, encoding: "utf8" })
  .filter((name) => path.basename(name) === "api.go")
  .map((name) => path.dirname(name).replaceAll(path.sep, "/"))
  .sort();

const isExported = (name: string) => /^\p{Lu}/u.test(name);
const has = (object, directive: string) =>
  object.directives?.some((line) => line.startsWith(`go2ts:${directive}`)) ?? false;
const isWanted = (object) => isExported(object.name) && !has(object, "unsupported");

function constantFault({ name, value }, actual): string[] {
  const expected = value.value;
  // Only values that the checker holds as JavaScript primitives can be compared directly.
  const isComparable = ["bigint", "boolean"].includes(typeof expected) && typeof actual !== "object";
  return isComparable && expected != actual ? [`${name} is ${actual}, not ${expected}`] : [];
}

function typeFaults(object, exports): string[] {
  const { name, type } = object;
  const shape = underlying(type);
  if (object.alias || (shape.kind === "interface" && !isBasicInterface(shape))) return [];
  const isStruct = shape.kind === "struct";
  const holder = exports[name];
  const descriptor = isStruct ? holder?.$type : exports[`${name}$type`];
  if (!descriptor) return [`${name} has no type descriptor`];
  const faults: string[] = [];
  const methods = declaredMethods(type).filter(isWanted);
  for (const method of methods) {
    const needsStatic = !isStruct || has(method, "nilsafe");
    if (isStruct && !(method.name in holder.prototype)) faults.push(`${name}.${method.name} is missing`);
    if (needsStatic && typeof holder?.[method.name] !== "function")
      faults.push(`${name}.${method.name} has no static form`);
  }
  if (type.typeParams.length > 0) return faults;
  if (descriptor.name !== name) faults.push(`the descriptor of ${name} is named ${descriptor.name}`);
  // The compiler folds unsafe.Offsetof by the one, and the runtime finds fields by the other.
  const { size, align } = layoutOf(type);
  if (descriptor.size !== Number(size) || descriptor.align !== Number(align))
    faults.push(
      `${name} takes ${size} bytes at ${align}, but ${descriptor.size} at ${descriptor.align} by its descriptor`,
    );
  const described = methodsOf(shape.kind === "interface" ? descriptor : descriptor.ptr).map(
    (method) => method.name,
  );
  const inMethodSet = methods.filter((method) => method.type.typeParams.length === 0);
  for (const method of shape.kind === "interface" ? shape.methods.filter(isWanted) : inMethodSet) {
    if (!described.includes(method.name))
      faults.push(`the descriptor of ${name} lacks method ${method.name}`);
  }
  for (const field of isStruct ? shape.fields.filter(isWanted) : []) {
    if (!descriptor.fields.some((other) => other.name === field.name))
      faults.push(`the descriptor of ${name} lacks field ${field.name}`);
  }
  return faults;
}

function isBasicInterface(shape): boolean {
  const { terms, comparable } = typeSetOf(shape);
  return !terms && !comparable;
}

function faultsOf(object, exports): string[] {
  if (object.kind === "typeName") return typeFaults(object, exports);
  const { name } = object;
  if (!(name in exports)) return [`${name} is missing`];
  if (object.kind === "func") return typeof exports[name] === "function" ? [] : [`${name} is not a function`];
  if (object.kind === "const") return constantFault(object, exports[name]);
  return has(object, "settable") && !(`set$${name}` in exports) ? [`${name} has no setter`] : [];
}

test("the build has every package", () => {
  expect(manifest().bundledPackages.toSorted()).toEqual(importPaths);
});

test.each(importPaths)("%s", async (importPath) => {
  const { loaded, errors } = await load(distDir, [importPath]);
  expect(errors).toEqual([]);
  const { members } = loaded.roots[0].types;
  const exports = await import(pathToFileURL(path.join(distDir, "library/std", importPath, "index.js")).href);
  const undeclared = Object.keys(exports).filter(
    (name) => isExported(name) && !members.has(name.split("$")[0]),
  );
  expect([
    ...[...members.values()].filter(isWanted).flatMap((object) => faultsOf(object, exports)),
    ...undeclared.map((name) => `${name} is not in api.go`),
  ]).toEqual([]);
});
