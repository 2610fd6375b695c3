import sharp from "sharp";
import { button } from "./pages/session-page";
import { checkScreen } from "./support/check-screen";
import { expect, test } from "./support/test";

test("a list of 1,000 items draws only what is in sight, photos included", async ({
  api,
  page,
}) => {
  const items = Array.from({ length: 1000 }, (_, index) => ({
    name: `Lot ${index + 1}`,
    description: "Oak, a little worn. ".repeat(index % 4),
  }));
  const { id, ids, facilitator, join } = await api.create({ items, parties: ["Anna", "Ben"] });
  const create = { width: 800, height: 600, channels: 3, background: "#a67b4f" } as const;
  const photo = new Blob([new Uint8Array(await sharp({ create }).jpeg().toBuffer())], {
    type: "image/jpeg",
  });
  await api.request(
    "PUT",
    `/sessions/${id}/items/${ids(["Lot 1000"])}/photo`,
    facilitator.token,
    photo,
  );
  await page.goto((await join("Anna")).path);

  const rows = page.locator("li[aria-setsize='1000']");
  const last = button(page, "Enlarge the photo of Lot 1000");
  await rows.first().hover();
  await expect(async () => {
    await page.mouse.wheel(0, 200_000);
    await expect(last).toBeInViewport({ timeout: 1_000 });
  }).toPass();
  expect(await rows.count()).toBeLessThan(40);

  await last.click();
  await expect(page.getByRole("img", { name: "Lot 1000" })).toHaveJSProperty("naturalWidth", 800);
  await checkScreen(page, "photo");
  await page.keyboard.press("Escape");
  await expect(last).toBeFocused();
});
