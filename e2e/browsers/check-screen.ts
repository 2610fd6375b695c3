import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { checkScreen as checkInChromium } from "../support/check-screen";

const WIDTHS = [320, 1280];

/** With SCREENSHOTS=dir it also saves a picture at each width. */
async function checkWidths(page: Page, name: string): Promise<void> {
  const viewport = page.viewportSize();
  if (!viewport) throw new Error("The page has no size to return to.");
  for (const width of WIDTHS) {
    await page.setViewportSize({ ...viewport, width });
    const { overflow, height } = await page.evaluate(async () => {
      await document.fonts.ready;
      const { scrollWidth, clientWidth, scrollHeight } = document.documentElement;
      const height = document.querySelector("dialog[open]") ? innerHeight : scrollHeight;
      return { overflow: scrollWidth - clientWidth, height };
    });
    expect.soft(overflow, `${name} scrolls sideways at ${width} px`).toBe(0);

    const { SCREENSHOTS, TEST_BROWSER } = process.env;
    if (!SCREENSHOTS) continue;
    await page.setViewportSize({ width, height });
    await page.screenshot({ path: join(SCREENSHOTS, `${name}-${TEST_BROWSER}-${width}.png`) });
  }
  await page.setViewportSize(viewport);
}

/** Only Chromium runs axe. It crashes Firefox's tab, and is too long for WebKit's inspector. */
export const checkScreen = process.env.TEST_BROWSER ? checkWidths : checkInChromium;
