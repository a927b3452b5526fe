import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { createServer } from "vite";
import { expect, test } from "vitest";
import { projectRoot } from "../support/command-line.ts";
import { edit } from "../support/shop.ts";
import { plugin, project, REPORT } from "./project.ts";

const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";
const hasBrowser = fs.existsSync(executablePath) || process.env.CI === "true";

const PAGE = `<!doctype html><meta charset="utf-8"><h1></h1>
<script type="module">
  import { report } from "./app.js";
  document.querySelector("h1").textContent = await report();
</script>`;

test.skipIf(!hasBrowser)(
  "a Vite page calls Go, follows an edit, and shows an error until it is mended",
  async () => {
    const root = project({ "index.html": PAGE });
    const server = await createServer({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [(await plugin("vite"))()],
      server: { host: "127.0.0.1", port: 0, fs: { allow: [root, projectRoot] } },
    });
    await server.listen();
    const browser = await chromium.launch({ executablePath });
    try {
      const page = await browser.newPage();
      page.setDefaultTimeout(120_000);
      const overlay = page.locator("vite-error-overlay");
      const screenshot = (name: string) =>
        process.env.SCREENSHOTS && page.screenshot({ path: path.join(process.env.SCREENSHOTS, name) });
      await page.goto(server.resolvedUrls!.local[0]);
      await page.getByText(REPORT).waitFor();

      const file = path.join(root, "internal/text/text.go");
      edit(file, "ToLower", "ToUpper");
      await page.getByText(/^THÉ true true/).waitFor();

      edit(file, "TrimSpace(s)", "TrimSpace(absent)");
      await overlay.getByText("undefined: absent").first().waitFor();
      expect(await overlay.locator(".file").innerText()).toContain("text.go:7");
      await screenshot("error.png");

      edit(file, "absent", '"mended"');
      await page.getByText(/^MENDED true true/).waitFor();
      expect(await overlay.count()).toBe(0);
      await screenshot("mended.png");

      // A package that was only a dependency is now imported, for a function that nothing reached.
      fs.appendFileSync(file, '\nfunc Extra() string { return "extra" }\n');
      const importer = 'import { Extra } from "./internal/text/text.go";\nexport const report = Extra;\n';
      fs.writeFileSync(path.join(root, "app.js"), importer);
      await page.getByText("extra").waitFor();
    } finally {
      await browser.close();
      await server.close();
    }
  },
);
