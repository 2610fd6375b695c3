import { JoinPage } from "./pages/join-page";
import { NewSessionPage } from "./pages/new-session-page";
import { expect, test } from "./support/test";

test("creating, copying and joining need no secure context", async ({
  page,
  server,
  device,
  problems,
}) => {
  // Over plain HTTP, Chromium says that it ignores this header.
  problems.allow(/Cross-Origin-Opener-Policy/);
  await page.goto(`http://evenhand.test:${new URL(server.url).port}/new/`);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  const form = new NewSessionPage(page);
  await form.title.fill("The study");
  await form.addItems(["Desk"]);
  await form.addPeople(["Ann", "Bo"]);
  const lobby = await form.create();

  await lobby.person("Ann").getByRole("button", { name: "Copy link" }).click();
  const field = page.getByLabel("Add an item");
  await field.press("ControlOrMeta+V");
  await expect(field).toHaveValue(/^http:\/\/evenhand\.test:\d+\/join\/#./);
  await new JoinPage(await device(await field.inputValue())).takeSeat();
  await expect(lobby.person("Ann")).toContainText("Online");
  await expect(page.getByText("on this computer only")).toBeHidden();
});
