import { EventEmitter } from "node:events";
import { setImmediate as pause } from "node:timers/promises";
import type { Answer } from "@evenhand/protocol";
import { LRUCache } from "lru-cache";
import { primePoints } from "../claims/prime";
import type { Database } from "../database";
import type { Settings } from "../settings";
import { nextDue } from "../upkeep/schedule";
import { Appender } from "./appender";
import { changeOf, type Origin } from "./change";
import { type Context, type Decision, isRefusal, NO_SESSION } from "./decision";
import { replay } from "./evolve";
import { newId } from "./ids";
import { appendRefusal, commitsAfter, earlierAnswer, versionsOf } from "./log";
import type { Session } from "./session";

interface Signals {
  /** A later version is known, whichever server committed it. */
  advanced: [session: Session];
  /** This server committed a version, or deleted the session. The others should hear of it. */
  wrote: [sessionId: string, version: number | null];
  deleted: [sessionId: string];
}

/** Counted in items and claims, of some hundred bytes each. */
const CACHE_SIZE = 1_000_000;
const EVENTS_AT_A_TIME = 1_000;

/**
 * The one path for every change: decide, commit, answer. The log is the truth. A stale cache costs
 * a second attempt and nothing else, since the database takes a commit only on the latest version.
 */
export class SessionStore extends EventEmitter<Signals> {
  readonly #database: Database;
  readonly #settings: Settings;
  readonly #appender: Appender;
  readonly #lanes = new Map<string, Promise<unknown>>();
  readonly #cache = new LRUCache<string, Session>({
    maxSize: CACHE_SIZE,
    sizeCalculation: ({ items, run, activity }): number =>
      50 + items.length + activity.length + (run?.play.claimCount ?? 0),
  });

  constructor(database: Database, settings: Settings) {
    super();
    this.#database = database;
    this.#settings = settings;
    this.#appender = new Appender(database);
  }

  /** The session as the database has it now. */
  read(id: string): Promise<Session | undefined> {
    return this.#inLane(id, () => this.#catchUp(id));
  }

  /** The latest version that this server knows, without asking the database. */
  cached(id: string): Session | undefined {
    return this.#cache.get(id);
  }

  execute(
    id: string,
    origin: Origin,
    decide: (session: Session, context: Context) => Decision,
  ): Promise<Answer> {
    return this.#inLane(id, async (): Promise<Answer> => {
      let session = this.#cache.get(id) ?? (await this.#catchUp(id));
      while (session) {
        const { searchSeconds } = this.#settings;
        const context = { now: new Date().toISOString(), newId, searchSeconds };
        const answer =
          (await this.#commit(session, origin, decide(session, context), context)) ??
          (await earlierAnswer(this.#database, id, origin));
        if (answer) return answer;
        session = await this.#catchUp(id);
      }
      return { ok: false, ...NO_SESSION };
    });
  }

  /** Removes the session with all that hangs on it. With `version`, only if it is still at that. */
  delete(id: string, version?: number): Promise<void> {
    return this.#inLane(id, async () => {
      await this.#database.prisma.session.deleteMany({ where: { id, version } });
      if (!(await this.#catchUp(id))) this.emit("wrote", id, null);
    });
  }

  /** Resolves when the work in hand is done. */
  async idle(): Promise<void> {
    await Promise.all(this.#lanes.values());
  }

  async #commit(
    before: Session,
    origin: Origin,
    decision: Decision,
    context: Context,
  ): Promise<Answer | undefined> {
    if (isRefusal(decision)) {
      const stored = await appendRefusal(this.#database, before, origin, decision);
      return stored ? { ok: false, ...decision } : undefined;
    }
    const change = changeOf(before, decision, origin, context);
    const { session } = change;
    if (!(await this.#appender.append(change, nextDue(session, this.#settings)))) return undefined;
    this.#cache.set(session.id, session);
    this.emit("wrote", session.id, session.version);
    this.emit("advanced", session);
    return { ok: true, version: session.version };
  }

  async #catchUp(id: string): Promise<Session | undefined> {
    let session = this.#cache.get(id);
    const stored = (await versionsOf(this.#database, [id])).get(id);
    if (stored === undefined) {
      this.#cache.delete(id);
      this.emit("deleted", id);
      return undefined;
    }
    if (stored === session?.version) return session;

    let replayed = 0;
    for await (const commit of commitsAfter(this.#database, id, session?.version ?? 0)) {
      session = replay(session, commit);
      replayed += commit.events.length;
      if (replayed < EVENTS_AT_A_TIME) continue;
      replayed = 0;
      await pause();
    }
    if (!session) return undefined;
    // Only a database that was set back, as by a restore, is behind the cache.
    if (session.version > stored && session === this.#cache.get(id)) {
      this.#cache.delete(id);
      return this.#catchUp(id);
    }
    await primePoints(session);
    this.#cache.set(id, session);
    this.emit("advanced", session);
    return session;
  }

  /** One piece of work per session at a time, in order of arrival. */
  #inLane<T>(id: string, work: () => Promise<T>): Promise<T> {
    const result = (this.#lanes.get(id) ?? Promise.resolve()).then(work);
    const leave = (): void => {
      if (this.#lanes.get(id) === done) this.#lanes.delete(id);
    };
    const done = result.then(leave, leave);
    this.#lanes.set(id, done);
    return result;
  }
}
