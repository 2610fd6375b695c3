import type { Created } from "@evenhand/protocol";
import { Client, call, closeSockets } from "../../apps/server/test/support/client";
import { startTestDatabase } from "../../apps/server/test/support/database";
import { printTable, verdict } from "../load/markdown";
import { startEvenhand, type Target, usageOf } from "../load/target";

const PARTIES = 6;
/** The most that the paper's rules take, where hand-overs are most frequent. */
const ITEMS = 200;
/** Bundles in each party's queue. The longer is the limit. */
const [SHORT, LONG] = [200, 2_000];
/** Time per claim may grow by this much before it no longer counts as linear. */
const TOLERANCE = 1.25;

interface Cost {
  readonly claims: number;
  readonly handOvers: number;
  readonly ms: number;
  readonly cpuMs: number;
}

/** A running session with everybody connected: the facilitator, then the parties in order. */
async function begin({ server: { url } }: Target): Promise<Client[]> {
  const named = (length: number): object[] =>
    Array.from({ length }, (_, at) => ({ name: `No. ${at}` }));
  const draft = {
    title: "Queues",
    items: named(ITEMS),
    parties: named(PARTIES),
    rules: { order: "listed" },
  };
  const created: Created = (await call(url, "POST /sessions", undefined, draft)).body;
  const clients = [await Client.connect(url, created.facilitatorToken)];
  for (const { invite } of created.invites) {
    const { body } = await call(url, "POST /invites/accept", undefined, { invite });
    clients.push(await Client.connect(url, body.token));
  }
  await clients[0]?.do({ type: "start" });
  return clients;
}

/** Everybody queues pairs of items, which complete no allocation. */
async function workOff(target: Target, length: number): Promise<Cost> {
  const [facilitator, opener, ...others] = await begin(target);
  if (!facilitator || !opener) throw new Error("The session has no parties.");
  const ids = facilitator.view.items.map(({ id }) => id);
  const pairs = ids.flatMap((first, at) => ids.slice(at + 1).map((second) => [first, second]));
  for (const [index, party] of others.entries()) {
    await party.do({ type: "queue", bundles: pairs.slice(index + 1, index + 1 + length) });
  }

  const claims = PARTIES * length;
  const before = await usageOf(target);
  const began = performance.now();
  const first = await opener.do({ type: "queue", bundles: pairs.slice(0, length) });
  const { version } = await facilitator.until((view) => view.claimCount === claims);
  const ms = performance.now() - began;
  const cpuMs = (await usageOf(target)).cpuMs - before.cpuMs;
  closeSockets();
  return { claims, handOvers: version - first, ms, cpuMs };
}

/** The mean of several sessions. */
async function costOf(target: Target, length: number, sessions: number): Promise<Cost> {
  const costs: Cost[] = [];
  while (costs.length < sessions) costs.push(await workOff(target, length));
  const mean = (key: keyof Cost): number =>
    costs.reduce((sum, cost) => sum + cost[key], 0) / sessions;
  return {
    claims: mean("claims"),
    handOvers: mean("handOvers"),
    ms: mean("ms"),
    cpuMs: mean("cpuMs"),
  };
}

const database = await startTestDatabase();
const target = await startEvenhand(database.url);
try {
  // A cold server would make the short queue look slow, and the ratio good.
  await costOf(target, SHORT, 4);
  const long = await costOf(target, LONG, 1);
  const short = await costOf(target, SHORT, 4);
  const growth = (cost: Cost, key: "ms" | "cpuMs"): number =>
    cost[key] / cost.claims / (short[key] / short.claims);
  printTable(
    `Queues of ${PARTIES} parties on ${ITEMS} items, from the last queue to the last claim`,
    ["claims", "hand-overs", "ms per claim", "of the short", "CPU ms per claim", "of the short"],
    [short, long].map((cost) => [
      cost.claims,
      cost.handOvers,
      cost.ms / cost.claims,
      growth(cost, "ms"),
      cost.cpuMs / cost.claims,
      growth(cost, "cpuMs"),
    ]),
  );
  const isLinear = growth(long, "ms") <= TOLERANCE;
  console.log(
    `At most ${TOLERANCE} times the time per claim at ten times the size: ${verdict(isLinear)}.`,
  );
} finally {
  await target.server.stop();
  await database.close();
}
