// Puts each module's declarations in an order in which they can run, and adds the calls of `init` and `main`.
import type { GoObject } from "../check/objects.ts";
import type { Expr } from "../ir/expressions.ts";
import * as js from "../ir/js/make.ts";
import { closure, evaluate, routine as makeRoutine } from "../ir/make.ts";
import type {
  Declaration,
  FunctionDeclaration,
  Module,
  Tree,
  VarDeclaration,
  Variable,
} from "../ir/program.ts";
import { isProgram } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import { core, makeSignature } from "../ir/types.ts";
import { Usage } from "../ir/usage.ts";
import { contains, forEachChild, inspectDeep, type Node, routinesChanged, routinesOf } from "../ir/walk.ts";
import { directive } from "../library/directives.ts";
import { dependenciesOf, type LoadedPackage } from "../load/program.ts";
import type { Lowering } from "./context.ts";
import { asExpression, declaredBare } from "./sequences.ts";

export function lowerInitialization({ tree, usage }: Lowering): void {
  const waiting = findWaiting(tree);
  for (const module of tree.modules) {
    const inits = functionsNamed(module, "init");
    const calls = inits.map(({ object, routine }) => {
      const call = js.invoke(js.global(object), [], { written: true });
      return evaluate(routine?.async ? js.prefix("await", call) : call);
    });
    const hasWork = calls.length + initializersOf(module).length > 0 || module.source.role === "root";
    const statements = waiting.has(module.source) && hasWork ? [postpone(module, calls)] : calls;
    module.declarations = arrange(module, usage);
    if (isProgram(module)) statements.push(startMain(module, tree.concurrent));
    const routine = makeRoutine(`${module.source.types.path}.init`, makeSignature([], []), [], statements, 0);
    if (statements.length > 0)
      module.declarations.push({ kind: "code", routine, notes: { leading: [], blankBefore: true }, pos: 0 });
  }
}

/** Once one package's initialisation must wait, so must that of each later one that is loaded with it. */
function findWaiting({ modules }: Tree): Set<LoadedPackage> {
  const waiting = new Set<LoadedPackage>();
  for (const module of modules) {
    if ([...functionsNamed(module, "init"), ...initializersOf(module)].some(({ routine }) => routine?.async))
      waiting.add(module.source);
  }
  const loadedTogether = modules
    .filter(({ source }) => source.role === "root")
    .map(({ source }) => [source, ...dependenciesOf(source)]);
  const earlier = new Set<LoadedPackage>();
  for (const { source } of waiting.size > 0 ? modules : []) {
    if (loadedTogether.some((group) => group.includes(source) && group.some((other) => earlier.has(other))))
      waiting.add(source);
    if (waiting.has(source)) earlier.add(source);
  }
  return waiting;
}

function functionsNamed(module: Module, name: string): FunctionDeclaration[] {
  return module.declarations
    .filter((found) => found.kind === "function")
    .filter((found) => found.object.name === name);
}

function initializersOf(module: Module): VarDeclaration[] {
  const variables = module.declarations.filter((found) => found.kind === "var");
  return variables.filter((found) => found.turn !== undefined).sort((a, b) => a.turn! - b.turn!);
}

function startMain(module: Module, concurrent: boolean): Stmt {
  const options = concurrent ? [js.object([["concurrent", js.literal(true)]])] : [];
  return evaluate(js.helper("run", js.global(functionsNamed(module, "main")[0].object), ...options));
}

/** The variables are declared where they were, and get their values in one asynchronous function. */
function postpone(module: Module, calls: Stmt[]): Stmt {
  const body: Stmt[] = [];
  for (const declaration of initializersOf(module)) {
    const hoisted: Variable[] = [];
    for (const stmt of declaration.routine.body) {
      const value = asExpression(stmt, hoisted);
      if (value) body.push({ ...evaluate(value), pos: stmt.pos });
    }
    declaration.routine.body = declaredBare(hoisted);
    declaration.turn = undefined;
    routinesChanged(declaration);
  }
  const routine = makeRoutine(
    `${module.source.types.path}.init`,
    makeSignature([], []),
    [],
    [...body, ...calls],
    0,
  );
  const started = js.helper("initialize", closure({ ...routine, async: true, inferred: true }));
  return evaluate(
    module.source.role === "root" && !isProgram(module) ? js.prefix("await", started) : started,
  );
}

function referencesOf(declaration: Declaration): GoObject[] {
  const found = new Set<GoObject>();
  for (const routine of routinesOf(declaration)) {
    const code: Node[] = [...routine.params.flatMap((param) => param.fallback ?? []), ...routine.body];
    inspectDeep(code, (node) => {
      if (node.kind === "global") found.add(node.object);
      else if (node.kind === "variable" && node.variable.role === "package") found.add(node.variable.object!);
    });
  }
  return [...found];
}

/** Source order, except that whatever an initialiser can reach moves above it. Functions are hoisted anyway. */
function arrange(module: Module, usage: Usage): Declaration[] {
  const byObject = new Map<GoObject, Declaration>();
  for (const declaration of module.declarations) {
    if (declaration.kind === "var")
      for (const { object } of declaration.variables) byObject.set(object!, declaration);
    else if (declaration.kind !== "code") byObject.set(declaration.object, declaration);
  }
  const placed = new Set<Declaration>();
  const explored = new Set<Declaration>();
  const initializers = initializersOf(module);
  const needed = (declaration: Declaration): Declaration[] =>
    referencesOf(declaration).flatMap((object) => byObject.get(object) ?? []);
  const isWaitingItsTurn = (declaration: Declaration): boolean =>
    declaration.kind === "var" && declaration.turn !== undefined && !placed.has(declaration);
  // Go leaves the order open where only an interface's method uses a variable. It has plain data ready early.
  const isPlainData = (declaration: Declaration): boolean =>
    !contains(routinesOf(declaration)[0].body, (node) => dependsOnItsTurn(node, usage)) &&
    !needed(declaration).some(isWaitingItsTurn);

  const prepare = (root: Declaration): void => {
    const values: Declaration[] = [];
    const reached = new Set(needed(root));
    for (const declaration of reached) {
      if (declaration.kind === "var" || declaration.kind === "const") values.push(declaration);
      else if (!explored.has(declaration)) {
        explored.add(declaration);
        if (declaration.kind === "type") placed.add(declaration);
        for (const next of needed(declaration)) reached.add(next);
      }
    }
    for (const value of values) if (!isWaitingItsTurn(value) || isPlainData(value)) place(value);
  };
  const place = (declaration: Declaration): void => {
    if (placed.has(declaration) || explored.has(declaration)) return;
    explored.add(declaration);
    prepare(declaration);
    placed.add(declaration);
  };

  let turn = 0;
  for (const declaration of module.declarations) {
    if (declaration.kind === "function" || declaration.kind === "type") placed.add(declaration);
    else if (isWaitingItsTurn(declaration)) while (!placed.has(declaration)) place(initializers[turn++]);
    else place(declaration);
  }
  return [...placed];
}

/** Whether it calls, or reads what an earlier initialiser could change. */
function dependsOnItsTurn(node: Node, usage: Usage): boolean {
  if (node.kind === "invoke" && node.written && !isInertCallee(node.callee)) return true;
  const onlyKeeps =
    node.kind === "invoke"
      ? node.construct || node.intrinsic === "ref" || node.intrinsic === "box"
      : ["declare", "array", "object"].includes(node.kind);
  let reads = false;
  forEachChild(node, (child) => {
    if (child.kind !== "variable" || child.variable.role !== "package") return;
    const { assigned, addressed } = usage.of(child.variable);
    reads ||= assigned || (!onlyKeeps && (addressed || core(child.variable.type).kind !== "basic"));
  });
  return reads;
}

function isInertCallee(callee: Expr): boolean {
  return (
    callee.kind === "global" && !!directive(callee.object, "inert") && !directive(callee.object, "prints")
  );
}
