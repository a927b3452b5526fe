// Loads packages and all that they import: reads, parses and checks each once.
import { checkPackage } from "../check/check-package.ts";
import type { Package } from "../check/objects.ts";
import { unsafePackage } from "../check/universe.ts";
import type * as ast from "../syntax/ast.ts";
import type { Problem } from "../syntax/problem.ts";
import { describeBuild } from "./build-info.ts";
import type { LoadContext } from "./context.ts";
import { findEmbeds } from "./embed.ts";
import { extended, extensionsUsed } from "./extensions.ts";
import { type DebugSettings, sharedDebugSettings } from "./godebug.ts";
import {
  CGO_REFUSAL,
  type ImportFailure,
  importFailure,
  unresolvedImport,
  withoutRepeats,
} from "./import-failures.ts";
import { initializationOrder } from "./initialization-order.ts";
import { JSON_PACKAGE, requireFittingJson, requireJsonMethods } from "./json-choice.ts";
import { resolveLinks } from "./links.ts";
import { BuildListError, LoadError } from "./load-error.ts";
import { explainMissingNames, type Provenance } from "./missing-names.ts";
import { faultInFileSet, misusedDirectives } from "./package-faults.ts";
import { findCompanion, hasAssembly } from "./package-files.ts";
import { parsePackage } from "./package-syntax.ts";
import type { LoadedFile, LoadedPackage, Program } from "./program.ts";
import { type Omission, type PrunePolicy, Pruner } from "./prune.ts";
import { mismatchedReplacements } from "./replacing/mismatches.ts";
import { type PackageSource, type Resolver, UNNAMED_PATH } from "./resolver.ts";
import type { Checked, ParsedFiles, Session } from "./session.ts";
import { thirdPartyOf } from "./third-party.ts";

/** A package whose files are chosen and parsed. */
export interface PackagePlan {
  /** Tells it from the other packages of its folder, which are tests. */
  id: string;
  source: PackageSource;
  /** The path that its types carry. */
  path: string;
  files: LoadedFile[];
  problems: Problem[];
  role: LoadedPackage["role"];
  policy: PrunePolicy;
  /** Packages that no import path leads to, by the path that this one spells. */
  fixedImports?: Map<string, LoadedPackage>;
  /** Faults already known, to be pruned first. */
  knownFaults?: Problem[];
}

/** Either a package or the problems that stopped it. */
export interface Outcome {
  pkg?: LoadedPackage;
  problems: Problem[];
  omissions?: Omission[];
}

export class Loader {
  readonly #context: LoadContext;
  readonly #session: Session;
  readonly #resolver: Resolver;
  readonly #plans = new Map<string, PackagePlan>();
  readonly #outcomes = new Map<string, Outcome>();
  readonly #provenance = new Map<Package, Provenance>();
  readonly #stack: PackagePlan[] = [];
  #settings: DebugSettings = new Map();

  constructor(context: LoadContext, session: Session, resolver: Resolver) {
    this.#context = context;
    this.#session = session;
    this.#resolver = resolver;
  }

  sourceOf(pkg: LoadedPackage): PackageSource {
    return this.#provenance.get(pkg.types)!.source;
  }

  /** Settles the defaults of GODEBUG, before any import is loaded. Each list holds the files of one program. */
  useDebugSettingsOf(programs: LoadedFile[][]): void {
    const { workFile, mainFiles } = this.#resolver.workspace;
    this.#settings = sharedDebugSettings(workFile ?? mainFiles[0], programs, this.#context.toolchain.release);
  }

  /** How an ordinary import would load a package. */
  plan(source: PackageSource, role: "root" | "dependency"): PackagePlan {
    const { origin, importPath } = source;
    const id = source.files ? `${source.dir} (files)` : source.dir;
    const { files, problems } =
      origin === "bundled"
        ? this.#session.parseBundled(importPath, this.#context.toolchain.release)
        : this.#parse(id, source);
    const isChanged = files.some(({ standsIn }) => standsIn === "replacement");
    const code = origin === "standard" || (origin === "module" && role === "dependency") || isChanged;
    return {
      id,
      source,
      path: files[0]?.syntax.name.name === "main" ? "main" : importPath,
      files,
      problems,
      role: origin === "bundled" ? "bundled" : role,
      policy: { code, tests: false, keepImports: origin !== "standard" },
    };
  }

  /** Makes imports of a package use `plan`. */
  register(plan: PackagePlan): void {
    this.#plans.set(plan.source.files ? plan.id : plan.source.dir, plan);
  }

  load(plan: PackagePlan): Outcome {
    let outcome = this.#outcomes.get(plan.id);
    if (outcome) return outcome;
    this.#stack.push(plan);
    outcome = this.#build(plan);
    this.#stack.pop();
    this.#outcomes.set(plan.id, outcome);
    return outcome;
  }

  /** `suffix` ends the name of the build. */
  program(roots: LoadedPackage[], suffix = ""): Program {
    const packages = initializationOrder(roots, (pkg) => this.sourceOf(pkg).dir);
    const root = this.sourceOf(roots[0]);
    const name = (root.files ? UNNAMED_PATH : root.importPath) + suffix;
    const sources = packages.map((pkg) => this.sourceOf(pkg));
    return {
      sources: this.#context.sources,
      release: this.#context.toolchain.release,
      packages,
      describeBuild: () => describeBuild(name, root, sources, this.#resolver.workspace, this.#settings),
      links: resolveLinks(packages, (importPath) => this.#resolver.isStandard(importPath)),
      godebug: this.#settings,
    };
  }

  #parse(id: string, source: PackageSource): ParsedFiles {
    this.#context.onProgress?.(source.importPath);
    return parsePackage(this.#context, this.#session, { id, source, settings: this.#settings });
  }

  #build(plan: PackagePlan): Outcome {
    if (plan.problems.length > 0) return { problems: plan.problems };
    if (plan.role !== "bundled" && plan.source.importPath !== JSON_PACKAGE)
      requireFittingJson(this.#context, plan.files);
    // As for any target without cgo, the files that need it are not part of the package.
    const cgoImport = (file: LoadedFile): ast.ImportSpec | undefined =>
      file.syntax.imports.find((s) => s.path === "C");
    const cgo = plan.files.map(cgoImport).find((spec) => spec !== undefined);
    const files = plan.files.filter((file) => !cgoImport(file));
    const refusal = cgo && { problems: [{ pos: cgo.pathPos, message: CGO_REFUSAL }] };
    if (refusal && (files.length === 0 || plan.source.files)) return refusal;
    const fault = faultInFileSet(this.#context, plan.source, files);
    if (fault) return { problems: [fault] };
    const outcome = this.#checkAndPrune(plan, files);
    return refusal && !outcome.pkg ? { problems: [...refusal.problems, ...outcome.problems] } : outcome;
  }

  #checkAndPrune(plan: PackagePlan, initialFiles: LoadedFile[]): Outcome {
    const pruner = new Pruner(this.#context.sources, plan.policy);
    let sound = pruner.prune(initialFiles, plan.knownFaults ?? []).files;
    const { imported, failures } = this.#loadImports(plan, sound);
    if (failures.length > 0) {
      const pruned = pruner.prune(
        sound,
        failures.map(({ fault }) => fault),
      );
      const fatal = failures.filter(({ fault, isOurLimit }) => !isOurLimit || pruned.fatal.includes(fault));
      if (fatal.length > 0) return { problems: withoutRepeats(fatal.flatMap(({ problems }) => problems)) };
      sound = pruned.files;
    }
    const imports = new Map<string, Package>([["unsafe", unsafePackage]]);
    for (const [importPath, pkg] of imported) imports.set(importPath, pkg.types);
    const extensions = this.#loadExtensions(plan, sound, imports);
    const faults = [plan.knownFaults, failures.map(({ fault }) => fault)];
    const settings = JSON.stringify([plan.path, plan.role === "bundled", plan.policy, faults]);
    const checked = this.#session.check(plan.id, { files: initialFiles, imports, settings }, () =>
      this.#checkUntilSound(plan, sound, imports, pruner),
    );
    if ("fatal" in checked) return { problems: checked.fatal };
    const { types, info, files, omissions, removed, putOff } = checked;
    if (omissions.length > 0 && this.#context.edition) this.#context.edition.leftOutTest = true;
    const { source } = plan;
    const { embeds, problems } = findEmbeds(this.#context.disk, source, files, info);
    if (source.origin === "local") problems.push(...misusedDirectives(this.#context, files, types));
    if (problems.length > 0) return { problems };
    const isReplaced = files.every(({ standsIn }) => standsIn === "replacement");
    this.#provenance.set(types, { source, removed, isReplaced });
    const stillImported = files
      .flatMap((file) => file.syntax.imports)
      .flatMap((spec) => imported.get(spec.path) ?? []);
    const pkg = {
      types,
      info,
      files,
      imports: [...new Set([...stillImported, ...extensions])],
      role: plan.role,
      ...(plan.role === "bundled" ? {} : findCompanion(this.#context, source, files)),
      hasAssembly: hasAssembly(this.#context, source),
      thirdParty: thirdPartyOf(source),
      embeds,
      putOff,
    };
    return { pkg, problems: [], omissions };
  }

  #checkUntilSound(
    { path, role, source }: PackagePlan,
    initialFiles: LoadedFile[],
    imports: Map<string, Package>,
    pruner: Pruner,
  ): Checked {
    const { sources } = this.#context;
    const importPackage = (importPath: string): Package | undefined => imports.get(importPath);
    for (let files = initialFiles; ;) {
      const {
        pkg: types,
        info,
        problems,
      } = checkPackage({ path, files, sources, importPackage, bundled: role === "bundled" });
      if (problems.length === 0) {
        const fatal = mismatchedReplacements(files, info);
        return fatal.length > 0
          ? { fatal }
          : {
              types,
              info,
              files,
              omissions: pruner.omissions,
              removed: pruner.causes,
              putOff: pruner.putOff,
            };
      }
      requireJsonMethods(this.#context, problems);
      const own =
        source.origin === "local" || source.origin === "module"
          ? { source, removed: new Map(), isReplaced: false }
          : undefined;
      const explained = explainMissingNames(this.#context, { pkg: types, info, problems, files }, (pkg) =>
        pkg === types ? own : this.#provenance.get(pkg),
      );
      const pruned = pruner.prune(files, explained);
      const mismatches = mismatchedReplacements(pruned.fatal.length > 0 ? files : [], info);
      if (mismatches.length > 0) return { fatal: mismatches };
      if (pruned.fatal.length > 0) return { fatal: pruned.fatal };
      files = pruned.files;
    }
  }

  #loadImports(
    plan: PackagePlan,
    files: LoadedFile[],
  ): { imported: Map<string, LoadedPackage>; failures: ImportFailure[] } {
    const imported = new Map(plan.fixedImports);
    const failures: ImportFailure[] = [];
    for (const spec of files.flatMap((file) => file.syntax.imports)) {
      if (spec.path === "unsafe" || imported.has(spec.path)) continue;
      try {
        const target = this.#planImport(plan, spec);
        const { pkg, problems } = this.load(target);
        if (pkg) imported.set(spec.path, pkg);
        else failures.push(importFailure(this.#context, plan, spec, target, problems));
      } catch (error) {
        if (!(error instanceof LoadError) || error instanceof BuildListError) throw error;
        failures.push(unresolvedImport(plan, spec, error.problem));
      }
    }
    return { imported, failures };
  }

  /** Widens the packages in `imports`. An extension that does not load leaves its members undefined. */
  #loadExtensions(plan: PackagePlan, files: LoadedFile[], imports: Map<string, Package>): LoadedPackage[] {
    return extensionsUsed(this.#context.sources, files).flatMap(({ spec, shim }) => {
      const insider = { ...plan, source: { ...plan.source, origin: "standard" as const } };
      const { pkg } = this.load(this.#planImport(insider, { ...spec, path: shim }));
      if (pkg) imports.set(spec.path, extended(imports.get(spec.path)!, pkg.types));
      return pkg ?? [];
    });
  }

  #planImport(importer: PackagePlan, spec: ast.ImportSpec): PackagePlan {
    const source = this.#resolver.resolve(spec.path, importer.source);
    let plan = this.#plans.get(source.dir);
    if (!plan) this.register((plan = this.plan(source, "dependency")));
    const isOwnTest = importer.source.dir === source.dir && importer.id !== plan.id;
    if (plan.files[0]?.syntax.name.name === "main" && !isOwnTest) {
      throw new LoadError(`import "${spec.path}" is a program, not an importable package`);
    }
    if (this.#stack.includes(plan)) {
      const [first, ...rest] = [...this.#stack.slice(this.#stack.indexOf(plan)), plan].map(
        (p) => p.source.importPath,
      );
      const chain = rest.map((importPath) => `\n\timports ${importPath}`).join("");
      throw new LoadError(`import cycle not allowed\n\tpackage ${first}${chain}`);
    }
    return plan;
  }
}
