import { randomUUID } from "node:crypto";

/** The parties of a session that are connected to one server. */
export type PresenceReport = readonly [
  sessionId: string,
  serverId: string,
  partyIds: readonly string[],
];

interface Report {
  readonly partyIds: readonly string[];
  readonly at: number;
}

const REPEAT_MS = 10_000;
const FORGET_MS = 25_000;

/**
 * Who is connected, on any server. Each server reports its own sockets and repeats that now and
 * then, so that a lost report heals and a dead server's parties fade.
 */
export class Presence {
  readonly #serverId = randomUUID().slice(0, 8);
  /** A party is listed once for each of its sockets. */
  readonly #here = new Map<string, string[]>();
  readonly #elsewhere = new Map<string, Map<string, Report>>();
  readonly #changed: (sessionId: string) => void;
  readonly #announce: (report: PresenceReport) => void;
  readonly #timer = setInterval(() => this.#refresh(), REPEAT_MS);

  constructor(changed: (sessionId: string) => void, announce: (report: PresenceReport) => void) {
    this.#changed = changed;
    this.#announce = announce;
  }

  online(sessionId: string): string[] {
    const reports = [...(this.#elsewhere.get(sessionId)?.values() ?? [])];
    const here = this.#here.get(sessionId) ?? [];
    return [...new Set([...here, ...reports.flatMap(({ partyIds }) => partyIds)])].sort();
  }

  /** The party is online until it has departed as often as it has arrived. */
  arrive(sessionId: string, partyId: string): void {
    this.#setHere(sessionId, [...(this.#here.get(sessionId) ?? []), partyId]);
  }

  depart(sessionId: string, partyId: string): void {
    const here = this.#here.get(sessionId) ?? [];
    this.#setHere(sessionId, here.toSpliced(here.indexOf(partyId), 1));
  }

  heard([sessionId, serverId, partyIds]: PresenceReport): void {
    this.#noticing(sessionId, () => {
      const reports = this.#elsewhere.get(sessionId) ?? new Map<string, Report>();
      if (partyIds.length > 0) reports.set(serverId, { partyIds, at: Date.now() });
      else reports.delete(serverId);
      if (reports.size > 0) this.#elsewhere.set(sessionId, reports);
      else this.#elsewhere.delete(sessionId);
    });
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  #setHere(sessionId: string, partyIds: string[]): void {
    this.#noticing(sessionId, () => {
      if (partyIds.length > 0) this.#here.set(sessionId, partyIds);
      else this.#here.delete(sessionId);
    });
    this.#announce([sessionId, this.#serverId, [...new Set(partyIds)]]);
  }

  #noticing(sessionId: string, change: () => void): void {
    const before = this.online(sessionId).join();
    change();
    if (this.online(sessionId).join() !== before) this.#changed(sessionId);
  }

  #refresh(): void {
    for (const [sessionId, partyIds] of this.#here) {
      this.#announce([sessionId, this.#serverId, [...new Set(partyIds)]]);
    }
    for (const [sessionId, reports] of this.#elsewhere) {
      for (const [serverId, { at }] of reports) {
        if (Date.now() - at > FORGET_MS) this.heard([sessionId, serverId, []]);
      }
    }
  }
}
