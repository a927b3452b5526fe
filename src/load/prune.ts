// Code that Go compiles can fail here because a bundled package lacks a name. In a dependency that should matter
// only if the code is reached, and in a test file only to the tests that need it. So the loader takes such
// declarations out and checks again, until what is left is sound.
import type * as ast from "../syntax/ast.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Pos, SourceSet } from "../syntax/source.ts";
import { applyEdits, type Edits, namesOf, receiverName, type Unit, unitAt, unitsOf } from "./declarations.ts";
import { isTestFile } from "./package-files.ts";
import type { LoadedFile } from "./program.ts";

export interface PrunePolicy {
  /** Whether faults in ordinary files are put off until the code is reached. */
  code: boolean;
  /** Whether faults in test files leave declarations out. */
  tests: boolean;
  /** Whether an import that is no longer used stays, for the sake of its initialisation. */
  keepImports: boolean;
}

/** A declaration that was left out of a test file. */
export interface Omission {
  unit: Unit;
  reason: string;
}

const UNUSED_IMPORT = /imported (as \S+ )?and not used/;

function hasCall(node: unknown): boolean {
  if (typeof node !== "object" || node === null) return false;
  const { kind } = node as ast.Node;
  return kind === "Call" || (kind !== "FuncLit" && Object.values(node).some(hasCall));
}

/** The same function, refused when it is reachable. */
function unsupported(decl: ast.FuncDecl, body: ast.Block, reason: string): ast.FuncDecl {
  const span = { pos: body.pos, end: body.end };
  const forever: ast.For = { kind: "For", ...span, body: { kind: "Block", ...span, statements: [] } };
  const directives = [...(decl.directives ?? []), `go2ts:unsupported ${reason}`];
  return { ...decl, directives, body: { ...body, statements: [forever] } };
}

export class Pruner {
  readonly omissions: Omission[] = [];
  /** What is wrong with each function that is refused when reached, by the function's position. */
  readonly putOff = new Map<Pos, Problem>();
  readonly #sources: SourceSet;
  readonly #policy: PrunePolicy;
  /** Why each name that is gone went, so that what needed it can give the first cause. */
  readonly causes = new Map<string, string>();

  constructor(sources: SourceSet, policy: PrunePolicy) {
    this.#sources = sources;
    this.#policy = policy;
  }

  /** Gives the files without the faulty declarations, or else the faults that cannot be put off. */
  prune(files: LoadedFile[], faults: Problem[]): { files: LoadedFile[]; fatal: Problem[] } {
    const units = files.flatMap((file) => unitsOf(file.syntax));
    // The user hears at once of a fault in their own replacement.
    const strict = files.flatMap(({ standsIn, syntax }) =>
      standsIn === "replacement" ? unitsOf(syntax) : [],
    );
    const edits: Edits = new Map();
    const fatal = faults.filter((fault) => {
      const unit = unitAt(units, fault.pos);
      if (!unit || strict.includes(unit)) return true;
      if (edits.has(unit)) return false;
      if (!this.#inTest(unit.pos)) return !(this.#policy.code && this.#putOff(unit, fault, edits));
      if (this.#policy.tests) this.#leaveOut(unit, fault, units, edits);
      return !this.#policy.tests;
    });
    return { files: fatal.length > 0 ? files : applyEdits(files, edits), fatal };
  }

  #inTest(pos: Pos): boolean {
    return isTestFile(this.#sources.fileOf(pos)?.name ?? "");
  }

  #reasonOf({ message }: Problem): string {
    const missing = /^undefined: ([\p{L}\p{N}_]+)$/u.exec(message)?.[1];
    return this.causes.get(missing ?? "") ?? message.split("\n")[0];
  }

  #remove(unit: Unit, reason: string, edits: Edits): void {
    edits.set(unit, undefined);
    for (const name of namesOf(unit)) this.causes.set(name, reason);
  }

  #leaveOut(unit: Unit, fault: Problem, units: Unit[], edits: Edits): void {
    const reason = this.#reasonOf(fault);
    this.#remove(unit, reason, edits);
    if (!UNUSED_IMPORT.test(fault.message)) this.omissions.push({ unit, reason });
    // Without one of its methods, a type would quietly behave differently.
    const owner = unit.kind === "FuncDecl" ? receiverName(unit) : undefined;
    const type = units.find((other) => other.kind === "TypeSpec" && other.name.name === owner);
    if (type && !edits.has(type) && this.#inTest(type.pos)) this.#leaveOut(type, fault, units, edits);
  }

  /** Refuses where taking the declaration out would lose a side effect. */
  #putOff(unit: Unit, fault: Problem, edits: Edits): boolean {
    const reason = this.#reasonOf(fault);
    if (unit.kind === "FuncDecl" && unit.body && fault.pos >= unit.body.pos) {
      if (unit.directives?.some((line) => line.startsWith("go2ts:unsupported"))) return false;
      const { file, line } = this.#sources.fileOf(fault.pos)!.locate(fault.pos);
      const hint = reason.includes("go2ts") ? undefined : "go2ts builds it as for js/wasm, without cgo";
      this.putOff.set(unit.pos, { pos: fault.pos, message: reason, hint: fault.hint ?? hint });
      edits.set(unit, unsupported(unit, unit.body, `${file.replace(/.*[\\/]/, "")}:${line}: ${reason}`));
    } else if (unit.kind === "ImportSpec" && UNUSED_IMPORT.test(fault.message)) {
      const blank: ast.Ident = { kind: "Ident", name: "_", pos: unit.pos, end: unit.pos };
      edits.set(unit, this.#policy.keepImports ? { ...unit, name: blank } : undefined);
    } else if (unit.kind === "ImportSpec" && unit.name?.name === "_" && this.#policy.keepImports)
      return false;
    else if (unit.kind === "ValueSpec" && this.#policy.keepImports && hasCall(unit.values)) return false;
    else this.#remove(unit, reason, edits);
    return true;
  }
}
