// What stands behind each routine, function and method of the program.
import { methodSet } from "../../check/method-set.ts";
import type { Func, Var } from "../../check/objects.ts";
import type { Named, Type } from "../../check/types.ts";
import { CallNode } from "../../ir/call-node.ts";
import type { Generics } from "../../ir/generics.ts";
import { Memo } from "../../ir/memo.ts";
import type { Routine, Tree, Variable } from "../../ir/program.ts";
import { core, isAbstract, isBundled, isExported, originOf, pointerTo } from "../../ir/types.ts";
import { declarationsOf } from "../../ir/walk.ts";
import { canCall, declaredSignature } from "../../library/calls.ts";
import { Exposure } from "../exposure.ts";
import { type FieldSlot, fieldSlot } from "../storage.ts";
import { type Callable, Cell, Flow } from "./flow.ts";
import { LibraryCalls } from "./library-calls.ts";
import { type Implementation, LiveTypes } from "./live-types.ts";
import { Outside } from "./outside.ts";

type Target = Implementation & { callable: Callable };

export class Callees {
  readonly tree: Tree;
  readonly flow: Flow;
  readonly live: LiveTypes;
  readonly library: LibraryCalls;
  /** Interfaces, the library, reflection, `unsafe`, and whatever else the flow cannot follow. */
  readonly hidden: Outside;
  /** Runs whatever reflection can call. */
  readonly reflected = new CallNode();
  readonly variables = new Memo<Variable, Cell>(() => new Cell());
  readonly routines = new Memo<Routine, Callable>((routine) => this.#describe(routine));
  /** By the declared method of an interface. */
  readonly abstract = new Memo<Func, Callable>((method) => this.flow.callable(method.type));
  /** For when the library calls a method on a value of any type. */
  readonly methodsNamed = new Memo<string, CallNode>(() => new CallNode());
  /** For the library's functions, where the call is not in sight. */
  readonly bundled = new Memo<Func | Var, Callable>(
    (object) => this.flow.callable(declaredSignature(object)),
    (callable, object) => this.library.describe(callable, object.kind === "func" ? originOf(object) : object),
  );
  readonly exposure: Exposure;
  /** The embedded fields whose methods the runtime promotes, and so points to. */
  readonly promoted = new Set<FieldSlot>();
  readonly #fields = new Memo<FieldSlot, Cell>(() => new Cell());
  readonly #promoted = new Map<object, Routine[]>();
  readonly #targets = new Memo<string, Target[]>(() => []);

  constructor(tree: Tree, generics: Generics, exposure: Exposure) {
    this.tree = tree;
    this.exposure = exposure;
    this.flow = new Flow(generics);
    this.hidden = new Outside(this.flow);
    this.live = new LiveTypes(tree, exposure);
    this.library = new LibraryCalls(this);
    this.reflected.calls(this.hidden.all);
    for (const declaration of declarationsOf(tree)) {
      if (declaration.kind === "type")
        this.#promoted.set(
          declaration.object,
          declaration.methods.filter(({ promoted }) => promoted),
        );
    }
  }

  variable(variable: Variable | undefined): Cell | undefined {
    return variable && this.flow.holdsFunctions(variable.type) ? this.variables.of(variable) : undefined;
  }

  field(struct: Type, field: Var): Cell | undefined {
    return this.flow.holdsFunctions(field.type) ? this.#fields.of(fieldSlot(struct, field)) : undefined;
  }

  #describe({ signature, params }: Routine): Callable {
    const callable = this.flow.callable(signature);
    signature.params.forEach(({ type }, index) =>
      this.flow.move(callable.params[index], this.variable(params[index]), type),
    );
    return callable;
  }

  /** Absent for a method that nothing can call. */
  of(object: Func): Callable | undefined {
    const origin = originOf(object);
    const routine = this.tree.routines.get(origin);
    if (routine) return this.routines.of(routine);
    if (isAbstract(origin)) return this.abstract.of(origin);
    return origin.type.receiver && !isBundled(origin) ? undefined : this.bundled.of(origin);
  }

  /** What runs when code that has only the value calls a method of its type. */
  method(type: Named | undefined, method: Func): Callable | undefined {
    const forwarders = type && this.#promoted.get(type.origin.object);
    const forwarder = forwarders?.find(({ promoted }) => originOf(promoted!) === originOf(method));
    return forwarder ? this.routines.of(forwarder) : this.of(method);
  }

  /** What a call of the interface's method may run, whether or not there is such a call. */
  targetsOf(abstract: Func): Callable[] {
    const targets = this.#targets.get(abstract.name) ?? [];
    return targets.filter((target) => this.live.serves(target, abstract)).map(({ callable }) => callable);
  }

  /** Connects the calls through interfaces to their targets, once all the code has been seen. */
  link(): void {
    // Describing a bundled method can make more types live, and the loop takes those in too.
    for (const type of this.live.named) {
      for (const { method } of methodSet(pointerTo(type))) this.#addTarget(type, method);
    }
    for (const [method, call] of this.abstract) {
      for (const target of this.targetsOf(method)) this.flow.connect(call, target);
      if (isExported(method) || isBundled(method)) this.library.describeUndeclared(call, method);
    }
    for (const [name, node] of this.methodsNamed) {
      for (const { method, callable } of this.#targets.get(name) ?? [])
        if (canCall(method)) node.calls(callable.node);
    }
    this.#exposeFields();
  }

  #exposeFields(): void {
    for (const struct of this.live.structs) {
      for (const field of struct.fields) {
        if (!isExported(field) && !field.embedded && !this.exposure.isUnguarded) continue;
        const [slot, cell] = [fieldSlot(struct, field), this.field(struct, field)];
        // An unnamed struct has no routines for the methods that it promotes.
        if (field.embedded && this.live.promoting.has(struct)) this.promoted.add(slot);
        if (this.promoted.has(slot) || this.tree.inspects) this.hidden.share(cell, field.type);
        // Printing calls the methods of what is in a field.
        else if (field.type.kind !== "signature") this.hidden.take(cell, field.type);
      }
    }
    for (const type of this.exposure.unsafeTypes) {
      if (type.kind !== "struct") continue;
      for (const field of type.fields) this.hidden.share(this.field(type, field), field.type);
    }
  }

  #addTarget(type: Named, method: Func): void {
    const { dynamicMethods, libraryMethods, reflects } = this.tree;
    const isReflected = reflects && isExported(method);
    const callable = isReflected || dynamicMethods.has(method.name) ? this.method(type, method) : undefined;
    if (!callable) return;
    this.#targets.of(method.name).push({ type, method, callable });
    if (isReflected) this.hidden.add(callable);
    else if (libraryMethods.has(method.name)) this.hidden.call(callable);
    const receiver = this.tree.routines.get(originOf(method))?.receiver;
    if (receiver && core(receiver.type).kind !== "struct")
      this.hidden.give(this.variable(receiver), receiver.type);
  }
}
