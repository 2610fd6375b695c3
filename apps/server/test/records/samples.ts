import type { SessionRecord } from "@evenhand/record";
import { Client } from "../support/client";
import { begin, create, finish, type Gathering, readCase, takeSeat } from "../support/table";

// Real sessions, played to their end, whose records the tests read and alter.

export async function recordFor(client: Client): Promise<SessionRecord> {
  const { status, body } = await client.call("GET /record");
  if (status !== 200) throw new Error(body.message);
  return body;
}

export async function discloseAll(table: Gathering) {
  for (const party of table.parties) await party.do({ type: "disclose" });
}

/** One of the paper's examples, by queues. */
export async function byQueues(url: string, example: number, rules: object) {
  const { setup, rankings } = readCase(`cases/paper/example-${example}`);
  const table = await begin(url, { ...setup, rules });
  for (const [index, party] of table.parties.entries()) {
    await party.do({ type: "queue", bundles: rankings[index].map(table.ids) });
  }
  await table.reach("finished");
  return table;
}

/** Claims by hand, by queue and by points, changed points, a pause, and a queue left at the jump. */
export async function mixed(url: string, rules: object = {}) {
  const table = await begin(url, { items: "abcdef", parties: ["Ann", "Ben", "Cat"], rules });
  const [ann, ben, cat] = table.parties;
  const { facilitator, ids } = table;
  await ben.do({ type: "points", points: [1, 1, 1, 1, 1, 1] });
  await ben.do({
    type: "points",
    points: [5, 30, 20, -4, 10, 10],
    sets: [
      { kind: "together", items: ids("ab"), points: 12 },
      { kind: "one-of", items: ids("ef") },
    ],
  });
  await table.recite([["abcdef", "abcde", "abcf"], [], ["bcdef", "abcdef"]]);
  await ann.do({ type: "points", points: [40, 5, 5, 20, 10, 20] });
  await facilitator.do({ type: "pause" });
  await cat.do({ type: "queue", bundles: ["cdef", "cde"].map(ids) });
  await cat.do({ type: "points", points: [10, 10, 30, 10, 30, 10] });
  await facilitator.do({ type: "resume" });
  await table.reach("finished");
  return table;
}

/** Ann gives a for Ben's c. She had confirmed before, and both confirm afterwards. */
export async function exchanged(url: string, rules: object = {}) {
  const table = await finish(url, { rules });
  const [ann, ben] = table.parties;
  const [a, c] = table.ids("ac");
  const printed = ann.view.fingerprint as string;
  await ann.do({ type: "confirm", revision: 0 });
  await ann.do({
    type: "propose-exchange",
    moves: [
      { itemId: a, to: ben.id },
      { itemId: c, to: ann.id },
    ],
  });
  await ben.do({ type: "answer-exchange", exchangeId: ann.view.exchanges[0].id, agree: true });
  for (const party of table.parties) await party.do({ type: "confirm", revision: 1 });
  return { ...table, printed };
}

/** Both want the one item, so nothing is envy-free. */
export async function hopeless(url: string, accept: boolean) {
  const table = await begin(url, { items: "a", rules: { procedure: "fair", visibility: "open" } });
  const { offer } = await table.recite([
    ["a", ""],
    ["a", ""],
  ]);
  for (const party of accept ? table.parties : []) {
    await party.do({ type: "accept-offer", round: String(offer?.round) });
  }
  return table;
}

/** Drawn by lot. The first three contribute, and Dan joins after the start. */
export async function drawn(url: string) {
  const { invites, facilitatorToken } = await create(url, {
    parties: ["Ann", "Ben", "Cat", "Dan"],
    rules: { order: "lottery" },
  });
  const contributions = invites.map(({ partyId }, index) => ({
    partyId,
    contribution: String(index).repeat(64),
  }));
  const facilitator = await Client.connect(url, facilitatorToken);
  const parties: Client[] = [];
  for (const [index, { invite }] of invites.entries()) {
    if (index === 3) await facilitator.do({ type: "start" });
    parties.push(await takeSeat(url, invite, contributions[index].contribution));
  }
  for (const [index, party] of parties.entries()) {
    await party.do({ type: "points", points: [1, 2, 3, 4].with(index, 50) });
  }
  const { lotteryCommitment } = await facilitator.until((view) => view.status === "finished");
  return { record: await recordFor(parties[0]), remembered: { lotteryCommitment, contributions } };
}
