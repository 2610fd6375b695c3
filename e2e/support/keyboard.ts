import { expect, type Locator, type Page } from "@playwright/test";

export async function press(page: Page, target: Locator, key = "Enter") {
  await expect(target).toBeEnabled();
  for (let stops = 0; stops < 100; stops++) {
    if (await target.evaluate((element) => element === document.activeElement)) {
      return page.keyboard.press(key);
    }
    await page.keyboard.press("Tab");
  }
  throw new Error(`Tab never reaches ${target}.`);
}
