import { expect, test } from "vitest";
import type { Client } from "../support/client";
import { useService } from "../support/service";
import { gather } from "../support/table";

const service = useService();

const READS = ["", "/claims", "/activity", "/record", "/shares.csv", "/agreement.pdf"];

interface Secrets {
  wanted: string;
  claims: string[];
  queue: string[];
  points: number[];
}

/** Plays a session up to its last step, and gives all that each person but Ann has seen of it. */
async function seenByOthers(secrets: Secrets, visibility: string) {
  const table = await gather(service.url, {
    items: "abcde",
    parties: ["Ann", "Ben", "Cy"],
    rules: { visibility },
  });
  const { facilitator, ids } = table;
  const [ann, ben, cy] = table.parties;
  const others = [facilitator, ben, cy, await table.observe()];
  await table.settle();
  const seen = new Map<Client, unknown[]>(others.map((client) => [client, []]));
  for (const client of others) client.heard.length = 0;

  async function step(client: Client, command) {
    const answer = await client.send(command);
    expect(answer.ok).toBe(true);
    seen.get(client)?.push(answer);
    await table.settle();
    for (const other of others) {
      const read = await Promise.all(READS.map((path) => other.call(`GET ${path}`)));
      seen.get(other).push(other.heard.splice(0), read);
    }
  }

  await step(facilitator, { type: "open-sorting" });
  await step(ann, { type: "sort", wanted: ids(secrets.wanted) });
  for (const party of [ben, cy]) await step(party, { type: "sort", wanted: ids("abcde") });
  await step(facilitator, { type: "start" });
  await step(ben, { type: "points", points: [5, 4, 3, 2, 1] });
  await step(ann, { type: "claim", round: "1", items: ids(secrets.claims[0]) });
  await step(cy, { type: "claim", round: "1", items: ids("abcde") });
  await step(ann, { type: "claim", round: "2", items: ids(secrets.claims[1]) });
  await step(ann, { type: "queue", bundles: secrets.queue.map(ids) });
  await step(ann, { type: "points", points: secrets.points });
  // Naming what Ann has named in one session and not in the other.
  await step(cy, { type: "queue", bundles: ["abc", "abcd", "bcde"].map(ids) });

  // What is random or dated differs between any two sessions.
  const { id, items, parties, lotteryCommitment } = facilitator.view;
  const aliases = [
    [id, "session"],
    [lotteryCommitment, "seed"],
    ...[...items, ...parties].map((one) => [one.id, one.name]),
  ];
  return aliases
    .reduce(
      (text, [real, alias]) => text.replaceAll(real, alias),
      JSON.stringify([...seen.values()]),
    )
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, "time");
}

const one = { wanted: "a", claims: ["abcde", "abc"], queue: ["abd"], points: [9, 7, 5, 3, 1] };
const other = {
  wanted: "bcde",
  claims: ["ace", "abcd"],
  queue: ["ab", "ac", "ad", "ae"],
  points: [0, 90, 0, 5, 80],
};

test("sealed sessions that differ in one party's secrets look the same to everybody else", async () => {
  const seen = await seenByOthers(one, "sealed");
  expect(seen).toContain('"round":"5"');
  expect(await seenByOthers(other, "sealed")).toBe(seen);
});

test("the same comparison tells two open sessions apart", async () => {
  expect(await seenByOthers(other, "open")).not.toBe(await seenByOthers(one, "open"));
});

test("after the result, only its author sees a secret, until the author discloses it", async () => {
  const table = await gather(service.url, {
    items: "abc",
    parties: ["Ann", "Ben", "Cy"],
    rules: { procedure: "ddp" },
  });
  const [ann, ben] = table.parties;
  const observer = await table.observe();
  await table.facilitator.do({ type: "start" });
  // Cy's last claim completes both (a, b, c) and (b, a, c), and neither is better for all.
  const { outcome } = await table.recite([
    ["a", "b", "abc"],
    ["a", "b", "abc"],
    ["abc", "ab", "c"],
  ]);
  expect(outcome).toMatchObject({
    solutions: [outcome.shares.map(({ items }) => items)],
    moreSolutions: true,
  });

  async function opened(client: Client) {
    const { chain } = (await client.call("GET /record")).body;
    expect(chain.at(-1).entry.outcome).toEqual(outcome);
    return [...new Set(chain.filter((link) => link.opening).map((link) => link.entry.partyId))];
  }
  expect(await opened(table.facilitator)).toEqual([]);
  expect(await opened(observer)).toEqual([]);
  expect(await opened(ben)).toEqual([ben.id]);
  const { fingerprint } = ann.view;
  await ann.do({ type: "disclose" });
  expect(await opened(observer)).toEqual([ann.id]);
  expect(ann.view.fingerprint).toBe(fingerprint);
});
