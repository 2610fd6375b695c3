import { PartyPage } from "./pages/party-page";
import { button, claimRows, expectShares, heading, unfold } from "./pages/session-page";
import type { Api } from "./support/api";
import { checkScreen } from "./support/check-screen";
import { STUDY } from "./support/examples";
import { press } from "./support/keyboard";
import { tapSocket } from "./support/network";
import { weighScripts } from "./support/script-weight";
import { expect, test } from "./support/test";

async function begin(api: Api, items: Parameters<Api["create"]>[0]["items"] = [..."abcd"]) {
  const session = await api.create({ items, parties: ["Anna", "Ben"], unit: "EUR" });
  const [anna, ben] = [await session.join("Anna"), await session.join("Ben")];
  await session.facilitator.send({ type: "start" });
  return { ...session, anna, ben };
}

test("a party's screen is small, and keeps the token out of the address", async ({ api, page }) => {
  const { id, anna } = await begin(api, STUDY);
  const scriptWeight = weighScripts(page);
  await page.goto(anna.path);
  const phone = new PartyPage(page);
  await phone.expectTurn(1);
  await page.waitForLoadState("networkidle");
  await expect(page).toHaveURL(`/session/?id=${id}`);

  const bytes = await scriptWeight();
  console.log(`A party's screen loads ${Math.round(bytes / 1000)} kB of gzipped JavaScript.`);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(250_000);
  await checkScreen(page, "party-first-turn");

  await phone.suggestions.first().dblclick();
  await expect(heading(page, "Waiting for Ben")).toBeVisible();
  await expect(page).toHaveTitle("Mother’s house · Evenhand");
  await expect(phone.suggestions).toHaveText(Array(4).fill(/^Everything except/));
  await expect(phone.queue).toHaveCount(0);
  await phone.suggestions.first().click();
  await expect(phone.suggestions).toHaveCount(3);
  await phone.suggestions.first().click();
  await page.getByRole("checkbox", { name: "Armchair" }).check();
  await (await unfold(page, "Use another device")).getByText("QR code").click();
  await expect(page.getByLabel("Your personal link", { exact: true })).toHaveValue(
    new RegExp(`#${anna.token}$`),
  );
  await checkScreen(page, "party-waiting");
});

test("an edit of the queue survives a claim made while it is on its way", async ({ api, page }) => {
  const { anna, ben, ids } = await begin(api);
  const tap = await tapSocket(page);
  await page.goto(ben.path);
  const phone = new PartyPage(page);
  for (const bundle of ["ab", "ac", "ad"]) await phone.enqueue(bundle);
  await expect.poll(() => tap.delivered.length).toBe(3);
  await expect.poll(async () => (await ben.view()).you).toHaveProperty("queue.length", 3);

  tap.holding = "to server";
  await button(page, "Move up: a + d").click();
  await expect(phone.queue).toHaveText(["1a + b", "2a + d", "3a + c"]);
  await anna.send({ type: "claim", round: 1, items: ids("abcd") });
  tap.release();

  await expect(phone.queue).toHaveText(["1a + d", "2a + c"]);
  await expect
    .poll(async () => (await ben.view()).you)
    .toHaveProperty("queue", ["ad", "ac"].map(ids));
  await expect(claimRows(page)).toHaveText(["1a + b"]);
  await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
});

for (const holding of ["to server", "to page"] as const) {
  test(`a claim counts once when the network is lost on the way ${holding}`, async ({
    api,
    page,
  }) => {
    const { anna } = await begin(api);
    const tap = await tapSocket(page);
    await page.goto(anna.path);
    const phone = new PartyPage(page);
    await phone.expectTurn(1);

    tap.holding = holding;
    await phone.claim("ab");
    const arrived = holding === "to page" ? 1 : 0;
    await expect.poll(async () => (await anna.view()).claimCount).toBe(arrived);
    await tap.cut();
    await expect(page.getByText("Reconnecting…")).toBeVisible();
    await expect(page.getByText("Sending: a + b")).toBeVisible();
    await phone.choose("c");
    if (arrived) await checkScreen(page, "party-offline");

    await page.reload();
    tap.down = false;
    await expect(claimRows(page)).toHaveText(["1a + b"]);
    await expect(page.getByText("Sending:")).toBeHidden();
    await expect(phone.item("c")).toBeChecked();
    expect(tap.delivered).toEqual(Array(arrived + 1).fill(tap.delivered[0]));
    expect((await anna.view()).claimCount).toBe(1);
    await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
  });
}

test("a session by keyboard alone, with turns announced", async ({ api, page }) => {
  const session = await api.create({ items: [..."abc"], parties: ["Anna", "Ben"] });
  const anna = await session.join("Anna");
  await session.facilitator.send({ type: "start" });
  await page.goto((await session.join("Ben")).path);
  const phone = new PartyPage(page);

  for (const bundle of ["ab", "abc"]) {
    for (const name of bundle) await press(page, phone.item(name), "Space");
    await press(page, button(page, "Add to my queue"));
  }
  await press(page, button(page, "Move down: a + b"));
  await expect(phone.queue).toHaveText(["1Everything", "2a + b"]);
  await expect(button(page, "Move down: a + b")).toBeFocused();
  await press(page, button(page, "Remove: a + b"));
  await expect(page.getByText("Sending:")).toBeHidden();
  await expect(phone.queue).toHaveText(["1Everything"]);

  await anna.send({ type: "queue", bundles: ["abc", "ab"].map(session.ids) });
  await expect(page.locator("[aria-live=polite]")).toHaveText("It is your turn. Round 2.");
  await press(page, phone.item("c"), "Space");
  await press(page, button(page, "Name this bundle"));
  await expectShares(page, { Anna: "ab", Ben: "c" });
  await expect(page.locator("[aria-live=polite]")).toHaveText("The division is ready.");
  await expect(page.locator(":focus")).toContainText("Who gets what");
});

test("a large table leads with points, and can still be named by hand", async ({ api, page }) => {
  const rooms = ["Study", "Hall", "Café"];
  const items = Array.from({ length: 200 }, (_, i) => ({
    name: `Lot ${i}`,
    category: rooms[i % 3],
  }));
  const { anna } = await begin(api, items);
  await page.goto(anna.path);
  await expect(button(page, "Give points")).toBeVisible();
  await expect(page.getByRole("checkbox")).toHaveCount(0);
  await checkScreen(page, "party-leads-with-points");

  await button(page, "Name bundles by hand").click();
  await expect(page.getByText("200 of 200 shown")).toBeVisible();
  expect(await page.getByRole("checkbox").count()).toBeLessThan(40);
  await button(page, "Select all").click();
  await checkScreen(page, "party-long-list");
  await page.getByLabel("Search the list").fill("cafe 197");
  await page.getByRole("checkbox", { name: "Lot" }).uncheck();
  await button(page, "Name this bundle").click();
  await expect(claimRows(page)).toHaveText(["1Everything except Lot 197"]);

  await anna.send({ type: "points", points: items.map(() => 1) });
  await expect(page.getByText("You can change them until")).toBeVisible();
  await checkScreen(page, "party-points-given");
});

test("duties in German at 200% zoom, starting with the empty bundle", async ({ api, device }) => {
  const items = ["Prüfungsausschussvorsitzvertretung", "Bibliothek"].map((name) => ({
    name,
    value: 12.5,
  }));
  const parties = ["Anna", "Ben"];
  const session = await api.create({ items, parties, unit: "hours", rules: { kind: "chores" } });
  await session.facilitator.send({ type: "start" });
  // A window of 1,280 by 800, zoomed to 200%.
  const zoomed = { viewport: { width: 640, height: 400 }, deviceScaleFactor: 2 };
  const page = await device((await session.join("Anna")).path, { locale: "de-DE", ...zoomed });

  await expect(page).toHaveTitle(/^Sie sind dran/);
  await expect(page.getByText("12,5 Stunden")).toHaveCount(2);
  await expect(button(page, "Dieses Bündel nennen")).toBeDisabled();
  await page.getByLabel("Gar nichts").check();
  await button(page, "Dieses Bündel nennen").click();
  await expect(page.getByRole("cell", { name: "Nichts" })).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);
  await checkScreen(page, "party-german");
});

test("a command waits while the database is down, and an idle session can be kept", async ({
  api,
  page,
}) => {
  const { anna } = await begin(api);
  const tap = await tapSocket(page);
  await page.goto(anna.path);
  await new PartyPage(page).expectTurn(1);
  tap.tell("update", { expiresAt: "2036-01-05T12:00:00Z" });
  tap.tell("availability", { available: false });
  await expect(page.getByText("This session will be deleted on 5 Jan 2036")).toBeVisible();
  await expect(page.getByText("Reconnecting…")).toBeVisible();
  await button(page, "Keep it").click();
  await checkScreen(page, "expiry");
  expect(tap.delivered).toEqual([]);

  tap.tell("availability", { available: true });
  await expect(button(page, "Keep it")).toBeEnabled();
  expect(tap.delivered).toHaveLength(1);
  await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
});

test("a check that ran out of time leaves points as a way on", async ({ api, page }) => {
  const { anna } = await begin(api);
  const tap = await tapSocket(page);
  await page.goto(anna.path);
  await new PartyPage(page).expectTurn(1);
  tap.tell("update", { status: "unproven", turn: null });
  await expect(heading(page, "The search ran out of time")).toBeVisible();
  await button(page, "Give points").click();
  await expect(button(page, "Back to the session")).toBeVisible();
});
