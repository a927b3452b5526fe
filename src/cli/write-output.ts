// Puts output files on the disk, or compares them with it.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { OutputFile } from "../compile/options.ts";
import { displayPath, toSlashes } from "../load/paths.ts";

export class OutputError extends Error {}

export const TEMPORARY_SUFFIX = ".go2ts-tmp";

function currentText(file: string): string | undefined {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return undefined;
  }
}

/** The same for every name of a file, links included. */
function identity(file: string): string | undefined {
  try {
    const { dev, ino } = fs.statSync(file, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined;
  }
}

/** Writes every file under another name first, so that a failure leaves the old output whole. */
export function writeOutput(files: OutputFile[], inputs: string[]): void {
  const shown = (file: string): string => displayPath(process.cwd(), file);
  const changed = files.filter((file) => currentText(file.path) !== file.text);
  const inputIdentities = new Set(inputs.map(identity));
  inputIdentities.delete(undefined);
  const input = changed.find((file) => inputIdentities.has(identity(file.path)));
  if (input) throw new OutputError(`refusing to overwrite ${shown(input.path)}, which is an input`);

  const staged: [temporary: string, target: string][] = [];
  let target = "";
  try {
    for (const file of changed) {
      const existing = fs.existsSync((target = file.path)) ? fs.statSync(target) : undefined;
      if (existing && !existing.isFile()) throw new Error("it is not a regular file");
      if (existing) target = fs.realpathSync(target);
      fs.mkdirSync(path.dirname(target), { recursive: true });
      const temporary = path.join(path.dirname(target), `.${randomUUID()}${TEMPORARY_SUFFIX}`);
      staged.push([temporary, target]);
      fs.writeFileSync(temporary, file.text, { mode: existing?.mode });
    }
    // The modules that were asked for land last, when all that they import is there.
    for (const [temporary, name] of staged.toReversed()) fs.renameSync(temporary, (target = name));
  } catch (error) {
    for (const [temporary] of staged) fs.rmSync(temporary, { force: true });
    throw new OutputError(
      `cannot write ${shown(target)}: ${(error as Error).message.replace(/^\w+: ([^,]*),.*/s, "$1")}`,
    );
  }
}

/** A unified diff from the disk to `files`, empty when nothing is stale. */
export async function staleDiff(files: OutputFile[]): Promise<string> {
  const { createTwoFilesPatch } = await import("diff");
  const patches = files.map(({ path: file, text }) => {
    const current = currentText(file);
    // Git may have changed the line endings on checkout.
    if (current === text || current?.replaceAll("\r\n", "\n") === text) return "";
    const name = toSlashes(displayPath(process.cwd(), file));
    if (current === undefined && file !== files[0].path) return `Only in the new output: ${name}\n`;
    const patch = createTwoFilesPatch(
      current === undefined ? "/dev/null" : name,
      name,
      current ?? "",
      text,
      undefined,
      undefined,
      { context: 3, timeout: 5000 },
    );
    return patch?.slice(patch.indexOf("--- ")) ?? `--- ${name}\n+++ ${name}\n(too different to compare)\n`;
  });
  return patches.join("");
}
