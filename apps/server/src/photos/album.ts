import type { Database } from "../database";
import { inTransaction } from "../database/connection";
import { Refused, requireOk } from "../http/errors";
import { setPhoto } from "../lobby/item-commands";
import type { Services } from "../services";
import { NO_SESSION } from "../sessions/decision";
import { newId, once } from "../sessions/ids";
import type { Session } from "../sessions/session";
import { type Loop, repeat } from "../upkeep/repeat";
import type { Photo } from "./develop";

const RETRY_MS = 60_000;

/** Keeps the stored photos in step with the items that use them. */
export class Album {
  readonly #services: Services;
  readonly #unswept = new Set<string>();
  readonly #sweeping: Loop;

  constructor(services: Services) {
    this.#services = services;
    this.#sweeping = repeat(RETRY_MS, services.log, () => this.#sweepAll());
    // A list is also new to a server that has just loaded it, which makes up for a crash.
    const seen = new WeakSet<Session["items"]>();
    services.sessions.on("advanced", ({ id, items }) => {
      if (!seen.has(items)) this.#sweepSoon(id);
      seen.add(items);
    });
  }

  /** Stores the photo first, so that no view ever names one that cannot be fetched. */
  async attach(sessionId: string, itemId: string, { large, small }: Photo): Promise<string> {
    const { database, sessions } = this.#services;
    const photoId = newId();
    try {
      await underLock(database, sessionId, async () => {
        const { rowCount } = await database.pool.query(
          `INSERT INTO photos (id, session_id, large, small)
           SELECT $1, id, $3, $4 FROM sessions WHERE id = $2 FOR KEY SHARE`,
          [photoId, sessionId, large, small],
        );
        if (rowCount === 0) throw new Refused(NO_SESSION);
        const origin = once("facilitator");
        requireOk(
          await sessions.execute(sessionId, origin, (now) => setPhoto(now, itemId, photoId)),
        );
      });
      return photoId;
    } catch (error) {
      this.#sweepSoon(sessionId);
      throw error;
    }
  }

  stop(): Promise<void> {
    return this.#sweeping.stop();
  }

  #sweepSoon(sessionId: string): void {
    this.#unswept.add(sessionId);
    this.#sweeping.wake();
  }

  async #sweepAll(): Promise<void> {
    for (const sessionId of [...this.#unswept]) {
      this.#unswept.delete(sessionId);
      await this.#sweep(sessionId).catch((error: unknown) => {
        this.#unswept.add(sessionId);
        throw error;
      });
    }
  }

  async #sweep(sessionId: string): Promise<void> {
    const { database, sessions } = this.#services;
    const { photo } = database.prisma;
    if (!(await photo.findFirst({ where: { sessionId }, select: { id: true } }))) return;
    await underLock(database, sessionId, async () => {
      const items = (await sessions.read(sessionId))?.items ?? [];
      const used = items.flatMap(({ photoId }) => photoId ?? []);
      await photo.deleteMany({ where: { sessionId, id: { notIn: used } } });
    });
  }
}

/** Keeps a sweep, on any server, from taking a photo that is stored but not yet on its item. */
function underLock(
  { pool }: Database,
  sessionId: string,
  work: () => Promise<void>,
): Promise<void> {
  return inTransaction(pool, async (client) => {
    await client.query("SELECT pg_advisory_xact_lock(hashtext('photos'), hashtext($1))", [
      sessionId,
    ]);
    await work();
  });
}
