// When net and net/http are the bundled ones, and when they are Go's.
import os from "node:os";
import { afterEach, describe, expect, test, vi } from "vitest";
import { Compilation } from "../../src/compile/compilation.ts";
import { buildReachable } from "../../src/build/reach/reachability.ts";
import { describeWithGo } from "../support/go.ts";

async function load(imports: string, body: string, tags: string[] = []) {
  const source = new TextEncoder().encode(`package main\nimport (${imports})\n${body}\n`);
  const compilation = new Compilation({ cwd: os.tmpdir(), inputs: ["in.go"], source, tags }, () => {});
  const { value, diagnostics } = await compilation.run(() => {
    const { program } = compilation.load();
    if (!compilation.context.edition!.isWhole) compilation.report(buildReachable(program).problems);
    return program.packages.find(({ types }) => types.path === "net")!.role;
  });
  return value ?? diagnostics.map(({ message, hint }) => `${message}: ${hint}`).join("\n");
}

describe("without Go", () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each([
    [
      '"net/http"',
      "func main() { var r http.Request; println(r.TLS == nil, r.MultipartForm.File) }",
      /^bundled$/,
    ],
    ['"net"', "var network string\nfunc main() { net.Dial(network, ``) }", /^bundled$/],
    [
      '"net"',
      "func main() { net.Dial(`udp`, ``) }",
      /network "udp" is not supported.*without a Go installation/,
    ],
    [
      '"net/http"',
      "func main() { _ = http.Transport{}.TLSClientConfig }",
      /TLSClientConfig.*from a Go installation/,
    ],
  ])("%s: %s", async (imports, body, outcome) => {
    vi.stubEnv("GOROOT", os.tmpdir());
    expect(await load(imports, body)).toMatch(outcome);
  });
});

describeWithGo("with Go", () => {
  test.each([
    ['"net/http"', "func main() { http.Get(``) }", "bundled"],
    [
      '"net/http"; "mime/multipart"',
      "func main() { http.Get(multipart.NewWriter(nil).Boundary()) }",
      "bundled",
    ],
    ['"net"', "func main() { net.Dial(`udp`, ``) }", "dependency"],
    ['"net"', "func main() { net.ListenPacket(``, ``) }", "dependency"],
    [
      '"net/http"; "mime/multipart"',
      "func main() { var r http.Request; _ = any(r.MultipartForm).(*multipart.Form) }",
      "dependency",
    ],
    ['"net/http/httptrace"', "func main() { httptrace.WithClientTrace(nil, nil) }", "dependency"],
  ])("%s: %s", async (imports, body, role) => {
    expect(await load(imports, body)).toBe(role);
  });

  test("a tag asks for Go's", async () => {
    expect(await load('"net"', "func main() { net.Dial(`tcp`, ``) }", ["gonet"])).toBe("dependency");
  });

  test("a mistake is reported as Go's types have it", async () => {
    const body = "func main() { var _ int = new(net.Resolver) }";
    expect(await load('"net"', body)).toMatch(/value of type \*net.Resolver\) as int/);
  });
});
