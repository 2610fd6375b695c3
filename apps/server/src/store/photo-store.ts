import { photoIdsOf } from "@evenhand/protocol";
import {
  actorOf,
  addPhotographed,
  type Decision,
  type Event,
  type Grant,
  isRefusal,
  type NewPhoto,
  NO_SESSION,
  type Origin,
  type Photographed,
  photographedIn,
  refuse,
  removePhotographed,
  type Session,
  setPhoto,
} from "@evenhand/session";
import type { Database } from "../platform/database";
import { inTransaction } from "../platform/database/pool";
import { Refused, requireOk } from "../platform/runtime/refusals";
import { type Loop, repeat } from "../platform/runtime/repeat";
import type { Dependencies } from "./dependencies";
import { newId, once } from "./ids";
import { eventsOf } from "./log";

const RETRY_MS = 60_000;
const TAKEN_BACK = refuse("out-of-date", "That photo was taken back.");

/** A photo that is to become an item. Its sender makes the id up, so that it can send it again. */
export interface Upload {
  readonly grant: Grant;
  readonly uploadId: string;
}

/** Keeps the stored photos in step with the items and proposals that use them. */
export class PhotoStore {
  readonly #dependencies: Dependencies;
  readonly #unswept = new Set<string>();
  readonly #sweeping: Loop;

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
    this.#sweeping = repeat(RETRY_MS, dependencies.log, () => this.#sweepAll());
    // A list is also new to a server that has just loaded it, which makes up for a crash.
    const seen = new WeakSet<object>();
    dependencies.sessions.on("advanced", ({ id, items, proposals }) => {
      if (!seen.has(items) || !seen.has(proposals)) this.#sweepSoon(id);
      seen.add(items).add(proposals);
    });
  }

  attach(sessionId: string, itemId: string, photo: Photo): Promise<string> {
    return underLock(this.#dependencies.database, sessionId, () =>
      this.#store(sessionId, once("facilitator"), photo, (session, stored) =>
        setPhoto(session, itemId, stored),
      ),
    );
  }

  /** Makes an item or a proposal of a photo, unless this upload has made one already. */
  add(upload: Upload, room: string, photo: Photo): Promise<Photographed> {
    const { grant } = upload;
    return underLock(this.#dependencies.database, grant.sessionId, async () => {
      const earlier = await this.#eventsOf(upload);
      const photoId = photoIdIn(earlier);
      if (photoId) {
        // The first attempt may have lost its lock before its commit, and with it its photo.
        await this.#insert(grant.sessionId, photoId, photo);
        this.#sweepSoon(grant.sessionId);
      } else {
        await this.#store(grant.sessionId, originOf(upload), photo, (session, stored) =>
          addPhotographed(session, grant, { ...stored, room }, { newId }),
        );
      }
      const made = photographedIn(photoId ? earlier : await this.#eventsOf(upload));
      if (!made) throw new Refused(refuse("invalid", "A command has used that id."));
      return made;
    });
  }

  /** Removes what an upload has made. If it has made nothing yet, it never will. */
  async takeBack(upload: Upload): Promise<void> {
    const { sessions } = this.#dependencies;
    const [{ sessionId }, origin] = [upload.grant, originOf(upload)];
    // An id keeps its first answer, so this refusal awaits a photo that is still on its way.
    const first = await sessions.execute(sessionId, origin, () => TAKEN_BACK);
    if (!first.ok) return;
    const events = await this.#eventsOf(upload);
    const session = await sessions.read(sessionId);
    if (!session || isNothing(removePhotographed(session, events))) return;
    requireOk(
      await sessions.execute(sessionId, once(origin.actor), (now) =>
        removePhotographed(now, events),
      ),
    );
  }

  stop(): Promise<void> {
    return this.#sweeping.stop();
  }

  async #eventsOf(upload: Upload): Promise<readonly Event[]> {
    const { database } = this.#dependencies;
    return (await eventsOf(database, upload.grant.sessionId, originOf(upload))) ?? [];
  }

  /** False if the session is gone, or has that photo already. */
  async #insert(sessionId: string, photoId: string, { large, small }: Photo): Promise<boolean> {
    const { rowCount } = await this.#dependencies.database.pool.query(
      `INSERT INTO photos (id, session_id, large, small)
       SELECT $1, id, $3, $4 FROM sessions WHERE id = $2 FOR KEY SHARE
       ON CONFLICT DO NOTHING`,
      [photoId, sessionId, large, small],
    );
    return rowCount === 1;
  }

  /** Stores the photo first, so that no view ever names one that cannot be fetched. */
  async #store(
    sessionId: string,
    origin: Origin,
    photo: Photo,
    decideOn: (session: Session, stored: NewPhoto) => Decision,
  ): Promise<string> {
    const { sessions, settings } = this.#dependencies;
    const photoId = newId();
    try {
      if (!(await this.#insert(sessionId, photoId, photo))) throw new Refused(NO_SESSION);
      await sessions.read(sessionId);
      const answer = await sessions.execute(sessionId, origin, (session) => {
        const decision = decideOn(session, { photoId, quota: settings.photoQuota });
        // Thrown, it is not remembered, and the same upload can succeed once the cause is gone.
        if (isRefusal(decision)) throw new Refused(decision);
        return decision;
      });
      requireOk(answer);
      return photoId;
    } finally {
      this.#sweepSoon(sessionId);
    }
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
    const { database, sessions } = this.#dependencies;
    const { photo } = database.prisma;
    if (!(await photo.findFirst({ where: { sessionId }, select: { id: true } }))) return;
    await underLock(database, sessionId, async () => {
      // A killed server's lock goes at once, while its last commit may still be on its way to disk.
      await database.pool.query("SELECT FROM sessions WHERE id = $1 FOR SHARE", [sessionId]);
      const session = await sessions.read(sessionId);
      const used = session ? photoIdsOf(session) : [];
      await photo.deleteMany({ where: { sessionId, id: { notIn: used } } });
    });
  }
}

/** Keeps a sweep, on any server, from taking a photo that is stored but not yet on its item. */
function underLock<T>({ pool }: Database, sessionId: string, work: () => Promise<T>): Promise<T> {
  return inTransaction(pool, async (client) => {
    await client.query("SELECT pg_advisory_xact_lock(hashtext('photos'), hashtext($1))", [
      sessionId,
    ]);
    return work();
  });
}

function originOf({ grant, uploadId }: Upload): Origin {
  return { commandId: uploadId, actor: actorOf(grant) };
}

/** The photo of the item or proposal that an upload's events made. */
function photoIdIn([, made]: readonly Event[]): string | undefined {
  if (made?.type === "item-proposed") return made.proposal.photoId;
  return made?.type === "items-added" ? made.items[0]?.photoId : undefined;
}

function isNothing(decision: Decision): boolean {
  return !isRefusal(decision) && decision.length === 0;
}

export interface Photo {
  readonly large: Buffer;
  readonly small: Buffer;
}
