import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/lib/browser";

// West of UTC, off the full hour and with summer time, so that code which needs UTC fails.
process.env.TZ = "America/St_Johns";

const STORIES = "stories/*.spec.ts";
/** A spinner would have the browser draw sixty frames a second, without a graphics card. */
const STILL = { contextOptions: { reducedMotion: "reduce" } } as const;

export default defineConfig({
  testDir: "e2e",
  // Each has a browser, a server and a PostgreSQL of its own. One more than there are cores
  // fills the time in which the others wait.
  workers: Math.min(availableParallelism() + 1, 4),
  projects: [
    // The longest tests start first, so that none of them runs alone at the end.
    { name: "stories", testMatch: STORIES, use: STILL },
    { name: "screens", testIgnore: STORIES, use: STILL },
  ],
  timeout: 180_000,
  expect: { timeout: 20_000 },
  forbidOnly: !!process.env.CI,
  reporter: "list",
  use: {
    launchOptions: {
      ...findBrowser(),
      args: [
        // Unlike localhost, this name is no secure context.
        "--host-resolver-rules=MAP evenhand.test 127.0.0.1",
        // A tab then keeps its process, where it would start another for its first page.
        "--disable-site-isolation-trials",
      ],
    },
    viewport: { width: 360, height: 740 },
    locale: "en-GB",
    timezoneId: "Europe/London",
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
  },
});
