import type { SessionRecord } from "@evenhand/record";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { useService } from "../support/service";
import { altered, check, faultIn, forged, linksOf } from "./forge";
import { byQueues, discloseAll, drawn, exchanged, hopeless, mixed, recordFor } from "./samples";

const service = useService();
const SEEDED = { seed: 6, numRuns: 400 };

const NAMES = ["queued", "jumped", "own", "sealed", "exchanged", "drawn", "none"] as const;
const records = {} as Record<(typeof NAMES)[number], SessionRecord>;

beforeAll(async () => {
  const { url } = service;
  const open = { visibility: "open" };
  const sealed = await mixed(url);
  records.own = await recordFor(sealed.parties[1]);
  records.sealed = await recordFor(sealed.facilitator);
  await discloseAll(sealed);
  records.jumped = await recordFor(sealed.facilitator);
  records.queued = await recordFor((await byQueues(url, 4, open)).facilitator);
  records.exchanged = await recordFor((await exchanged(url, open)).facilitator);
  records.drawn = (await drawn(url)).record;
  records.none = await recordFor((await hopeless(url, true)).facilitator);
});

const entry = (record: SessionRecord, type: string, at = 0) => linksOf(record, type).at(at).entry;
const secret = (record: SessionRecord, type: string, at = 0) =>
  linksOf(record, type).at(at).opening.secret;
const drop = (record: SessionRecord, type: string, at = 0) =>
  record.chain.splice(record.chain.indexOf(linksOf(record, type).at(at)), 1);

/** Every value in a document, as its parent and key. */
function placesIn(value: unknown): [parent: object, key: string][] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [[value, key], ...placesIn(inner)]);
}

/** Changes the value at one place: to another of the document's, to any JSON, or by a new field. */
const change = fc
  .tuple(fc.nat(), fc.nat(), fc.jsonValue({ maxDepth: 2 }), fc.nat(3))
  .map(([at, from, json, way]) => (document: object) => {
    const places = placesIn(document);
    const [parent, key] = places[at % places.length];
    const [source, sourceKey] = places[from % places.length];
    if (way === 0) parent[key] = structuredClone(source[sourceKey]);
    else if (way === 1) parent[key] = json;
    else if (Array.isArray(parent)) parent.splice(Number(key), 1, ...(way === 2 ? [] : [json]));
    else if (way === 2) delete parent[key];
    else parent[`${key}2`] = json;
  });
const anyName = fc.constantFrom(...NAMES);
const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

test("the samples pass, also when hashed anew unchanged", () => {
  for (const record of Object.values(records)) {
    expect(check(record).verdict).toBe("passed");
    expect(forged(record, () => {})).toEqual(record);
  }
});

test("any change to the chain fails, short of taking an opening out", () => {
  const property = fc.property(anyName, change, (name, alter) => {
    const copy = altered(records[name], ({ chain }) => alter(chain));
    const shown = (record) => record.chain.filter((link) => link?.opening !== undefined).length;
    fc.pre(!same(copy, records[name]) && shown(copy) >= shown(records[name]));
    expect(check(copy).verdict).toBe("failed");
  });
  fc.assert(property, SEEDED);
});

test("any change to an entry fails against the fingerprint, and none makes the check throw", () => {
  const property = fc.property(anyName, fc.nat(), change, (name, at, alter) => {
    const { fingerprint, chain } = records[name];
    const copy = forged(records[name], (record) => alter(record.chain[at % chain.length].entry));
    fc.pre(copy.fingerprint !== fingerprint);
    expect(check(copy, { fingerprint }).verdict).toBe("failed");
    expect(check(copy).verdict).not.toBe("unreadable");
  });
  fc.assert(property, SEEDED);
});

test("with every list shown, any other share, rank or round fails though hashed anew", () => {
  const names = fc.constantFrom("queued", "jumped", "exchanged");
  const property = fc.property(names, change, (name, alter) => {
    const copy = forged(records[name], (record) => {
      const { outcome } = entry(record, "outcome");
      const { audit, moreSolutions, ...rest } = outcome;
      alter(rest);
      entry(record, "outcome").outcome = { ...rest, audit, moreSolutions };
    });
    fc.pre(copy.fingerprint !== records[name].fingerprint);
    expect(check(copy).verdict).toBe("failed");
  });
  fc.assert(property, SEEDED);
});

test("no file makes the reader throw, and no part of a record passes", () => {
  const text = JSON.stringify(records.exchanged);
  const file = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.json(),
    fc.jsonValue().map((chain) => JSON.stringify({ ...records.exchanged, chain })),
    fc.nat(text.length - 1).map((length) => text.slice(0, length)),
  );
  fc.assert(
    fc.property(file, (content) => check(content).verdict !== "passed"),
    SEEDED,
  );
});

function swapShares(record: SessionRecord) {
  const { shares, solutions } = entry(record, "outcome").outcome;
  [shares[0].items, shares[1].items] = [shares[1].items, shares[0].items];
  solutions[0] = shares.map(({ items }) => items);
}

type Case = [what: string, (typeof NAMES)[number], fault: string, (r: SessionRecord) => unknown];

describe("hashed anew", () => {
  test.each<Case>([
    ["another order", "drawn", "order", (r) => entry(r, "started").order.splice(0, 1, "x")],
    ["another seed", "drawn", "seed", (r) => (entry(r, "started").seed = "0")],
    ["a party twice", "sealed", "table", (r) => (entry(r, "started").parties[1].name = "Ann")],
    ["a reversed order", "sealed", "out-of-turn", (r) => entry(r, "started").order.reverse()],
    ["a claim left out", "sealed", "out-of-turn", (r) => drop(r, "claim", 2)],
    ["a queue left out", "sealed", "out-of-place", (r) => drop(r, "queue", -1)],
    ["the last claim left out", "queued", "stop", (r) => drop(r, "claim", -1)],
    ["no outcome", "sealed", "no-outcome", (r) => drop(r, "outcome")],
    ["a second outcome", "sealed", "out-of-place", (r) => r.chain.push({ ...r.chain.at(-1) })],
    [
      "a contribution after the start",
      "drawn",
      "out-of-place",
      (r) => r.chain.push(...drop(r, "contribution")),
    ],
    [
      "an item given twice",
      "sealed",
      "allocation",
      (r) => {
        const { shares, solutions } = entry(r, "outcome").outcome;
        shares[0].items = solutions[0][0] = shares[1].items;
      },
    ],
    ["another round", "sealed", "stop", (r) => (entry(r, "outcome").outcome.round = "60")],
    ["the holder's share swapped", "own", "share", swapShares],
    ["shares swapped in the open", "queued", "share", swapShares],
    [
      "other points of the holder",
      "own",
      "by-points",
      (r) => (secret(r, "points", 1).points[3] = 4),
    ],
    ["too many points", "own", "secret", (r) => (secret(r, "points").points[0] = 10_000)],
    [
      "a bundle named twice",
      "queued",
      "secret",
      (r) => (secret(r, "claim", 2).items = secret(r, "claim").items),
    ],
    [
      "a claim put down to points",
      "queued",
      "by-points",
      (r) => (secret(r, "claim").byPoints = true),
    ],
    [
      "a claim that would have stopped it sooner",
      "exchanged",
      "recomputed",
      (r) => (secret(r, "claim", 1).items = []),
    ],
    [
      "another audit",
      "queued",
      "recomputed",
      (r) => (entry(r, "outcome").outcome.audit.balanced = false),
    ],
    ["an exchange of one", "exchanged", "exchange", (r) => entry(r, "exchange").agreedBy.pop()],
    ["an exchange left out", "exchanged", "confirmation", (r) => drop(r, "exchange")],
    [
      "one party accepting twice",
      "none",
      "acceptance",
      (r) => (entry(r, "accepted", 1).partyId = entry(r, "accepted").partyId),
    ],
    ["an unknown field", "sealed", "unknown-field", (r) => (entry(r, "claim").remark = "void")],
    ["a padded name", "sealed", "unknown-field", (r) => (entry(r, "started").items[0].name += " ")],
    ["a rule left out", "sealed", "malformed", (r) => delete entry(r, "started").rules.leftovers],
  ])("%s fails", (_, name, fault, alter) => {
    expect(faultIn(forged(records[name], alter))).toBe(fault);
  });

  test("an order that is not the lottery's fails", () => {
    const copy = forged(records.drawn, (record) => {
      entry(record, "started").order.reverse();
      const ids = linksOf(record, "queue").map((link) => link.entry.partyId);
      for (const link of linksOf(record, "queue")) link.entry.partyId = ids.pop();
      record.chain = record.chain.filter((link) => link.entry.type !== "claim");
    });
    expect(faultIn(copy)).toBe("order");
  });

  test("swapped sealed shares show only against the fingerprint", () => {
    const copy = forged(records.sealed, swapShares);
    expect(check(copy).verdict).toBe("passed");
    expect(faultIn(copy, { fingerprint: records.sealed.fingerprint })).toBe("fingerprint");
  });
});

describe("outside the chain", () => {
  test.each(["queued", "jumped", "own"] as const)("any one opening of %s is missed", (name) => {
    const opened = [...records[name].chain.keys()].filter((at) => records[name].chain[at].opening);
    expect(opened.length).toBeGreaterThan(3);
    for (const at of opened) {
      expect(faultIn(altered(records[name], (r) => delete r.chain[at].opening))).toBe("withheld");
    }
  });

  test("all openings of a party that disclosed can go, and it is then reported as sealed", () => {
    const { id } = entry(records.jumped, "started").parties[0];
    const copy = altered(records.jumped, ({ chain }) => {
      for (const link of chain) if (link.entry.partyId === id) delete link.opening;
    });
    const { values } = check(copy).findings.find(({ code }) => code === "sealed");
    expect(values.parties).toEqual(["Ann"]);
    expect(faultIn({ ...copy, holder: id })).toBe("withheld");
  });

  test("a holder that is no party fails", () => {
    expect(faultIn({ ...records.own, holder: "nobody" })).toBe("holder");
  });

  test.each([
    ['"round":"9","round":', "repeated-field"],
    ['"__proto__":{},"round":', "unknown-field"],
    [`"deep":${"[".repeat(50_000)}${"]".repeat(50_000)},"round":`, "unknown-field"],
  ])("smuggled field %# fails", (smuggled, fault) => {
    expect(faultIn(JSON.stringify(records.sealed).replace('"round":', smuggled))).toBe(fault);
  });

  test("half a character fails, though it cannot be hashed", () => {
    const text = JSON.stringify(records.sealed).replace("The estate", "\\ud800");
    expect(faultIn(text)).toBe("unknown-field");
  });
});
