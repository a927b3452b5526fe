// Loads the program that `go2ts test` runs for one package.
import path from "node:path";
import type * as ast from "../../syntax/ast.ts";
import type { Problem } from "../../syntax/problem.ts";
import { NEWEST_RELEASE, SUPPORTED_RELEASES } from "../releases.ts";
import type { LoadContext } from "../context.ts";
import { namesOf } from "../declarations.ts";
import { forUser } from "../import-failures.ts";
import { LoadError } from "../load-error.ts";
import { type LoadedProgram, programOf } from "../load-program.ts";
import { Loader, type PackagePlan } from "../loader.ts";
import { selectFiles } from "../package-files.ts";
import type { LoadedFile, LoadedPackage } from "../program.ts";
import type { Omission } from "../prune.ts";
import type { PackageSource, Resolver } from "../resolver.ts";
import type { Session } from "../session.ts";
import { findTestFunctions, type TestFunction } from "./test-functions.ts";
import { type TestGroup, testMainSource } from "./test-main.ts";

export interface TestSetup {
  source: PackageSource;
  withBenchmarks: boolean;
  /** Places in test files that reach something that the compiler refuses. */
  refusals: Problem[];
}

export interface LeftOut {
  name: string;
  reason: string;
}

export interface LoadedTests {
  loaded?: LoadedProgram;
  problems: Problem[];
  leftOut: LeftOut[];
}

/** Where a package's tests are. Those of a bundled or shimmed package are Go's own. */
export function testSourceOf(context: LoadContext, source: PackageSource): PackageSource {
  if (source.origin === "local" || source.origin === "module") return source;
  if (!context.goRoot) {
    throw new LoadError(
      `the tests of ${source.importPath} are read from a Go installation, and none was found`,
      {
        hint: `install ${SUPPORTED_RELEASES} and put go on PATH, or set GOROOT`,
      },
    );
  }
  const dir = path.join(context.goRoot, "src", source.importPath);
  return { ...source, origin: "standard", dir, overlayDir: undefined, replacement: undefined };
}

/** Lets a test written inside a package see that package's exported names from outside. */
function withDotImport(file: LoadedFile, importPath: string): LoadedFile {
  const { pos, end } = file.syntax.name;
  const name: ast.Ident = { kind: "Ident", name: ".", pos, end };
  const spec: ast.ImportSpec = { kind: "ImportSpec", name, path: importPath, pathPos: pos, pos, end };
  return { ...file, syntax: { ...file.syntax, imports: [spec, ...file.syntax.imports] } };
}

interface TestPackage {
  plan: PackagePlan;
  testFiles: LoadedFile[];
}

/** The internal and the external test package. */
function planTests(
  context: LoadContext,
  session: Session,
  loader: Loader,
  setup: TestSetup,
): { parts: TestPackage[]; problems: Problem[] } {
  const { source, refusals } = setup;
  const testSource = testSourceOf(context, source);
  const code = loader.plan(source, "dependency");
  const parsed = session.parse(
    `${code.id} (test files)`,
    context.cwd,
    selectFiles(context, testSource, "tests"),
  );
  const packageName = code.files[0]?.syntax.name.name;
  loader.useDebugSettingsOf([[...(packageName === "main" ? code.files : []), ...parsed.files]]);
  const isExternal = ({ syntax: { name } }: LoadedFile): boolean =>
    name.name.endsWith("_test") && name.name !== packageName;
  const plan = (suffix: string, testFiles: LoadedFile[], changes: Partial<PackagePlan>): TestPackage => {
    const holds = ({ pos }: Problem): boolean =>
      testFiles.some(
        ({ syntax }) => context.sources.fileOf(syntax.packagePos) === context.sources.fileOf(pos),
      );
    const complete: PackagePlan = {
      id: `${code.id} ${suffix}`,
      source: testSource,
      path: `${source.importPath}${suffix}`,
      files: testFiles,
      problems: [],
      role: "dependency",
      // An error in the user's own test is a build failure, as in Go.
      policy: { ...code.policy, tests: source.origin !== "local" || refusals.length > 0 },
      knownFaults: refusals.filter(holds),
      ...changes,
    };
    return { plan: complete, testFiles };
  };

  const internalFiles = parsed.files.filter((file) => !isExternal(file));
  const isReplaced = testSource.dir !== source.dir;
  const internal = isReplaced
    ? plan("_internal_test", internalFiles, {
        files: internalFiles.map((file) => withDotImport(file, source.importPath)),
      })
    : plan("_with_tests", internalFiles, {
        source,
        path: source.importPath,
        files: [...code.files, ...internalFiles],
      });
  if (!isReplaced) loader.register(internal.plan);
  const external = plan("_test", parsed.files.filter(isExternal), {});
  const parts = [internal, external].filter((part) => part.plan.files.length > 0);
  return { parts, problems: [...code.problems, ...parsed.problems] };
}

function describeOmissions(omissions: Omission[], functions: TestFunction[]): LeftOut[] {
  return omissions.flatMap(({ unit, reason }) => {
    const [name] = namesOf(unit);
    const isVisible =
      unit.kind === "FuncDecl" && (name === "init" || functions.some(({ pos }) => pos === unit.name.pos));
    return isVisible ? [{ name, reason }] : [];
  });
}

export function loadTests(
  context: LoadContext,
  session: Session,
  resolver: Resolver,
  setup: TestSetup,
): LoadedTests {
  const loader = new Loader(context, session, resolver);
  const { parts, problems } = planTests(context, session, loader, setup);
  const groups: TestGroup[] = [];
  const leftOut: LeftOut[] = [];
  const fixedImports = new Map<string, LoadedPackage>();
  for (const { plan, testFiles } of parts) {
    if (problems.length > 0) break;
    const { pkg, omissions = [], ...outcome } = loader.load(plan);
    const found = findTestFunctions(context.sources, testFiles);
    problems.push(...outcome.problems, ...found.problems);
    if (!pkg) break;
    const wanted = found.functions.filter(({ kind }) => kind !== "Benchmark" || setup.withBenchmarks);
    const alias = `tests${groups.length}`;
    groups.push({ alias, functions: wanted.filter(({ name }) => pkg.types.members.has(name)) });
    fixedImports.set(alias, pkg);
    leftOut.push(...describeOmissions(omissions, wanted));
  }
  if (problems.length > 0) return { problems: forUser(problems), leftOut };

  // Go's own tests are only listed when left out. Anyone else's must not seem to have passed.
  const source = testSourceOf(context, setup.source);
  const isStandard = source.origin === "standard";
  const failing = isStandard
    ? []
    : leftOut.map(({ name, reason }) => ({ name, message: `go2ts cannot compile ${name}: ${reason}` }));
  const id = `${source.dir} (test main)`;
  const mainFile = {
    path: path.join(context.cwd, "_testmain.go"),
    text: testMainSource(groups, failing),
    goVersion: NEWEST_RELEASE,
  };
  const policy = { code: false, tests: false, keepImports: true };
  const parsed = session.parse(id, context.cwd, [mainFile]);
  const main = loader.load({ id, source, path: "main", ...parsed, role: "root", policy, fixedImports });
  if (!main.pkg) return { problems: main.problems, leftOut };
  return { loaded: programOf(loader, [main.pkg], ".test"), problems: [], leftOut: isStandard ? leftOut : [] };
}
