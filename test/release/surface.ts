// What programs can be written against in a built checkout, as lists of names under headings.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { node } from "../support/command-line.ts";

export type Surface = Record<string, string[]>;

const readJson = (file: string) => JSON.parse(fs.readFileSync(file, "utf8"));

/** Each flag, and each of its choices as `--flag=choice`. */
async function flagsOf(root: string, command: string[]): Promise<string[]> {
  const { stdout } = await node([path.join(root, "bin/go2ts.js"), ...command, "--help"], { cwd: root });
  const options = stdout.split("Options:\n")[1].split("\n\n")[0];
  return options.split(/\n(?= {2,6}-)/).flatMap((option) => {
    const flags = /-[\w-]+(, -[\w-]+)?/.exec(option)![0].split(", ");
    const choices = /choices: (.*?)\]/.exec(option)?.[1].match(/\w+/g) ?? [];
    return [...flags, ...choices.map((choice) => `${flags.at(-1)}=${choice}`)];
  });
}

/** The source of each module that can be imported, if it has been built. */
function entryPoints(root: string): Map<string, string> {
  const { exports } = readJson(path.join(root, "package.json"));
  const { bundledPackages } = readJson(path.join(root, "dist/manifest.json"));
  const entries = new Map<string, string>();
  for (const [pattern, { types, default: built }] of Object.entries<Record<string, string>>(exports)) {
    for (const name of pattern.includes("*") ? bundledPackages : [""]) {
      if (!types || !fs.existsSync(path.join(root, built.replace("*", name)))) continue;
      const source = types.replace("*", name).replace("dist/types", "src").replace(".d.ts", ".ts");
      entries.set(path.posix.join("go2ts", pattern.replace("*", name)), path.join(root, source));
    }
  }
  return entries;
}

/** The exports of each entry point. Outside the bundled packages, the members of each exported type too. */
function exportsOf(root: string): Surface {
  const entries = entryPoints(root);
  const program = ts.createProgram([...entries.values()], {
    noLib: true,
    types: [],
    module: ts.ModuleKind.NodeNext,
  });
  const checker = program.getTypeChecker();
  const surface: Surface = {};
  for (const [name, file] of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!);
    const [values, types, members] = [[], [], []] as string[][];
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      if (symbol.flags & ts.SymbolFlags.Value) values.push(exported.name);
      if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
      types.push(exported.name);
      if (name.startsWith("go2ts/std/")) continue;
      for (const member of checker.getDeclaredTypeOfSymbol(symbol).getProperties())
        members.push(`${exported.name}.${member.name}`);
    }
    Object.assign(surface, { [name]: values, [`types of ${name}`]: types, [`members of ${name}`]: members });
  }
  return surface;
}

export async function surfaceOf(root: string): Promise<Surface> {
  const commands = [[], ["run"], ["check"], ["test"]].map(async (command) => [
    ["flags of go2ts", ...command].join(" "),
    await flagsOf(root, command),
  ]);
  return { ...exportsOf(root), ...Object.fromEntries(await Promise.all(commands)) };
}
