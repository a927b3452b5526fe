// The entry that the script of stand-in.ts starts.
import fs from "node:fs";
import type { Executable } from "../compile/executable.ts";
import { launch } from "./launch.ts";

const [name, ...args] = process.argv.slice(2);
const executable = JSON.parse(fs.readFileSync(`${name}.json`, "utf8")) as Executable;
process.exit(await launch({ executable, name, args }));
