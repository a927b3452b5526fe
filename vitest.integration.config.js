// The slow tests, which use real bundlers, a browser and npm.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/integration/*.test.ts"],
    fileParallelism: false,
    env: { GO2TS_VERIFY: "1" },
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
