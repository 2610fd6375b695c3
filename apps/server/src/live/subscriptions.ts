import type { Session } from "@evenhand/session";
import { isUnavailable } from "../platform/database";
import { type Loop, repeat, report } from "../platform/runtime/repeat";
import type { Dependencies } from "../store/dependencies";
import { versionsOf } from "../store/log";

export interface Subscriber {
  advanced(session: Session): void;
  deleted(): void;
  present?(): void;
  progressed?(done: number): void;
  available?(available: boolean): void;
}

interface Watched {
  latest: Session;
  /** Each with the version that it has been shown. */
  readonly subscribers: Map<Subscriber, number>;
}

const RECONCILE_MS = 2_000;

/** Keeps this server's sockets up to date with the sessions that they watch. */
export class Subscriptions {
  readonly #dependencies: Dependencies;
  readonly #watched = new Map<string, Watched>();
  readonly #behind = new Set<Watched>();
  readonly #reconciling: Loop;
  #available = true;

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
    dependencies.sessions.on("advanced", (session) => this.#advance(session));
    dependencies.sessions.on("deleted", (id) =>
      this.tell(id, (subscriber) => subscriber.deleted()),
    );
    this.#reconciling = repeat(RECONCILE_MS, dependencies.log, () => this.#reconcile());
  }

  /** The subscriber has seen `session`. It hears of every later version until it leaves. */
  watch(session: Session, subscriber: Subscriber): () => void {
    const watched = this.#watched.get(session.id) ?? { latest: session, subscribers: new Map() };
    this.#watched.set(session.id, watched);
    watched.subscribers.set(subscriber, session.version);
    // A commit may have come between reading the session and watching it.
    this.#advance(this.#dependencies.sessions.cached(session.id) ?? session);
    const { id } = session;
    return (): void => {
      if (!watched.subscribers.delete(subscriber)) return;
      if (watched.subscribers.size === 0) this.#watched.delete(id);
    };
  }

  /** Hears that a session is at a version, or is deleted. Only the database is believed. */
  heard(id: string, version: number | null): void {
    const watched = this.#watched.get(id);
    if (!watched || (version !== null && version <= watched.latest.version)) return;
    this.#dependencies.sessions.read(id).catch((error) => report(error, this.#dependencies.log));
  }

  tell(id: string, message: (subscriber: Subscriber, version: number) => void): void {
    for (const [subscriber, version] of this.#watched.get(id)?.subscribers ?? []) {
      try {
        message(subscriber, version);
      } catch (error) {
        report(error, this.#dependencies.log);
      }
    }
  }

  stop(): Promise<void> {
    return this.#reconciling.stop();
  }

  #advance(session: Session): void {
    const watched = this.#watched.get(session.id);
    if (!watched) return;
    if (session.version > watched.latest.version) watched.latest = session;
    // On the next turn of the event loop, so that the acknowledgement goes out first.
    if (this.#behind.size === 0) setImmediate(() => this.#flush());
    this.#behind.add(watched);
  }

  #flush(): void {
    const behind = [...this.#behind];
    this.#behind.clear();
    for (const { latest, subscribers } of behind) {
      this.tell(latest.id, (subscriber, shown) => {
        if (shown >= latest.version || !subscribers.has(subscriber)) return;
        subscribers.set(subscriber, latest.version);
        subscriber.advanced(latest);
      });
    }
  }

  /** Makes up for lost notifications, and notices the database going and coming back. */
  async #reconcile(): Promise<void> {
    const ids = [...this.#watched.keys()];
    try {
      const versions = await versionsOf(this.#dependencies.database, ids);
      for (const id of ids) this.heard(id, versions.get(id) ?? null);
      await this.#dependencies.database.requireWritable();
      this.#setAvailable(true);
    } catch (error) {
      if (!isUnavailable(error)) throw error;
      this.#setAvailable(false);
    }
  }

  #setAvailable(available: boolean): void {
    if (available === this.#available) return;
    this.#available = available;
    for (const id of this.#watched.keys())
      this.tell(id, (subscriber) => subscriber.available?.(available));
  }
}
