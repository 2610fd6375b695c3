import { drawOrder } from "@evenhand/record";
import { describe, expect, test } from "vitest";
import { useService } from "../support/service";
import { begin, finish, gather } from "../support/table";
import { check, codes, faultIn, forged, linksOf } from "./forge";
import { byQueues, discloseAll, drawn, exchanged, hopeless, mixed, recordFor } from "./samples";

const service = useService();

describe.each(["ddp", "iddp", "mddp", "envy-free", "fair"])("under %s", (procedure) => {
  test.each([3, 4])("the open record of Example %i is recomputed", async (example) => {
    const rules = { procedure, visibility: "open", order: "lottery" };
    const table = await byQueues(service.url, example, rules);
    expect(codes(check(await recordFor(table.facilitator)))).toContain("passed.recomputed");
  });

  test("a sealed record shows each holder its own part, and all once all disclose", async () => {
    const table = await mixed(service.url, { procedure });
    const [ann, ben, cat] = table.parties;
    const named = async (client, code) =>
      check(await recordFor(client)).findings.find((one) => one.code === code)?.values.parties;

    expect(await named(table.facilitator, "sealed")).toEqual(["Ann", "Ben", "Cat"]);
    expect(await named(table.facilitator, "shares")).toBeUndefined();
    expect(await named(ann, "shares")).toEqual(["Ann"]);
    expect(await named(cat, "sealed")).toEqual(["Ann", "Ben"]);
    await ben.do({ type: "disclose" });
    expect(await named(cat, "shares")).toEqual(["Ben", "Cat"]);

    const fingerprint = String(ann.view.fingerprint);
    await discloseAll(table);
    expect(codes(check(await recordFor(table.facilitator), { fingerprint }))).toEqual(
      expect.arrayContaining(["passed.fingerprint", "passed.recomputed"]),
    );
  });
});

test("the summary gives the division and what the holder entered, by name", async () => {
  const table = await mixed(service.url);
  const { summary } = check(await recordFor(table.parties[2]));
  expect(summary?.shares.map(({ items }) => items.join(""))).toEqual(table.division());
  expect(summary?.holder?.bundles.map((items) => items.join(""))).toEqual([
    "bcdef",
    "abcdef",
    "cdef",
    "cde",
  ]);
  expect(summary?.holder?.points[2]).toEqual({ item: "c", points: 30 });
});

test("a fingerprint printed before an exchange vouches for the record up to there", async () => {
  const { facilitator, printed } = await exchanged(service.url);
  const record = await recordFor(facilitator);
  const typed = printed.toUpperCase().slice(0, 32).replace(/..../g, "$& ");
  const { findings, summary } = check(record, { fingerprint: typed });
  const valuesOf = (code: string) => findings.find((one) => one.code === code)?.values;

  expect(valuesOf("later-entries")).toEqual({ count: 4, exchanges: 1 });
  expect(valuesOf("division")).toEqual({ exchanges: 1, confirmed: 2, parties: 2 });
  expect(summary?.shares.map(({ items }) => items.join(""))).toEqual(["bc", "ad"]);
  expect(codes(check(record))).toContain("unchecked.fingerprint");
  expect(codes(check(record, { fingerprint: record.chain[1].hash }))).toContain(
    "unchecked.early-fingerprint",
  );
  expect(faultIn(record, { fingerprint: "0".repeat(64) })).toBe("fingerprint");
  expect(faultIn(record, { fingerprint: "" })).toBe("fingerprint");
});

test("the lottery is compared with what a device remembers", async () => {
  const { record, remembered } = await drawn(service.url);
  expect(codes(check(record))).toContain("unchecked.seed");
  expect(codes(check(record, { remembered })).filter((code) => /seed|contrib/.test(code))).toEqual([
    "passed.seed-seen",
    ...Array(3).fill("passed.contribution-seen"),
    "unchecked.late-contribution",
  ]);

  const lotteryCommitment = "f".repeat(64);
  expect(faultIn(record, { remembered: { ...remembered, lotteryCommitment } })).toBe("seed-seen");
  const contributions = [{ ...remembered.contributions[0], contribution: "f".repeat(64) }];
  expect(faultIn(record, { remembered: { contributions } })).toBe("contribution-seen");
});

test("a server gains nothing by reordering contributions, and cannot hide one of its own", async () => {
  const { record } = await drawn(service.url);
  const reordered = forged(record, (copy) => {
    const [first, second] = linksOf(copy, "contribution");
    [first.entry, second.entry] = [second.entry, first.entry];
  });
  expect(check(reordered).verdict).toBe("passed");

  // It tries until one gives the order that it wants, here the recorded one.
  const { seed, order } = linksOf(record, "started")[0].entry;
  const honest = linksOf(record, "contribution").map(({ entry }) => entry.contribution);
  const contribution = Array.from({ length: 2_000 }, (_, attempt) => String(attempt)).find(
    (invented) => drawOrder(seed, [...honest, invented], order).join() === order.join(),
  );
  const steered = forged(record, (copy) => {
    const [link] = linksOf(copy, "contribution");
    copy.chain.splice(1, 0, { ...link, entry: { ...link.entry, contribution } });
  });
  expect(codes(check(record))).not.toContain("unchecked.extra-contributions");
  expect(codes(check(steered))).toContain("unchecked.extra-contributions");
});

test("`none` passes with and without the balanced allocation accepted", async () => {
  const open = check(await recordFor((await hopeless(service.url, false)).facilitator));
  expect(codes(open)).toEqual(
    expect.arrayContaining(["unchecked.no-division", "passed.recomputed"]),
  );
  const accepted = check(await recordFor((await hopeless(service.url, true)).facilitator));
  expect(accepted.summary?.shares.map(({ items }) => items)).toEqual([[], ["a"]]);
});

test("bequests, a sorting round and leftovers are in the division", async () => {
  const table = await gather(service.url, { items: "abcdef", rules: { leftovers: true } });
  const { facilitator, parties, ids } = table;
  const fate = { kind: "bequest", partyId: parties[1].id } as const;
  await facilitator.do({ type: "assign-item", itemId: ids("f")[0], fate });
  await facilitator.do({ type: "open-sorting" });
  await parties[0].do({ type: "sort", wanted: ids("abcd") });
  await parties[1].do({ type: "sort", wanted: ids("abc") });
  await facilitator.do({ type: "start" });
  await table.recite([["a"], ["b"]]);
  expect(check(await recordFor(facilitator)).summary).toMatchObject({
    shares: [{ items: ["a", "d"] }, { items: ["b", "f"] }],
    unassigned: ["c", "e"],
  });
});

test("the holder of a seat issued anew is not asked for its predecessor's openings", async () => {
  const table = await begin(service.url);
  const [ann, ben] = table.parties;
  await ann.do({ type: "points", points: [40, 30, 20, 10] });
  await ben.do({ type: "claim", round: "1", items: table.ids("abcd") });
  const successor = await table.reseat(ann);
  await successor.do({ type: "queue", bundles: ["acd", "ab"].map(table.ids) });
  await table.recite([[], ["abcd", "bcd", "cd"]]);
  await ben.do({ type: "disclose" });

  const { findings, verdict } = check(await recordFor(successor));
  expect(verdict).toBe("passed");
  expect(findings.find(({ code }) => code === "shares")?.values.parties).toEqual(["Ann", "Ben"]);
  expect(findings.find(({ code }) => code === "sealed")?.values.parties).toEqual(["Ann"]);
});

test("after a restart the last run counts, and a sealed first run stays sealed", async () => {
  const table = await begin(service.url, { parties: ["Ann", "Ben", "Cat"] });
  const { facilitator, parties } = table;
  await table.recite([["abcd"], ["abc"], []]);
  await facilitator.do({
    type: "set-deadline",
    deadline: new Date(Date.now() + 2000).toISOString(),
  });
  await facilitator.until((view) => view.deadline?.missed);
  await facilitator.do({ type: "restart-without", partyId: parties[2].id });
  table.everybody.pop();
  await facilitator.do({ type: "configure", rules: { order: "listed", visibility: "open" } });
  await facilitator.do({ type: "start" });
  await table.recite([["ab"], ["cd"]]);

  const record = await recordFor(facilitator);
  expect(codes(check(record))).toEqual(
    expect.arrayContaining(["passed.recomputed", "unchecked.restarts"]),
  );
  const opened = linksOf(record, "claim").map(({ opening }) => opening !== undefined);
  expect(opened).toEqual([false, false, true, true]);
  const unexplained = forged(record, (copy) => {
    copy.chain = copy.chain.filter(({ entry }) => entry.note?.type !== "restarted-without");
  });
  expect(faultIn(unexplained)).toBe("out-of-place");
});

test("an expired budget is reported as such, and not as a result", async () => {
  const table = await mixed(service.url, { visibility: "open" });
  const report = check(await recordFor(table.facilitator), { budget: { expired: () => true } });
  expect(report.verdict).toBe("passed");
  expect(codes(report)).toContain("unchecked.out-of-time");
  expect(codes(report)).not.toContain("passed.recomputed");
});

test("names in any script hash alike on both sides", async () => {
  const table = await finish(service.url, { title: 'Ваза "花瓶" \\ 🏺', parties: ["Zoë", "نور"] });
  expect(check(await recordFor(table.parties[1])).summary?.holder?.party).toBe("نور");
});

describe("with no time to search", () => {
  const hurried = useService({ SEARCH_SECONDS: "0" });

  test("an accepted unproven allocation is not called the procedure's outcome", async () => {
    const table = await begin(hurried.url, { rules: { visibility: "open" } });
    for (const party of table.parties) await party.do({ type: "points", points: [9, 7, 5, 1] });
    const { offer } = await table.reach("unproven");
    for (const party of table.parties) {
      await party.do({ type: "accept-offer", round: String(offer?.round) });
    }
    const record = await recordFor(table.facilitator);
    const found = codes(check(record));
    expect(found).toEqual(expect.arrayContaining(["unchecked.unproven", "passed.bound"]));
    expect(found).not.toContain("passed.recomputed");

    expect(faultIn(forged(record, (copy) => copy.chain.pop()))).toBe("no-outcome");
    const overstated = forged(record, (copy) => {
      linksOf(copy, "outcome")[0].entry.outcome.bound = "16";
    });
    expect(faultIn(overstated)).toBe("recomputed");
  });
});
