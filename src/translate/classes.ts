// Gives each struct's class its constructor, and the members that copy and compare where the program uses them.
import type { Var } from "../check/objects.ts";
import type { Named, Type } from "../check/types.ts";
import type { Expr } from "../ir/expressions.ts";
import * as js from "../ir/js/make.ts";
import {
  binary,
  boolean,
  copyOf,
  evaluate,
  returning,
  routine as makeRoutine,
  temporary,
  use,
  zero,
} from "../ir/make.ts";
import type { Step } from "../ir/pass.ts";
import type { Declaration, Routine, TypeDeclaration, Variable } from "../ir/program.ts";
import { isLibrary } from "../ir/queries.ts";
import type { Stmt } from "../ir/statements.ts";
import {
  BOOL,
  classOf,
  fieldsOf,
  isBundled,
  isEmptyAggregate,
  isExported,
  makeSignature,
  typeArgsOf,
  typeParamsOf,
} from "../ir/types.ts";
import { routinesChanged } from "../ir/walk.ts";
import type { Support } from "./class-uses.ts";
import type { Lowering } from "./context.ts";

export function lowerClasses(lowering: Lowering): Step {
  const { needs, listed, keyed } = lowering.classUses;
  for (const module of lowering.tree.modules) {
    for (const { object } of module.declarations.filter(isClass)) {
      // TypeScript callers rely on the constructor's form, whatever the Go code does.
      const isPublic = isLibrary(module) && isExported(object);
      const blanks = fieldsOf(object.type).some((field) => field.name === "_");
      if (!isPublic && !blanks && listed.has(object) && !keyed.has(object)) lowering.positional.add(object);
      if (isPublic && typeParamsOf(object).length === 0) lowering.described.add(object);
    }
  }
  return (declaration) => {
    if (!isClass(declaration)) return;
    new ClassBuilder(declaration, lowering).build(needs.get(declaration.object) ?? new Set());
    routinesChanged(declaration);
  };
}

function isClass(declaration: Declaration): declaration is TypeDeclaration {
  return declaration.kind === "type" && !declaration.object.alias && !!classOf(declaration.object.type);
}

class ClassBuilder {
  readonly #declaration: TypeDeclaration;
  readonly #lowering: Lowering;
  readonly #type: Named;
  readonly #fields: Var[];

  constructor(declaration: TypeDeclaration, lowering: Lowering) {
    this.#declaration = declaration;
    this.#lowering = lowering;
    this.#type = declaration.object.type as Named;
    this.#fields = fieldsOf(this.#type);
  }

  build(needs: Set<Support>): void {
    this.#declaration.construct = this.#initializer();
    const { support } = this.#declaration;
    if (needs.has("clone"))
      support.push(this.#member("clone", [], [this.#type], [returning([this.#cloned()], 0)]));
    if (needs.has("assign")) support.push(this.#assign());
    if (needs.has("equals")) support.push(this.#equals());
  }

  #member(name: string, params: Variable[], results: Type[], body: Stmt[]): Routine {
    const { object, pos } = this.#declaration;
    const signature = makeSignature(
      params.map((param) => param.type),
      results,
    );
    const built = makeRoutine(`${object.pkg!.path}.${object.name}.${name}`, signature, params, body, pos);
    return { ...built, member: name, typeParams: typeParamsOf(object) };
  }

  #select(operand: Expr, field: Var): Expr {
    return { kind: "field", operand, field, type: field.type, pos: 0 };
  }

  #own(field: Var): Expr {
    return this.#select(js.self(this.#type), field);
  }

  #named(): Var[] {
    return this.#fields.filter((field) => field.name !== "_");
  }

  #initializer(): Routine {
    const { members, positional } = this.#lowering;
    const names = this.#fields.map((field, index) => members.ofField(field, index));
    const set = (index: number, value: Expr): Stmt =>
      js.store(js.member(js.self(this.#type), names[index]), value);
    if (positional.has(this.#declaration.object)) {
      const params = this.#fields.map(({ name, type }): Variable => ({
        name,
        type,
        pos: 0,
        role: "param",
        fallback: zero(type),
      }));
      return this.#member(
        "constructor",
        params,
        [],
        params.map((param, index) => set(index, use(param))),
      );
    }
    const init: Variable = {
      ...temporary("init", this.#type),
      role: "param",
      holds: "fields",
      fallback: js.object([]),
    };
    const body = this.#fields.map((field, index) => {
      return set(
        index,
        field.name === "_"
          ? zero(field.type)
          : js.infix(js.member(use(init), names[index]), "??", zero(field.type)),
      );
    });
    return this.#member("constructor", this.#named().length > 0 ? [init] : [], [], body);
  }

  /** A type defined over a bundled struct has state beyond its declared fields, which only the runtime can copy. */
  #copyByRuntime(value: Expr): Expr | undefined {
    const isHidden = (field: Var): boolean => !isExported(field) && isBundled(field);
    return this.#fields.some(isHidden)
      ? js.helper("convertStruct", value, js.descriptor(this.#type))
      : undefined;
  }

  #cloned(): Expr {
    const whole = this.#copyByRuntime(js.self(this.#type));
    if (whole) return whole;
    const { generics, members, positional } = this.#lowering;
    const isValue = (field: Var): boolean =>
      generics.mayBeAggregate(field.type) && !isEmptyAggregate(field.type);
    const valueOf = (field: Var): Expr => (isValue(field) ? copyOf(this.#own(field)) : this.#own(field));
    const { object } = this.#declaration;
    const nested = this.#named().filter(isValue);
    if (positional.has(object) || this.#named().length <= 2 * nested.length) {
      return {
        kind: "structLiteral",
        fields: this.#named(),
        values: this.#named().map(valueOf),
        keyed: true,
        type: this.#type,
        pos: 0,
      };
    }
    const overrides = nested.map((field): [string, Expr] => [members.of(field), valueOf(field)]);
    const source =
      nested.length === 0
        ? js.self(this.#type)
        : js.object([["", js.prefix("...", js.self(this.#type))], ...overrides]);
    const typeArgs = typeArgsOf(this.#type);
    return js.construct(js.global(object), [source], { typeArgs, generic: { object, typeArgs } });
  }

  #assign(): Routine {
    const source: Variable = { ...temporary("source", this.#type), role: "param" };
    const body = this.#named().map((field): Stmt => ({
      kind: "assign",
      targets: [this.#own(field)],
      values: [this.#select(use(source), field)],
      overwrites: this.#lowering.generics.mayBeAggregate(field.type),
      pos: 0,
    }));
    const whole = this.#copyByRuntime(use(source));
    const overwrite = whole && [evaluate(js.invoke(js.host("Object.assign"), [js.self(this.#type), whole]))];
    return this.#member("assign", [source], [], overwrite ?? body);
  }

  #equals(): Routine {
    const other: Variable = { ...temporary("other", this.#type), role: "param" };
    const tests = this.#named().map((field) =>
      binary(this.#own(field), "==", this.#select(use(other), field)),
    );
    const all = tests.length > 0 ? tests.reduce((left, right) => binary(left, "&&", right)) : boolean(true);
    return this.#member("equals", [other], [BOOL], [returning([all], 0)]);
  }
}
