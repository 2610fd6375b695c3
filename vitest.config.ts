import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join, posix } from "node:path";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";

// West of UTC, off the full hour and with summer time, so that code which needs UTC fails.
process.env.TZ = "America/St_Johns";

const root = import.meta.dirname;
const workspaces = ["apps/web", ...list("packages", false)];
const pure = workspaces
  .flatMap((workspace) => list(workspace, false))
  .filter((folder) => folder.endsWith("/test"))
  .flatMap((folder) => list(folder, true))
  .filter((file) => file.endsWith(".test.ts"));
/** Other files share their process and its modules, which spares loading the code for each. */
const mocking = pure.filter((file) =>
  /\bvi\.(mock|doMock|stub\w+)\(/.test(readFileSync(join(root, file), "utf8")),
);

function list(folder: string, recursive: boolean): string[] {
  return readdirSync(join(root, folder), { recursive, encoding: "utf8" }).map((name) =>
    posix.join(folder, name.replaceAll("\\", "/")),
  );
}

function project(test: TestProjectInlineConfiguration["test"]): TestProjectInlineConfiguration {
  return {
    resolve: { alias: { "@": join(root, "apps/web/src") } },
    test: { testTimeout: 120_000, expect: { poll: { timeout: 20_000 } }, ...test },
  };
}

export default defineConfig({
  test: {
    // The server's tests wait for deadlines, mail and restarts about half of the time.
    maxWorkers: Math.min(2 * availableParallelism(), 8),
    projects: [
      "apps/server",
      project({
        name: "pure",
        include: ["{packages/*,apps/web}/test/**/*.test.ts"],
        exclude: mocking,
        isolate: false,
      }),
      project({ name: "pure-mocking", include: mocking }),
    ],
  },
});
