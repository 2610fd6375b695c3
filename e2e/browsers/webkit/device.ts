import { mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type BrowserContextOptions, type Page, type ViewportSize, webkit } from "@playwright/test";
import type { Upload } from "../../pages/import-dialog";
import { showTypingToReact } from "../typing";
import { openWindow, type WebKitWindow } from "./window";

export interface Device {
  page: Page;
  close(): Promise<void>;
}

/**
 * An unpatched WebKit with storage of its own. Playwright drives it through its inspector, which
 * knows nothing of windows and files, so the page gets those methods from the window.
 */
export async function openDevice(options: BrowserContextOptions): Promise<Device> {
  const folder = await mkdtemp(join(tmpdir(), "evenhand-webkit-"));
  const window = await openWindow(folder, options);
  const browser = await webkit.connectOverCDP(window.endpoint);
  const page = browser.contexts()[0]?.pages()[0];
  if (!page) throw new Error("WebKit's inspector shows no page.");

  const goto = page.goto.bind(page);
  page.goto = (path, how) => goto(new URL(path, options.baseURL).href, how);
  addResizing(page, window);
  addFiles(page, window, folder);
  addScreenshots(page, window, folder);
  await page.addInitScript(showTypingToReact);
  if (options.viewport) await page.setViewportSize(options.viewport);
  return {
    page,
    async close() {
      await browser.close();
      await window.close();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

function addResizing(page: Page, window: WebKitWindow): void {
  page.setViewportSize = async (size: ViewportSize) => {
    window.order("resize", size);
    await page.waitForFunction(
      ({ width, height }) => innerWidth === width && innerHeight === height,
      size,
    );
    page.viewportSize = () => size;
  };
}

/** Files pass through WebKit's own chooser and downloader. Page objects wait for no other event. */
function addFiles(page: Page, window: WebKitWindow, folder: string): void {
  const setFiles = async (files: Upload[]) => {
    const place = await mkdtemp(join(folder, "chosen-"));
    for (const { name, buffer } of files) await writeFile(join(place, name), buffer);
    window.order(
      "choose",
      files.map(({ name }) => join(place, name)),
    );
  };
  const events = {
    filechooser: () => window.next("filechooser").then(() => ({ setFiles })),
    download: async () => {
      const { name, path } = await window.next("download");
      return { suggestedFilename: () => name, path: async () => path };
    },
  };
  Object.assign(page, { waitForEvent: (event: keyof typeof events) => events[event]() });
}

function addScreenshots(page: Page, window: WebKitWindow, folder: string): void {
  // Playwright's own way adds a style element, which the content policy forbids.
  page.screenshot = async ({ path = join(folder, "screen.png") } = {}) => {
    await mkdir(dirname(path), { recursive: true });
    window.order("snapshot", path);
    await window.next("snapshot");
    return readFile(path);
  };
}
