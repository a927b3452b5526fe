// Builds the module in the current folder, then edits one line and builds again, several times, in one process.
import fs from "node:fs";
import path from "node:path";

const EDITS = 5;
const [through, edited] = process.argv.slice(2);

let finish;

async function builder() {
  if (through === "watch") {
    const { transpile } = await import("../../dist/index.js");
    return async () => {
      const { ok, diagnostics } = await transpile({ inputs: ["./..."], output: "dist/" });
      if (!ok) throw new Error(diagnostics[0].message);
    };
  }
  const { context } = await import("esbuild");
  const { default: go } = await import("../../dist/esbuild.js");
  const contents = [".", ...fs.readdirSync(".").filter((name) => name.startsWith("part"))]
    .map((dir) => `export * from "./${dir}/${fs.readdirSync(dir).find((name) => name.endsWith(".go"))}";`)
    .join("\n");
  fs.writeFileSync("entry.js", contents);
  const build = await context({
    entryPoints: [path.resolve("entry.js")],
    bundle: true,
    write: false,
    plugins: [go()],
  });
  finish = () => build.dispose();
  return () => build.rebuild();
}

function now() {
  const { user, system } = process.cpuUsage();
  return { processor: (user + system) / 1e6, clock: performance.now() / 1000 };
}

const build = await builder();
await build();
const cold = now();
const times = { processor: [], clock: [] };
for (let edit = 0; edit < EDITS; edit++) {
  fs.writeFileSync(edited, fs.readFileSync(edited, "utf8").replace(/i \+= \d+/, `i += ${edit + 3}`));
  const start = now();
  await build();
  for (const [kind, end] of Object.entries(now())) times[kind].push(end - start[kind]);
}
const median = (values) => values.sort((a, b) => a - b)[EDITS >> 1];
console.log(
  JSON.stringify({ cold, warm: { processor: median(times.processor), clock: median(times.clock) } }),
);
await finish?.();
