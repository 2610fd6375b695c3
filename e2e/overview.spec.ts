import { LobbyPage } from "./pages/lobby-page";
import { OverviewPage } from "./pages/overview-page";
import { checkScreen } from "./support/check-screen";
import { expect, test } from "./support/test";

const DRAFT = { items: ["Desk", "Chair"], parties: ["Ann", "Bo"] };

test("the overview follows every session, here and on a linked device", async ({
  page,
  api,
  device,
}) => {
  const overview = new OverviewPage(page);
  await page.goto("/overview/");
  await expect(page.getByText("You facilitate no session")).toBeVisible();
  await checkScreen(page, "overview-empty");

  const house = await api.create({ ...DRAFT, title: "The house" });
  const flat = await api.create({ ...DRAFT, title: "The flat" });
  await flat.facilitator.send({ type: "start" });
  for (const { facilitator } of [house, flat]) {
    await page.goto(facilitator.path);
    await expect(page.getByText("Activity").first()).toBeVisible();
  }
  await page.goto("/overview/");
  await expect(overview.session("The house")).toContainText("Waiting for Ann and Bo to join");
  await expect(overview.session("The flat")).toContainText("Round 1");
  await house.join("Ann");
  await expect(overview.session("The house")).toContainText("Waiting for Bo to join");
  const link = await overview.privateLink();
  await checkScreen(page, "overview");

  // The second device has a session of its own, which the first one's key must never open.
  const own = await api.create({ ...DRAFT, title: "Somebody else’s" });
  const second = new OverviewPage(await device(own.facilitator.path));
  await expect(new LobbyPage(second.page).people).toHaveCount(2);
  await second.page.clock.setFixedTime(Date.now() + 3 * 3_600_000);
  await second.page.goto(link);
  await expect(second.sessions).toHaveCount(3);
  await expect(second.page).toHaveURL(/overview\/$/);
  await expect(second.session("The house")).toContainText("The wait began 3 hours ago.");
  const key = new URL(link).hash.slice(1);
  expect((await api.request<{ sessions: [] }>("GET", "/overview", key)).sessions).toHaveLength(2);

  await second.open("The house");
  await new LobbyPage(second.page).start();
  await expect(overview.session("The house")).toContainText("Under way");
  await api.request("DELETE", `/sessions/${flat.id}`, flat.facilitatorToken);
  await expect(overview.sessions).toHaveCount(1);
});
