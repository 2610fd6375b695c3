import { randomUUID } from "node:crypto";
import { links } from "@evenhand/protocol";
import type { Page } from "@playwright/test";
import { NewSessionPage } from "./pages/new-session-page";
import { PartyPage } from "./pages/party-page";
import { PointsPage } from "./pages/points";
import { RatingPage } from "./pages/roster-pages";
import type { Party } from "./support/api";
import { smallPhotos } from "./support/photos";
import { expect, test } from "./support/test";

// What release 0.2.0 keeps in a browser, spelt out apart from the pages' code. If a test fails,
// mend the code: people's devices hold such entries too.

const ESTATE = { items: [..."abc"], parties: ["Ann", "Bo"], rules: { procedure: "due" as const } };

async function store(page: Page, entries: Record<string, unknown>): Promise<void> {
  const texts = Object.entries(entries).map(([key, value]) => [
    `evenhand:${key}`,
    JSON.stringify(value),
  ]);
  await page.goto("/how-it-works/");
  await page.evaluate((all) => void Object.assign(localStorage, Object.fromEntries(all)), texts);
}

/** Opens the session with the seat's token and these entries of it in storage, and no link. */
async function reopen(page: Page, id: string, seat: Party, entries: object): Promise<void> {
  const tokens = [{ token: seat.token, role: "party", partyId: seat.partyId }];
  const all = Object.entries({ tokens, ...entries });
  await store(page, Object.fromEntries(all.map(([key, value]) => [`session:${id}:${key}`, value])));
  await page.goto(links.session(id));
}

test("a draft of a session that 0.2.0 stored is created with its terms", async ({ api, page }) => {
  await store(page, {
    "new-session": {
      template: "estate",
      title: "The study",
      items: [
        { id: "a", name: "Desk", value: 120.5, only: ["first"] },
        { id: "b", name: "Lamp", value: 20 },
      ],
      typed: "",
      people: [
        { id: "first", name: "Ann", email: "", weight: "2" },
        { id: "second", name: "Bo", email: "", weight: "1" },
      ],
      me: null,
      facilitatorEmail: "",
      unit: "EUR",
      unequal: true,
      ruleChosen: true,
      rules: {
        procedure: "due",
        kind: "goods",
        leftovers: true,
        order: "lottery",
        visibility: "sealed",
        settlement: "payments",
      },
    },
  });
  await page.goto("/new/");
  const session = await api.createdBy(page, () => new NewSessionPage(page).create());
  expect(await session.facilitator.view()).toMatchObject({
    title: "The study",
    rules: { procedure: "due", settlement: "payments" },
    items: [{ name: "Desk", value: 120.5, only: [session.invites[0]?.partyId] }, { name: "Lamp" }],
    parties: [{ name: "Ann", weight: 2 }, { name: "Bo" }],
  });
});

test("a draft of points that 0.2.0 stored goes on where it was", async ({ api, page }) => {
  const { id, facilitator, join, ids } = await api.create(ESTATE);
  const bo = await join("Bo");
  await facilitator.send({ type: "start" });
  const [a = "", b = "", c = ""] = ids("abc");
  const draft = {
    step: "refine",
    method: "piles",
    piles: { [a]: "must", [b]: "like", [c]: "like" },
    order: null,
    figures: { [a]: 90, [b]: 35, [c]: 20 },
    scale: 100,
    sets: [{ kind: "one-of", items: [b, c] }],
    answers: [],
  };
  await reopen(page, id, bo, { [`points-draft:${bo.partyId}`]: { draft, over: "[null,null]" } });

  const editor = new PointsPage(page);
  await editor.open();
  await expect(editor.figure("b")).toHaveValue("35");
  await editor.send();
  await expect
    .poll(async () => (await bo.view()).you)
    .toMatchObject({ mustHaves: [a], points: { sets: draft.sets } });
});

test("ratings that 0.2.0 stored are still marked", async ({ api, page }) => {
  const { id, facilitator, join, ids } = await api.create({
    unit: "hours",
    items: ["Exams", "Library"].map((name) => ({ name, value: 40 })),
    parties: ["Ann", "Bo"],
    rules: { procedure: "due", kind: "chores" },
  });
  const bo = await join("Bo");
  await facilitator.send({ type: "start" });
  const ratings = { glad: ids(["Library"]), ratherNot: ids(["Exams"]) };
  await reopen(page, id, bo, { [`ratings-draft:${bo.partyId}`]: { ratings, over: null } });

  const form = new RatingPage(page);
  await expect(form.choice("Library", "Glad to")).toBeChecked();
  await expect(form.choice("Exams", "Rather not")).toBeChecked();
});

test("ticks that 0.2.0 stored are still ticked", async ({ api, page }) => {
  const { id, facilitator, join, ids } = await api.create(ESTATE);
  const bo = await join("Bo");
  await facilitator.send({ type: "open-sorting" });
  await reopen(page, id, bo, { [`sorting:${bo.partyId}`]: { ticks: ids("b"), over: ["null"] } });

  await expect(new PartyPage(page).item("b")).toBeChecked();
  await expect(new PartyPage(page).item("a")).not.toBeChecked();
});

test("a command and a photo that waited under 0.2.0 are sent", async ({ api, page }) => {
  const { id, join } = await api.create(ESTATE);
  const bo = await join("Bo");
  const [photo] = await smallPhotos(1);
  const note = { id: randomUUID(), room: "Attic", fileName: "IMG_1.jpg", stage: "ready" };
  await page.goto("/how-it-works/");
  await page.evaluate(
    ({ prefix, note, bytes }) =>
      new Promise((resolve) => {
        const opening = indexedDB.open("evenhand-photos");
        opening.onupgradeneeded = () => {
          const waiting = opening.result.createObjectStore("waiting");
          waiting.put(note, `${prefix}:note:${note.id}`);
          waiting.put(new Uint8Array(bytes).buffer, `${prefix}:file:${note.id}`);
        };
        opening.onsuccess = () => resolve(opening.result.close());
      }),
    { prefix: `${id}:${bo.partyId}`, note, bytes: [...(photo?.buffer ?? [])] },
  );
  const command = { type: "propose-item", item: { name: "Trunk" }, id: randomUUID(), seen: 2 };
  await reopen(page, id, bo, {
    [`waiting-photos:${bo.partyId}`]: 1,
    [`outbox:${bo.token.slice(-12)}`]: [command],
  });

  const proposed = async () => (await bo.view()).proposals.map(({ item }) => item.name).sort();
  await expect.poll(proposed).toEqual(["Attic 1", "Trunk"]);
});
