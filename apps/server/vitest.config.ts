import { defineProject } from "vitest/config";

export default defineProject({
  test: {
    globalSetup: "test/support/global-setup.ts",
    // No file mocks a module, so they can share a process and load the server once.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
