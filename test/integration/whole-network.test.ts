// Go's own net/http where the host has no sockets, and in a library.
import http from "node:http";
import path from "node:path";
import * as esbuild from "esbuild";
import { expect, onTestFinished } from "vitest";
import { go2ts, node } from "../support/command-line.ts";
import { testWithGo } from "../support/go.ts";
import { scratchDir } from "../support/scratch.ts";

const library = `package client
import ("crypto/tls"; "fmt"; "io"; "net/http"; "strings")
func Post(url string, withSettings bool) string {
	transport := &http.Transport{}
	if withSettings {
		transport.TLSClientConfig = &tls.Config{InsecureSkipVerify: true}
	}
	response, err := (&http.Client{Transport: transport}).Post(url, "text/plain", strings.NewReader("sent"))
	if err != nil {
		return err.Error()
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	return fmt.Sprint(response.Status, " ", response.Header.Get("X-Type"), " ", string(body), " ", err)
}`;

const caller = `const [url, host] = process.argv.slice(2);
if (host === "browser") delete process.getBuiltinModule;
const { Post } = await import("./client.mjs");
console.log(await Post(url, false));
if (host === "browser") console.log(await Post("https://127.0.0.1:1/", true));`;

testWithGo("a client lets its host end, and without sockets uses fetch or refuses TLS settings", async () => {
  const server = http.createServer({ keepAliveTimeout: 0 }, (request, response) => {
    response.setHeader("X-Type", request.headers["content-type"]!);
    request.pipe(response);
  });
  onTestFinished(() => void server.close());
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as { port: number }).port}/`;

  const cwd = scratchDir({ "client.go": library, "caller.mjs": caller });
  expect(await go2ts(["client.go", "--no-format", "-o", "out/client.ts"], { cwd })).toMatchObject({
    status: 0,
  });
  const [entry, outfile] = ["out/client.ts", "client.mjs"].map((name) => path.join(cwd, name));
  await esbuild.build({ entryPoints: [entry], outfile, bundle: true, format: "esm", tsconfigRaw: {} });

  const answer = "200 OK text/plain sent <nil>\n";
  expect(await node(["caller.mjs", url], { cwd })).toEqual({ status: 0, stdout: answer, stderr: "" });
  expect((await node(["caller.mjs", url, "browser"], { cwd })).stdout).toBe(
    `${answer}Post "https://127.0.0.1:1/": net/http: a browser's fetch cannot follow Transport.TLSClientConfig\n`,
  );
});
