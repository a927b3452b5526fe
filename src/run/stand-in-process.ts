// The entry that the script of stand-in.ts starts.
import fs from "node:fs";
import type { Executable } from "../compile/executable.ts";
import { launch } from "./launch.ts";
import { NAME_VARIABLE } from "./stand-in.ts";

const [stored, script, ...args] = process.argv.slice(2);
const name = process.env[NAME_VARIABLE] ?? script;
delete process.env[NAME_VARIABLE];
const executable = JSON.parse(fs.readFileSync(stored, "utf8")) as Executable;
process.exit(await launch({ executable, name, args, testBinary: fs.realpathSync(script) }));
