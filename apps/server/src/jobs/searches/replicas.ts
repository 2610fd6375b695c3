import { once } from "node:events";
import type { MessagePort } from "node:worker_threads";
import {
  type Bundle,
  beginPlay,
  claimAt,
  type Play,
  type Table,
  withClaim,
} from "@evenhand/engine";
import { LRUCache } from "lru-cache";

/** Stands for a play in a worker's task. The worker asks for the claims that it lacks. */
export interface PlayReference {
  /** Names a log of claims in the main thread. A log only grows, so a copy is never wrong. */
  readonly logId: number;
  readonly table: Table;
  readonly claimCount: number;
}

/** A worker's request for the claims from this position on. */
export interface ClaimsWanted {
  readonly from: number;
}

/** Counted in claims, of some hundred bytes each. */
const REPLICAS_SIZE = 300_000;
/** What the engine's searches may keep for a play, in the same unit. */
const SEARCH_SIZE = 10_000;

const logIds = new WeakMap<Play["log"], number>();
let lastLogId = 0;

export function referenceTo({ table, claimCount, log }: Play): PlayReference {
  const logId = logIds.get(log) ?? ++lastLogId;
  logIds.set(log, logId);
  return { logId, table, claimCount };
}

export function claimsOf(play: Play, { from }: ClaimsWanted): Bundle[] {
  return Array.from({ length: play.claimCount - from }, (_, at) => claimAt(play, from + at).bundle);
}

/**
 * A worker's copies of the plays that it checked lately, with all that the engine has worked out
 * about them. They only save work: a worker that has none asks for every claim.
 */
export class Replicas {
  readonly #plays = new LRUCache<number, Play>({
    maxSize: REPLICAS_SIZE,
    sizeCalculation: ({ claimCount }): number => SEARCH_SIZE + claimCount,
  });

  async playOf({ logId, table, claimCount }: PlayReference, main: MessagePort): Promise<Play> {
    const kept = this.#plays.get(logId);
    const known = kept && kept.claimCount <= claimCount ? kept : beginPlay(table);
    const wanted: ClaimsWanted = { from: known.claimCount };
    main.postMessage(wanted);
    const [claims]: Bundle[][] = await once(main, "message");
    const play = (claims ?? []).reduce(withClaim, known);
    this.#plays.set(logId, play);
    return play;
  }
}
