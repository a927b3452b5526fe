import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/integration/**"],
    maxWorkers: "100%",
    env: { GO2TS_VERIFY: "1" },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
