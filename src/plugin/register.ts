// `node --import go2ts/register` lets a program import `.go` files.
import { register } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { distDir } from "../load/installation.ts";

process.setSourceMapsEnabled(true);
register(pathToFileURL(path.join(distDir, "node-hooks.js")), { data: { entry: process.argv[1] } });
