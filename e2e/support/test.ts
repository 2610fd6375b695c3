import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  type BrowserContext,
  type BrowserContextOptions,
  test as base,
  expect,
  type Page,
} from "@playwright/test";
import { type ServerProcess, spawnServer } from "../../apps/server/test/support/process";
import { Api } from "./api";

interface WorkerFixtures {
  /** `test.use({ serverEnv })` gives a file a server of its own, with these settings. */
  serverEnv: Record<string, string>;
  server: ServerProcess;
}

interface Fixtures {
  api: Api;
  /** Opens a path in a browser of its own, as on somebody else's phone. */
  device(path: string, options?: BrowserContextOptions): Promise<Page>;
  /** Any other console error, exception or breach of the content policy fails the test. */
  problems: { allow(pattern: RegExp): void; watch(context: BrowserContext): void };
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  serverEnv: [{}, { scope: "worker", option: true }],
  server: [
    async ({ serverEnv }, use) => {
      const DATA_DIR = await mkdtemp(join(tmpdir(), "evenhand-e2e-"));
      // A search gives way to the other workers' browsers, so it gets longer than usual.
      const env = { DATA_DIR, RATE_LIMITS: "off", SEARCH_SECONDS: "30" };
      const server = await spawnServer({ ...env, ...serverEnv });
      await use(server);
      await server.stop();
      await rm(DATA_DIR, { recursive: true, force: true });
    },
    { scope: "worker", timeout: 120_000 },
  ],
  baseURL: ({ server }, use) => use(server.url),
  api: async ({ server }, use) => {
    const api = new Api(server.url);
    await use(api);
    api.close();
  },
  problems: [
    async ({ context }, use) => {
      const seen: string[] = [];
      const allowed: RegExp[] = [];
      const watch = (watched: BrowserContext) => {
        watched.on("weberror", (error) => seen.push(String(error.error().stack)));
        watched.on("console", (line) => line.type() === "error" && seen.push(line.text()));
        // A blocked eval that a library catches leaves nothing on the console.
        watched.addInitScript(() =>
          addEventListener("securitypolicyviolation", (event) =>
            console.error(`Content policy: ${event.violatedDirective} ${event.blockedURI}`),
          ),
        );
      };
      watch(context);
      await use({ allow: (pattern) => allowed.push(pattern), watch });
      expect(seen.filter((text) => !allowed.some((pattern) => pattern.test(text)))).toEqual([]);
    },
    { auto: true },
  ],
  device: async ({ browser, problems }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async (path, options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      problems.watch(context);
      const page = await context.newPage();
      await page.goto(path);
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export { expect };
