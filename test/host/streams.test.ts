import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";

const folder = mkdtempSync(path.join(tmpdir(), "go2ts-host-"));
afterAll(() => rmSync(folder, { recursive: true }));

const imports = `
  import * as $ from "./runtime/index.ts";
  import * as bufio from "./std/bufio/index.ts";
  import * as fmt from "./std/fmt/index.ts";
  import * as os from "./std/os/index.ts";
  import * as time from "./std/time/index.ts";
  import { collectingFile } from "./std/os/collect.ts";`;

function bundle(code, outfile?) {
  const stdin = { contents: imports + code, resolveDir: path.join(import.meta.dirname, "../../src") };
  return buildSync({ stdin, bundle: true, outfile, write: Boolean(outfile) }).outputFiles?.[0].text;
}

let programs = 0;
function program(body, concurrent = false) {
  const file = path.join(folder, `${programs++}.cjs`);
  bundle(
    `import { run } from "./runtime/program.ts"; run(async () => { ${body} }, { concurrent: ${concurrent} });`,
    file,
  );
  return file;
}

const shell = (script, file) =>
  spawnSync("sh", ["-c", script, process.execPath, file], { encoding: "latin1", maxBuffer: 1 << 26 });

describe.skipIf(process.platform === "win32")("a program's streams", () => {
  test("keep all output, in order, through a full non-blocking pipe and an exit", () => {
    const file = program(`
      new (process.getBuiltinModule("net").Socket)({ fd: 1, readable: false }).unref();
      for (let i = 0; i < 40; i++) {
        fmt.Print("o".repeat(10000), "\\udcff");
        os.Stderr.WriteString("é" + i);
      }
      os.Exit(0);`);
    const expected = Array.from({ length: 40 }, (_, i) => `${"o".repeat(10000)}\xff\xc3\xa9${i}`).join("");
    expect(shell(`"$0" "$1" 2>&1 | (sleep 0.3; cat)`, file).stdout === expected).toBe(true);
  });

  test("end it quietly when the reader has gone", () => {
    const { stdout, stderr } = shell(
      `("$0" "$1"; echo $? >&2) | head -1`,
      program(`for (;;) fmt.Println("y");`),
    );
    expect([stdout, stderr]).toEqual(["y\n", "141\n"]);
  });

  test("let timers run while input is awaited, and do not hold up the exit", async () => {
    const file = program(
      `const lines = bufio.NewScanner(os.Stdin);
      $.go(async () => { await time.Sleep(20000000n); fmt.Println("tick"); });
      await lines.Scan();
      fmt.Println(lines.Text());
      $.go(() => lines.Scan());
      await time.Sleep(20000000n);`,
      true,
    );
    const child = spawn(process.execPath, [file]);
    let output = "";
    child.stdout.on("data", (data) => (output += data) === "tick\n" && child.stdin.write("typed\n"));
    expect(await once(child, "close")).toEqual([0, null]);
    expect(output).toBe("tick\ntyped\n");
  });

  test("follow a reassigned os.Stdout", () => {
    const file = program(`
      const [saved, [file, collected]] = [os.Stdout, collectingFile("|1")];
      os.set$Stdout(file);
      fmt.Println("inner");
      os.set$Stdout(saved);
      fmt.Printf("%q", collected());`);
    expect(shell(`"$0" "$1"`, file).stdout).toBe('"inner\\n"');
  });
});

test("os.Exit in a library throws, and leaves the host running", () => {
  const code = bundle(`try { os.Exit(3); } catch (error) { console.log(error.message); }`);
  const { status, stdout } = spawnSync(process.execPath, { input: code, encoding: "utf8" });
  expect([status, stdout]).toEqual([0, "exit status 3\n"]);
});

test("without Node, lines go to the console and files give an error", () => {
  const shown = [];
  const console = { log: (line) => shown.push(line), error: (line) => shown.push(`! ${line}`) };
  const code = bundle(`
    fmt.Print("a"); fmt.Println("b");
    fmt.Fprintln(os.Stderr, os.ReadFile("x")[1]);
    fmt.Println(os.Stdin.Read($.toBytes("?"))[1]);`);
  runInNewContext(code, { console, TextDecoder, TextEncoder });
  expect(shown).toEqual(["ab", "! open x: function not implemented", "EOF"]);
});
