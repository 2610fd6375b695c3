import type { PointsJson } from "@evenhand/protocol";
import { PointsPage } from "./pages/points";
import type { Api, Party } from "./support/api";
import { checkScreen } from "./support/check-screen";
import { expect, test } from "./support/test";

const ESTATE = [
  ...["Writing desk", "Desk chair", "Piano", "Grandfather clock", "Green sofa", "Leather sofa"],
  ...[
    "Wedding ring",
    "Photo albums",
    "Persian rug",
    "Oil painting",
    "Tea service",
    "Silver cutlery",
  ],
  ...["Sewing machine", "Bookcase", "Record collection", "Garden bench", "Tool chest", "Bicycle"],
  ...["Quilt", "Barometer"],
];

/** Ben's seat in a running session, in which Anna is on turn, so his points stay open. */
async function seatOfBen(api: Api, draft: Omit<Parameters<Api["create"]>[0], "parties">) {
  const session = await api.create({ ...draft, parties: ["Anna", "Ben", "Cleo"] });
  await session.facilitator.send({ type: "start" });
  return { session, ben: await session.join("Ben") };
}

async function pointsOf(party: Party): Promise<PointsJson | null> {
  const { you } = await party.view();
  return you.role === "party" ? you.points : null;
}

test("four heirs divide twenty items, each by another way to points", async ({ api, device }) => {
  const items = ESTATE.map((name, at) => ({ name, value: 150 + ((at * 7) % 20) * 95 }));
  const session = await api.create({ items, unit: "GBP", parties: ["Anna", "Ben", "Cleo", "Dan"] });
  await session.facilitator.send({ type: "start" });
  const sit = async (name: string) => {
    const editor = new PointsPage(await device((await session.join(name)).path));
    await editor.open();
    return editor;
  };

  const anna = await sit("Anna");
  await anna.sort({ "Must have": ["Piano", "Quilt"], "Would like": ["Writing desk", "Bookcase"] });
  await checkScreen(anna.page, "points-piles");
  await anna.goTo("Send");
  await expect(anna.page.getByText("16 items have no figure and count as zero")).toBeVisible();
  await expect(anna.page.getByText("It is your turn, so they name")).toBeVisible();
  await checkScreen(anna.page, "points-review");
  await anna.send();

  const ben = await sit("Ben");
  await ben.button("Start from the valuations").click();
  await ben.button("Use these figures").click();
  await ben.figure("Grandfather clock").fill("£25,000");
  await expect(ben.page.getByText(/^5,000 points/)).toBeVisible();
  await ben.send();

  const cleo = await sit("Cleo");
  await cleo.paste("wedding ring: 90\nPhoto albums 40\nTea service 15\nYacht 5");
  await expect(cleo.page.getByText("“Yacht” is not among the items")).toBeVisible();
  await checkScreen(cleo.page, "points-import");
  await cleo.button("Use these figures").click();
  await cleo.send();

  const dan = await sit("Dan");
  await dan.sort({ "Must have": ["Tool chest", "Bicycle"] });
  await dan.button("Put the other 18 under “Don’t mind”").click();
  await dan.goTo("Send");
  await expect(dan.page.getByText("the division is worked out straight away")).toBeVisible();
  await dan.send();

  for (const { page } of [anna, ben, cleo, dan]) {
    await expect(page.getByRole("heading", { name: "Who gets what" })).toBeVisible();
  }
  const { outcome, division } = await session.facilitator.view();
  expect(outcome?.status).toBe("allocated");
  const dearest = [
    ["Piano", "Quilt"],
    ["Grandfather clock"],
    ["Wedding ring"],
    ["Tool chest", "Bicycle"],
  ];
  expect(division?.shares.map(({ items }) => items)).toEqual(
    dearest.map((names) => expect.arrayContaining(session.ids(names))),
  );
});

test("a draft with sets and comparisons survives reloads, and is sent as shown", async ({
  api,
  page,
}) => {
  const { session, ben } = await seatOfBen(api, { items: ESTATE.slice(0, 6) });
  const editor = new PointsPage(page);
  await page.goto(ben.path);
  await editor.open();
  await editor.sort({ "Must have": ["Piano"], "Would like": ["Writing desk", "Green sofa"] });
  await page.reload();
  await expect(editor.pile("Piano", "Must have")).toBeChecked();

  await editor.button("Continue").click();
  await editor.figure("Writing desk").fill("40");
  await editor.figure("Leather sofa").fill("lots");
  await editor.slider("Desk chair").press("ArrowRight");
  await expect(page.getByText("Please enter a figure")).toBeVisible();
  await editor.figure("Leather sofa").fill("5");
  await checkScreen(page, "points-refine");

  await editor.button("Continue").click();
  const dialog = await editor.beginSet("together", ["Writing desk", "Desk chair"]);
  await dialog.getByRole("textbox").fill("30");
  await expect(dialog).toContainText("Singly they add up to 41. Together they count 71.");
  await checkScreen(page, "points-set");
  await editor.button("Keep this set").click();
  await editor.beginSet("one-of", ["Green sofa", "Leather sofa"]);
  await editor.button("Keep this set").click();
  await checkScreen(page, "points-sets");

  await editor.button("Continue").click();
  await editor.button("Writing desk and Green sofa").click();
  await expect(page.getByText("Piano: from 60 to 58")).toBeVisible();
  await editor.button("Take back that answer").click();
  await editor.button("Piano").click();
  await page.reload();
  await expect(page.getByText("Piano: from 60 to 62")).toBeVisible();
  await checkScreen(page, "points-compare");

  await editor.send();
  expect(await pointsOf(ben)).toEqual({
    points: [38, 1, 62, 0, 19, 5],
    sets: [
      { kind: "together", items: session.ids(["Writing desk", "Desk chair"]), points: 30 },
      { kind: "one-of", items: session.ids(["Green sofa", "Leather sofa"]) },
    ],
  });
});

test("duties are put in order by keyboard and by dragging, and sent as burdens", async ({
  api,
  page,
}) => {
  const items = ["Library", "Exams", "Timetable", "Open day", "Newsletter", "Safety"];
  const { ben } = await seatOfBen(api, { items, rules: { kind: "chores" } });
  const editor = new PointsPage(page);
  await page.goto(ben.path);
  await editor.open();
  await editor.button("Put in order").press("Enter");
  await editor.button("Move Library down").press("Enter");
  await page.keyboard.press("Enter");
  const rows = page.getByRole("list", { name: "Your order" }).getByRole("listitem");
  await expect(rows.nth(2)).toContainText("Library");

  await rows.nth(1).locator("svg").first().hover();
  const { x = 0, y = 0 } = (await rows.first().boundingBox()) ?? {};
  await page.mouse.down();
  await page.mouse.move(x + 20, y + 20, { steps: 5 });
  await page.mouse.up();
  await expect(rows.first()).toContainText("Timetable");
  await checkScreen(page, "points-order");

  await editor.button("Use this order").press("Enter");
  await expect(editor.figure("Timetable")).toHaveValue("78");
  await editor.send();
  expect((await pointsOf(ben))?.points).toEqual([-52, -65, -78, -39, -26, -13]);
});

test("200 items are imported, searched and refined on a phone", async ({ api, page }) => {
  const items = Array.from({ length: 200 }, (_, at) => `${ESTATE[at % 20]} Nº ${at + 1}`);
  const { ben } = await seatOfBen(api, { items });
  const editor = new PointsPage(page);
  await page.goto(ben.path);
  await editor.open();
  await page.getByRole("searchbox").fill("barometer 200");
  await editor.sort({ "Must have": ["Barometer Nº 200"] });
  await expect(page.getByText("1 of 200 sorted")).toBeVisible();

  await editor.button("Import figures").click();
  await editor.upload("old.xls", Buffer.from([0xd0, 0xcf, 0x11, 0xe0]));
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Save it as .xlsx");
  const lines = items.map((name, at) => `${name};7;${at === 0 ? "1.000" : 10}`);
  await editor.upload(
    "punkte.csv",
    Buffer.from(`Posten;Anna;Ben\r\n${lines.join("\r\n")}`, "latin1"),
  );
  await page.getByLabel("decimal comma").check();
  await editor.button("Use these figures").click();

  await expect(editor.figure("Writing desk Nº 1")).toHaveValue("1,000");
  await checkScreen(page, "points-many");
  await page.getByRole("searchbox").fill("quilt 199");
  await editor.figure("Quilt Nº 199").fill("500");
  await editor.send();
  expect((await pointsOf(ben))?.points).toEqual([1000, ...Array(197).fill(10), 500, 10]);
});

test("a mixed list is rated in German, with a decimal comma", async ({ api, device }) => {
  const items = ["Klavier", "Schrebergarten", "Hund", "Grabpflege", "Standuhr", "Briefmarken"];
  const { ben } = await seatOfBen(api, { title: "Mutters Haus", items, rules: { kind: "mixed" } });
  const editor = new PointsPage(await device(ben.path, { locale: "de-DE" }));
  await editor.button("Punkte vergeben").click();
  await editor.sort({ Unbedingt: ["Klavier"], Gern: ["Hund"], "Lieber nicht": ["Grabpflege"] });
  await checkScreen(editor.page, "points-mixed-de");
  await editor.button("Weiter").click();
  await editor.page.getByRole("textbox", { name: "Standuhr" }).fill("42,5");
  await editor.button("Prüfen").click();
  await editor.button("Fragen überspringen").click();
  await checkScreen(editor.page, "points-review-de");
  await editor.button("Meine Punkte senden").click();
  await expect.poll(async () => (await pointsOf(ben))?.points).toEqual([600, 0, 200, -200, 425, 0]);
});
