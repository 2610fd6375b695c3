import { bundleOf, solve, UNLIMITED } from "@evenhand/engine";
import { outcomeJson, pointsOf, tableOf } from "@evenhand/protocol";
import { expect, test } from "vitest";
import { useService } from "../support/service";
import { begin, outcomeByName, readCase } from "../support/table";

const service = useService({ SEARCH_SECONDS: "120" });

test("when all have given points the session jumps, in one event", async () => {
  const { setup, points, expected } = readCase("cases/large/apart-3x93");
  const table = await begin(service.url, setup);
  for (const [index, party] of table.parties.entries()) {
    await party.do({ type: "points", points: points[index] });
  }
  const view = await table.reach("finished");
  expect(outcomeByName(table)).toMatchObject(expected.iddp);
  expect(view.claimCount).toBe(2);
  expect(view.version).toBe(9);

  const [first] = table.parties;
  const worth = (items: string[]) =>
    view.items.reduce((sum, { id }, item) => sum + (items.includes(id) ? points[0][item] : 0), 0);
  expect(first.seat.appraisal).toMatchObject({
    equalSplit: worth(view.items.map(({ id }) => id)) / 3,
    shares: view.outcome.shares.map(({ party, items }) => ({
      partyId: party,
      total: worth(items),
    })),
  });
});

test("hand, queue and points mix, and give what the engine gives on the same lists", async () => {
  const table = await begin(service.url, {
    items: "abcde",
    parties: ["Ann", "Ben", "Cy"],
    rules: { visibility: "open" },
  });
  const [ann, ben, cy] = table.parties;
  const given = [
    { points: [5, 4, 3, 2, 1], sets: [] },
    { points: [9, 0, 0, 3, 3], sets: [{ kind: "together", items: table.ids("bc"), points: 20 }] },
    { points: [1, 6, 6, 2, -1], sets: [{ kind: "one-of", items: table.ids("bc") }] },
  ];
  await ben.do({ type: "points", ...given[1] });
  await cy.do({ type: "queue", bundles: ["abcd", "bcd", "ab", "d"].map(table.ids) });
  await cy.do({ type: "points", ...given[2] });
  await ann.do({ type: "claim", round: "1", items: table.ids("abe") });
  await ann.do({ type: "claim", round: "2", items: table.ids("abcde") });
  expect(ann.view.turn).toEqual({ partyId: ann.id, round: "3" });
  await ann.do({ type: "points", ...given[0] });
  const view = await table.reach("finished");

  const items = table.ids("abcde");
  const named = [["abe", "abcde"], [], ["abcd", "bcd", "ab", "d"]];
  const lists = given.map((points, party) => ({
    named: named[party].map((bundle) => bundleOf([...bundle].map((name) => "abcde".indexOf(name)))),
    points: pointsOf(points, items),
  }));
  const outcome = solve(tableOf(view.rules, 5, 3), lists, UNLIMITED);
  expect(view.outcome).toEqual(outcomeJson(outcome, { items, parties: view.order }));
});

test("points can be changed until they have claimed", async () => {
  const table = await begin(service.url);
  const [ann, ben] = table.parties;
  await ben.do({ type: "points", points: [1, 2, 3, 4] });
  await ben.do({ type: "points", points: [4, 3, 2, -1] });
  expect(ben.seat.pointsLocked).toBe(false);
  await ann.do({ type: "claim", round: "1", items: table.ids("abcd") });
  expect(await ben.send({ type: "points", points: [1, 1, 1, 1] })).toMatchObject({
    code: "points-locked",
  });
  expect((await ben.call("GET /claims")).body.claims).toMatchObject([{ items: table.ids("abc") }]);
});

test("points that stand for no list are refused with the cause", async () => {
  const { parties, ids } = await begin(service.url);
  const oneOf = (names: string) => ({ kind: "one-of", items: ids(names) });
  for (const [fields, cause] of [
    [{ points: [1, 2, 3] }, "4 items but 3 points"],
    [{ points: [1, 2, 3, 0.5] }, "whole number"],
    [{ points: [6000, -4001, 0, 0] }, "10001"],
    [{ points: [1, 2, 3, 4], sets: [oneOf("ab"), oneOf("bc")] }, "twice"],
    [{ points: [-1, 2, 3, 4], sets: [oneOf("ab")] }, "negative"],
    [{ points: [1, 2, 3, 4], sets: [oneOf("a")] }, "at least 2"],
    [{ points: [1, 2, 3, 4], sets: [oneOf("az")] }, "not an item"],
  ]) {
    const answer = await parties[0].send({ type: "points", ...fields });
    expect(answer).toMatchObject({ ok: false, message: expect.stringContaining(cause) });
  }
});

test("long queues are worked off in slices, with a worker between them", async () => {
  const items = Array.from({ length: 200 }, (_, n) => `No. ${n}`);
  const table = await begin(service.url, { items });
  const [ann, ben] = table.parties;
  const ids = table.ids(items);
  const singles = ids.slice(0, 100).map((id) => [id]);
  await ben.do({ type: "queue", bundles: [...singles, ids.slice(1)] });
  const version = await ann.do({ type: "queue", bundles: [...singles, []] });
  const view = await table.reach("finished");
  expect(view.outcome).toMatchObject({ round: "101", stoppedBy: ben.id });
  expect(view.version).toBeGreaterThan(version + 1);
});

test("when no allocation meets the rule, all together may accept the balanced one", async () => {
  const table = await begin(service.url, { items: "a", rules: { procedure: "envy-free" } });
  const [ann, ben] = table.parties;
  for (const party of table.parties) await party.do({ type: "points", points: [7] });
  const { outcome, offer, division } = await table.reach("finished");
  expect([outcome.status, division]).toEqual(["none", null]);
  expect(ann.seat.appraisal.shares.map(({ regard }) => regard)).toEqual(["own", "better"]);

  expect(await ann.send({ type: "accept-offer", round: "99" })).toMatchObject({
    code: "out-of-date",
  });
  const earlier = await ann.send({ type: "accept-offer", round: offer.round, status: "unproven" });
  expect(earlier).toMatchObject({ code: "out-of-date" });
  await ann.do({ type: "accept-offer", round: offer.round });
  await ann.do({ type: "accept-offer", round: offer.round });
  expect(ann.view).toMatchObject({ division: null, waiting: { to: "accept", partyIds: [ben.id] } });
  await ben.do({ type: "accept-offer", round: offer.round });
  await table.settle();
  expect(ben.view).toMatchObject({ outcome, offer: null, division: { basis: "balanced" } });
  expect(table.division()).toEqual(["", "a"]);
});
