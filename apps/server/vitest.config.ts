import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    globalSetup: "test/support/global-setup.ts",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
