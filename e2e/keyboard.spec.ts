import type { Locator, Page } from "@playwright/test";
import { LobbyPage } from "./pages/lobby-page";
import { NewSessionPage } from "./pages/new-session-page";
import { PointsPage } from "./pages/points";
import { button, expectShares, heading } from "./pages/session-page";
import { press } from "./support/keyboard";
import { expect, test } from "./support/test";

async function type(page: Page, field: Locator, text: string): Promise<void> {
  await press(page, field, "End");
  await page.keyboard.type(text);
}

test("from creation to confirmation by keyboard alone", async ({ page, device }) => {
  await page.goto("/new/");
  const form = new NewSessionPage(page);
  await type(page, form.title, "The study");
  for (const item of ["Desk", "Vase"]) {
    await type(page, page.getByLabel("Add an item"), `${item}\n`);
  }
  await type(page, form.person(1), "Anna");
  await type(page, form.person(2), "Ben");
  await press(page, form.createButton);

  const lobby = new LobbyPage(page);
  const phones = [
    await device(await lobby.invitationFor("Anna")),
    await device(await lobby.invitationFor("Ben")),
  ];
  await press(page, lobby.button("Start"));
  await press(page, lobby.button("Start the procedure"));

  for (const [at, phone] of phones.entries()) {
    const editor = new PointsPage(phone);
    await press(phone, button(phone, "Take my seat"));
    await press(phone, editor.button("Give points"));
    await press(phone, editor.pile(at === 0 ? "Desk" : "Vase", "Must have"), "Space");
    await press(phone, button(phone.getByRole("navigation", { name: "Steps" }), "Send"));
    await press(phone, editor.button("Send my points"));
    await expect(phone.getByRole("navigation", { name: "Steps" })).toBeHidden();
  }

  await expectShares(page, { Anna: ["Desk"], Ben: ["Vase"] });
  for (const phone of phones) {
    await press(phone, button(phone, "Confirm the division"));
    await press(phone, button(phone, "Yes, I confirm"));
  }
  await expect(heading(page, "Everybody has confirmed")).toBeVisible();
});
