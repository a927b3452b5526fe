// Runs prettier with the user's configuration, loading as little of it as will do.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Options } from "prettier";
import { LoadError } from "../load/load-error.ts";
import { ancestors } from "../load/paths.ts";

const CONFIGURATION_FILE = /^(\.prettierrc(\..+)?|prettier\.config\..+|\.editorconfig|package\.yaml)$/;

function mayConfigure(dir: string): boolean {
  try {
    return fs.readdirSync(dir).some((name) => {
      if (name !== "package.json") return CONFIGURATION_FILE.test(name);
      return "prettier" in (JSON.parse(fs.readFileSync(path.join(dir, name), "utf8")) as object);
    });
  } catch {
    return false;
  }
}

/** The options for a file that need not exist yet. */
export async function prettierOptions(file: string): Promise<Options> {
  // Prettier's own search takes longer to load than a small program takes to compile.
  if (!ancestors(path.dirname(file)).some(mayConfigure)) return {};
  const prettier = await import("prettier");
  try {
    return (await prettier.resolveConfig(file, { editorconfig: true, useCache: false })) ?? {};
  } catch (error) {
    throw new LoadError(`cannot read the prettier configuration: ${(error as Error).message}`, {
      hint: "--no-format skips prettier",
    });
  }
}

export function prettierVersion(): string {
  return (createRequire(import.meta.url)("prettier/package.json") as { version: string }).version;
}

export async function runPrettier(code: string, options: Options, file: string): Promise<string> {
  // A string after the remark `/* HTML */` is data, whose spaces matter.
  const settings: Options = {
    ...options,
    parser: "babel-ts",
    filepath: file,
    embeddedLanguageFormatting: "off",
  };
  if (options.plugins?.length) return (await import("prettier")).format(code, settings);
  const [{ format }, babel, estree] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]);
  return format(code, { ...settings, plugins: [babel, estree] });
}
