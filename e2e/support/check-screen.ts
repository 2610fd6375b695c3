import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { violations } from "./axe";

/** WCAG asks that nothing scrolls sideways at 320 px, which is 1,280 px at 400% zoom. */
const NARROW = { width: 320, height: 740 };
const PICTURED = { phone: { width: 360, height: 740 }, desktop: { width: 1280, height: 800 } };

/** Runs axe in both themes and checks the width. With SCREENSHOTS=dir it also saves pictures. */
export async function checkScreen(page: Page, name: string): Promise<void> {
  const viewport = page.viewportSize() ?? PICTURED.phone;
  await page.setViewportSize(NARROW);
  const overflow = await page.evaluate(async () => {
    await document.fonts.ready;
    return document.documentElement.scrollWidth - document.documentElement.clientWidth;
  });
  expect.soft(overflow, `${name} scrolls sideways`).toBe(0);

  await showWhole(page, viewport);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await endTransitions(page);
    // Only the colours differ between the themes.
    const rules = colorScheme === "dark" ? ["color-contrast"] : undefined;
    expect.soft(await violations(page, rules), `${name}, ${colorScheme}`).toEqual([]);

    if (!process.env.SCREENSHOTS) continue;
    for (const [size, pictured] of Object.entries(PICTURED)) {
      await showWhole(page, pictured);
      const path = join(process.env.SCREENSHOTS, `${name}-${size}-${colorScheme}.png`);
      await page.screenshot({ path, caret: "initial" });
    }
    await showWhole(page, viewport);
  }
  await page.setViewportSize(viewport);
}

/** In a window as tall as the page, a sticky bar covers nothing that scrolling would show. */
async function showWhole(page: Page, size: { width: number; height: number }): Promise<void> {
  await page.setViewportSize(size);
  // Twice, because a long list's box grows with the window.
  for (let pass = 0; pass < 2; pass++) {
    const height = await page.evaluate(
      () => !document.querySelector("dialog[open]") && document.documentElement.scrollHeight,
    );
    if (!height || height === page.viewportSize()?.height) return;
    await page.setViewportSize({ ...size, height });
  }
}

/** Halfway through a transition, a colour has a contrast that nobody is meant to read. */
function endTransitions(page: Page): Promise<void> {
  return page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSTransition) animation.finish();
    }
  });
}
