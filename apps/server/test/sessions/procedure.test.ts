import { existsSync } from "node:fs";
import { drawOrder } from "@evenhand/record";
import { describe, expect, test } from "vitest";
import { Client } from "../support/client";
import { useService } from "../support/service";
import { begin, create, outcomeByName, readCase, takeSeat } from "../support/table";

const service = useService();

test("Example 1, named by hand, ends in round 46 for everybody", async () => {
  const { setup, rankings, expected } = readCase("cases/paper/example-1");
  const table = await begin(service.url, setup);
  const sizeAtStart = JSON.stringify(table.parties[0].view).length;
  await table.recite(rankings.map((ranking) => ranking.slice(0, 45)));
  expect(JSON.stringify(table.parties[0].view).length).toBeLessThanOrEqual(sizeAtStart + 5);

  const view = await table.recite(rankings);
  expect(outcomeByName(table)).toMatchObject({ ...expected.iddp, round: "46" });
  expect(view).toMatchObject({ status: "finished", turn: null, claimCount: 137 });
  expect(table.division()).toEqual(["ae", "cd", "bf"]);
  for (const client of table.everybody) {
    expect(client.view.outcome).toEqual(view.outcome);
    expect((await client.call("GET ")).body).toEqual(client.view);
  }
});

const REAL = "../shared/cases/real/spliddit-4x7";

test("a real division, its points recited as lists, ends in round 83", async ({ skip }) => {
  skip(!existsSync(new URL(`../../../../${REAL}.json`, import.meta.url)), `${REAL} is absent`);
  const { setup, points, expected } = readCase(REAL);
  const table = await begin(service.url, setup);
  const listOf = (figures: number[]) => {
    const byWeight = [...figures.keys()].sort((a, b) => figures[b] - figures[a]);
    const total = (bundle: number[]) => bundle.reduce((sum, item) => sum + figures[item], 0);
    // Counting down in binary, heaviest item first, gives the order that breaks ties.
    return Array.from({ length: 128 }, (_, n) => byWeight.filter((_, k) => !(n & (64 >> k))))
      .sort((a, b) => total(b) - total(a))
      .map((bundle) => bundle.map((item) => setup.items[item].name));
  };
  await table.recite(points.map(listOf));
  expect(outcomeByName(table)).toMatchObject({ ...expected.iddp, round: "83" });
});

describe.each([1, 2, 3, 4, 5])("Example %i by queues", (example) => {
  const { setup, rankings, expected } = readCase(`cases/paper/example-${example}`);
  test.each(Object.keys(expected))("%s", async (procedure) => {
    const table = await begin(service.url, { ...setup, rules: { procedure, visibility: "open" } });
    for (const [index, party] of table.parties.entries()) {
      await party.do({ type: "queue", bundles: rankings[index].map(table.ids) });
    }
    await table.reach("finished");
    expect(outcomeByName(table)).toMatchObject(expected[procedure]);
  });
});

test("a refused claim gets its code and changes nothing", async () => {
  const table = await begin(service.url, { rules: { bundleSize: { min: 1, max: 3 } } });
  const [ann, ben] = table.parties;
  const before = await table.recite([["abc"], ["abc"]]);
  const claim = (round: string, items: string) => ({
    type: "claim",
    round,
    items: table.ids(items),
  });
  const queue = (...bundles: string[]) => ({ type: "queue", bundles: bundles.map(table.ids) });

  for (const [client, command, code] of [
    [ben, claim("2", "ab"), "not-your-turn"],
    [ann, claim("1", "ab"), "stale-round"],
    [ann, claim("3", "ab"), "stale-round"],
    [ann, claim("2", "cba"), "already-named"],
    [ann, claim("2", "az"), "unknown-item"],
    [ann, claim("2", "abcd"), "bundle-size"],
    [ann, claim("2", ""), "bundle-size"],
    [ann, claim("2", "aa"), "invalid"],
    [ann, claim("two", "ab"), "invalid"],
    [ann, queue("ab", "ba"), "already-named"],
    [ann, queue("ab", "abc"), "already-named"],
    [ann, queue("ab", "z"), "unknown-item"],
    [table.facilitator, claim("2", "ab"), "forbidden"],
    [table.facilitator, { type: "start" }, "wrong-status"],
  ]) {
    const answer = await client.send(command);
    expect(answer).toEqual({ ok: false, code, message: expect.stringMatching(/\w+ \w+/) });
  }
  expect((await table.facilitator.call("GET ")).body).toEqual(before);
});

test("a command sent again gets its first answer and has no second effect", async () => {
  const table = await begin(service.url);
  const [ann, ben] = table.parties;
  const early = { id: crypto.randomUUID(), type: "claim", round: "1", items: table.ids("abcd") };
  const refusal = await ben.send(early);

  const claim = { ...early, id: crypto.randomUUID() };
  const otherTab = await Client.connect(service.url, ann.token);
  const [first, second] = await Promise.all([ann.send(claim), otherTab.send(claim)]);
  expect(first.ok).toBe(true);
  expect(second).toEqual(first);
  expect(await ben.send(early)).toEqual(refusal);
  expect(await ben.send(claim)).toMatchObject({ code: "invalid" });

  const queue = { id: crypto.randomUUID(), type: "queue", bundles: [table.ids("a")] };
  const queued = await ann.send(queue);
  await ann.do({ type: "queue", bundles: [] });
  expect(await ann.send(queue)).toEqual(queued);
  expect((await ann.call("GET ")).body).toMatchObject({ claimCount: 1, you: { queue: [] } });
});

test("a queue claims when its turn comes, and waits while the session is paused", async () => {
  const table = await begin(service.url);
  const [ann, ben] = table.parties;
  await ben.do({ type: "queue", bundles: ["abcd", "abc"].map(table.ids) });
  await ann.do({ type: "claim", round: "1", items: table.ids("abcd") });
  await table.settle();
  expect(ann.view.turn).toEqual({ partyId: ann.id, round: "2" });
  expect(ben.seat.queue).toEqual([table.ids("abc")]);

  await table.facilitator.do({ type: "pause" });
  expect(await ann.send({ type: "claim", round: "2", items: [] })).toMatchObject({
    code: "paused",
  });
  await ann.do({ type: "queue", bundles: [table.ids("abc")] });
  expect(ann.view.claimCount).toBe(2);
  await table.facilitator.do({ type: "resume" });
  expect(table.facilitator.view.turn).toEqual({ partyId: ann.id, round: "3" });

  await table.facilitator.do({ type: "cancel" });
  expect(await ann.send({ type: "queue", bundles: [] })).toMatchObject({ code: "wrong-status" });
});

test("chores end in the empty bundle, which several parties may hold", async () => {
  const setup = { items: "a", parties: ["Ann", "Ben", "Cy"], rules: { kind: "chores" } };
  const table = await begin(service.url, setup);
  await table.recite([["", "a"], [""], [""]]);
  expect(table.division()).toEqual(["a", "", ""]);
});

test("claims are paged, and an open MDDP session shows its marks", async () => {
  const table = await begin(service.url, { rules: { procedure: "mddp", visibility: "open" } });
  await table.recite([
    ["abcd", "abc"],
    ["abcd", "abd"],
  ]);
  const { body } = await table.facilitator.call("GET /claims?from=1&limit=2");
  expect(body).toEqual({
    total: 4,
    claims: [
      { partyId: table.parties[1].id, round: "1", items: table.ids("abcd"), marked: true },
      { partyId: table.parties[0].id, round: "2", items: table.ids("abc"), marked: false },
    ],
  });
});

test("the lottery is drawn at the start, from the seed and the devices' contributions", async () => {
  const names = [..."ABCDEFGHIJKL"];
  const created = await create(service.url, {
    items: "a",
    parties: names,
    rules: { order: "lottery" },
  });
  const contributions = names.map((_, index) => index.toString(16).repeat(32));
  const parties = [];
  for (const [index, { invite }] of created.invites.entries()) {
    parties.push(await takeSeat(service.url, invite, contributions[index]));
  }
  const facilitator = await Client.connect(service.url, created.facilitatorToken);
  expect(facilitator.view.order).toBeNull();
  await facilitator.do({ type: "start" });
  const listed = parties.map(({ id }) => id);
  const { order } = facilitator.view;
  expect(order).not.toEqual(listed);

  for (const [index, party] of parties.entries()) {
    await party.do({ type: "queue", bundles: [index === 0 ? [party.view.items[0].id] : []] });
  }
  const { outcome } = await facilitator.until((view) => view.outcome);
  expect(outcome.shares.map(({ party }) => party)).toEqual(listed);
  expect(outcome.shares[0].items).toHaveLength(1);
  const { chain } = (await facilitator.call("GET /record")).body;
  const { seed } = chain.find(({ entry }) => entry.type === "started").entry;
  expect(order).toEqual(drawOrder(seed, contributions, listed));
});
