import { createHash } from "node:crypto";
import PgBoss from "pg-boss";
import { inTransaction } from "../database/connection";
import type { Services } from "../services";
import { type Loop, repeat, report } from "../upkeep/repeat";
import type { Letter } from "./letters";

/** All that the queue knows of a letter. `jobId` tells which of the session's letters it is. */
export interface Job {
  readonly id: string;
  readonly sessionId: string;
}

export interface Courier {
  /** Whether this server may send any more just now. */
  isReady(): Promise<boolean>;
  /** False if the letter is to be tried again later. */
  deliver(job: Job): Promise<boolean>;
}

export interface Queue {
  add(sessionId: string, letter: Letter): Promise<void>;
  /** Finishes the letters in hand. */
  stop(): Promise<void>;
}

const NAME = "letters";
/** The pauses double, so the attempts span two days or so. */
const POLICY = { retryLimit: 16, retryDelay: 2, retryBackoff: true, expireInSeconds: 45 } as const;
const AT_ONCE = 4;
const POLL_MS = 1_000;
const MAINTENANCE_MS = 5_000;

export function jobId(sessionId: string, { key }: Letter): string {
  const hex = createHash("sha256").update(`${sessionId} ${key}`).digest("hex");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}

export async function openQueue(services: Services, courier: Courier): Promise<Queue> {
  const { database, log } = services;
  const boss = new PgBoss({
    db: {
      executeSql: (text, values): Promise<{ rows: unknown[] }> => database.pool.query(text, values),
    },
    schedule: false,
    supervise: false,
    deleteAfterHours: 12,
  });
  boss.on("error", (error) => report(error, log));
  // Servers that start together install the queue one after the other.
  await inTransaction(database.pool, async (client) => {
    await client.query("SELECT pg_advisory_xact_lock(hashtext('mail'))");
    await boss.start();
    await boss.createQueue(NAME);
  });

  const working = work(boss, courier, services);
  const maintaining = repeat(MAINTENANCE_MS, log, () => boss.maintain());
  return {
    async add(sessionId: string, letter: Letter): Promise<void> {
      await boss.send(NAME, { sessionId }, { ...POLICY, id: jobId(sessionId, letter) });
      working.wake();
    },
    async stop(): Promise<void> {
      await Promise.all([working.stop(), maintaining.stop()]);
      await boss.stop();
    },
  };
}

/** pg-boss's own worker would end the process if the database went away during a job. */
function work(boss: PgBoss, courier: Courier, { log }: Services): Loop {
  /** Delivered, though the database has not heard of it yet. */
  const unrecorded = new Set<string>();

  async function record(id: string): Promise<void> {
    unrecorded.add(id);
    await boss.complete(NAME, id);
    unrecorded.delete(id);
  }

  async function attempt({ id, data }: PgBoss.Job<Pick<Job, "sessionId">>): Promise<void> {
    const done = await courier.deliver({ id, ...data }).catch((error) => report(error, log));
    await (done ? record(id) : boss.fail(NAME, id));
  }

  const loop = repeat(POLL_MS, log, async () => {
    for (const id of [...unrecorded]) await record(id);
    if (!(await courier.isReady())) return;
    const jobs = await boss.fetch<Pick<Job, "sessionId">>(NAME, { batchSize: AT_ONCE });
    await Promise.all(jobs.map((job) => attempt(job).catch((error) => report(error, log))));
    if (jobs.length > 0) loop.wake();
  });
  return loop;
}
