import type { Page } from "@playwright/test";
import type { Api, Party } from "./support/api";
import { weighScripts } from "./support/script-weight";
import { expect, test } from "./support/test";

type Draft = Parameters<Api["create"]>[0];

const parties = ["Anna", "Ben", "Cleo"];
const itemsOf = (...names: string[]) => names.map((name) => ({ name, value: 40 }));
const ESTATE = { unit: "EUR", items: itemsOf("Piano", "Clock", "Ring"), parties };
const DEPARTMENT = { unit: "hours", items: itemsOf("Exams", "Senate", "Library"), parties };

/** The rules that bring the most onto a party's screens. */
const SESSIONS: Record<string, Draft> = {
  "taking turns": { ...ESTATE, rules: { procedure: "iddp", visibility: "open" } },
  "an estate": {
    ...ESTATE,
    rules: { procedure: "due", settlement: "payments", decidedBy: "facilitator" },
  },
  "a department": {
    ...DEPARTMENT,
    rules: { procedure: "due", kind: "chores", decidedBy: "facilitator" },
  },
};

async function weigh(page: Page, party: Party): Promise<number> {
  const weight = weighScripts(page);
  await page.goto(party.path);
  await expect(page.getByText("You are taking part as Anna")).toBeVisible();
  await expect(page.getByText("One moment…")).toHaveCount(0);
  // A part that has arrived may ask for further ones.
  let [before, bytes] = [0, await weight()];
  while (bytes > before) {
    await page.waitForTimeout(300);
    [before, bytes] = [bytes, await weight()];
  }
  await page.close();
  return bytes;
}

for (const [name, draft] of Object.entries(SESSIONS)) {
  test(`a party's screens stay under 250 kB in every language: ${name}`, async ({
    api,
    device,
  }) => {
    const { facilitator, join } = await api.create(draft);
    const [anna, ...others] = [await join("Anna"), await join("Ben"), await join("Cleo")];
    const check = async (screen: string) => {
      const bytes = await weigh(await device("about:blank"), anna);
      expect.soft(bytes, screen).toBeLessThan(250_000);
    };

    await check("the lobby");
    await facilitator.send({ type: "start" });
    await check("under way");
    const sign = draft.rules?.kind === "chores" ? -1 : 1;
    for (const [favourite, party] of [anna, ...others].entries()) {
      const points = [0, 1, 2].map((item) => (item === favourite ? 50 : 20) * sign);
      await party.send({ type: "points", points });
    }
    await expect.poll(async () => (await anna.view()).status).toBe("finished");
    await check("the result");
  });
}
