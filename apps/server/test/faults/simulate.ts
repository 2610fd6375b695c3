import assert from "node:assert/strict";
import { breakProcesses } from "./harness/breaker";
import { Fleet } from "./harness/fleet";
import { FAULTS } from "./harness/kinds";
import { FaultyProxy } from "./harness/proxy";
import { Random } from "./harness/random";
import type { Tally } from "./harness/tally";
import { World } from "./harness/world";
import { checkStored, type Played } from "./invariants/stored";
import { runSession } from "./session";

export interface Scale {
  /** Fixes the sessions' plans. Where the faults strike depends on timing too. */
  seed: string;
  servers: number;
  /** How many sessions are played at a time. */
  tables: number;
  /** The run goes on until it has had this many, and has exercised all that `Coverage` asks. */
  faults: number;
  /** Whether faults of the processes must have hit every kind of session and of step. */
  thorough: boolean;
  longestDelayMs: number;
  /** No session begins after this long, and the run fails if it has not had enough by then. */
  seconds: number;
}

/** Plays sessions under faults. Rejects with the first invariant that breaks. */
export async function simulate(scale: Scale): Promise<Tally> {
  const world = new World(scale.thorough);
  const random = new Random(scale.seed);
  const fleet = await Fleet.open(world);
  const proxy = new FaultyProxy(world, fleet.living, random.fork("proxy"), scale.longestDelayMs);
  try {
    await Promise.all(Array.from({ length: scale.servers }, () => fleet.addServer()));
    const played = await playUnderFaults(world, scale, random, fleet, proxy);
    // Whatever was acknowledged must outlast one more crash.
    await fleet.database.stop("immediate");
    await fleet.database.start();
    await checkStored(fleet.database.url, played);
    assert.deepEqual(fleet.complaints(), [], "A server logged an error.");
    assert.deepEqual(shortfall(world, scale), [], "The run did too little in its time.");
    return world.tally;
  } catch (error) {
    console.error(...fleet.complaints().slice(0, 5));
    throw error;
  } finally {
    proxy.close();
    await fleet.close();
  }
}

async function playUnderFaults(
  world: World,
  scale: Scale,
  random: Random,
  fleet: Fleet,
  proxy: FaultyProxy,
) {
  const url = await proxy.listen();
  const played: Played[] = [];
  const deadline = Date.now() + scale.seconds * 1000;
  const goOn = () => shortfall(world, scale).length > 0 && Date.now() < deadline;
  let begun = 0;

  async function playSessions() {
    while (goOn()) {
      const number = begun++;
      played.push(await runSession(world, url, number, random.fork(number)));
    }
  }

  const parts = [
    ...Array.from({ length: scale.tables }, playSessions),
    breakProcesses(world, fleet, proxy, random.fork("processes"), goOn),
  ];
  await Promise.all(parts.map((part) => part.catch((error) => world.fail(error))));
  world.signal.throwIfAborted();
  return played;
}

/** What the run has not had enough of yet. */
function shortfall({ coverage, tally }: World, { faults }: Scale): string[] {
  return [...coverage.missing(), ...(tally.of(...FAULTS) < faults ? ["faults in all"] : [])];
}
