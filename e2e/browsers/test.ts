import type { BrowserContextOptions, Page } from "@playwright/test";
import { test as base } from "../support/test";
import { showTypingToReact } from "./typing";
import { type Device, openDevice } from "./webkit/device";

interface Fixtures {
  openPage(options?: BrowserContextOptions): Promise<Page>;
}

const inFirefox = base.extend({
  browser: ({ browser }, use) => {
    const newContext = browser.newContext.bind(browser);
    browser.newContext = async (options) => {
      const context = await newContext(options);
      await context.addInitScript(showTypingToReact);
      return context;
    };
    return use(browser);
  },
  problems: ({ problems }, use) => {
    // Playwright adds a style element for each screenshot.
    if (process.env.SCREENSHOTS) problems.allow(/style-src-elem/);
    return use(problems);
  },
});

/** Playwright can launch only its own build of WebKit, so each context is a window of ours. */
const inWebKit = base.extend<Fixtures>({
  openPage: async ({ baseURL, locale, timezoneId, viewport, actionTimeout }, use) => {
    const devices: Device[] = [];
    await use(async (options) => {
      const device = await openDevice({ baseURL, locale, timezoneId, viewport, ...options });
      devices.push(device);
      device.page.setDefaultTimeout(actionTimeout);
      return device.page;
    });
    await Promise.all(devices.map((device) => device.close()));
  },
  context: async ({ openPage }, use) => use((await openPage()).context()),
  page: ({ context }, use) => use(context.pages()[0] as Page),
  problems: ({ problems }, use) => {
    // WebKit says so of every page that it keeps for the Back button.
    problems.allow(/WebSocket is closed due to suspension/);
    return use(problems);
  },
  device: ({ openPage, problems }, use) =>
    use(async (path, options) => {
      const page = await openPage(options);
      problems.watch(page.context());
      await page.goto(path);
      return page;
    }),
});

const TESTS: Record<string, typeof base> = { firefox: inFirefox, webkit: inWebKit };

/** For a story that `npm run test:browsers` also runs. */
export const test: typeof base = TESTS[process.env.TEST_BROWSER ?? ""] ?? base;
