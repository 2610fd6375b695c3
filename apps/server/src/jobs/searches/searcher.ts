import { MessageChannel } from "node:worker_threads";
import {
  allPoints,
  conclude,
  type Finding,
  listOf,
  runOf,
  type Search,
  type Session,
  SYSTEM,
} from "@evenhand/session";
import { type Loop, repeat, report } from "../../platform/runtime/repeat";
import { ThreadPool } from "../../platform/runtime/thread-pool";
import type { Dependencies } from "../../store/dependencies";
import { once } from "../../store/ids";
import { releaseLeases, renewLease, takeLeases } from "./leases";
import { claimsOf, referenceTo } from "./replicas";
import type { SearchMessage, SearchTask } from "./task";

interface Job {
  readonly search: Search;
  readonly abort: AbortController;
  readonly done: Promise<void>;
}

type ShowProgress = (sessionId: string, done: number) => void;

const POLL_MS = 1_500;
/** Threads that long searches may not take, so that a quick one never waits behind them. */
const SPARE_THREADS = 2;

/** Runs pending searches in worker threads. The log says what is pending, so a crash loses none. */
export class Searcher {
  readonly #dependencies: Dependencies;
  readonly #showProgress: ShowProgress;
  readonly #threads: ThreadPool<SearchTask, Finding>;
  readonly #jobs = new Map<string, Job>();
  readonly #loop: Loop;

  constructor(dependencies: Dependencies, showProgress: ShowProgress) {
    this.#dependencies = dependencies;
    this.#showProgress = showProgress;
    this.#threads = new ThreadPool(dependencies.log, {
      name: "search",
      maxThreads: dependencies.settings.workers + SPARE_THREADS,
      lowPriority: true,
    });
    this.#loop = repeat(POLL_MS, dependencies.log, () => this.#takeWork());
    dependencies.sessions.on("deleted", (id) => this.#jobs.get(id)?.abort.abort());
    dependencies.sessions.on("advanced", ({ id, version, search }) => {
      const job = this.#jobs.get(id);
      if (job && job.search.version !== search?.version) job.abort.abort();
      if (search?.version === version) this.#loop.wake();
    });
  }

  /** Leaves unfinished searches to another server, or to the next start. */
  async stop(): Promise<void> {
    await this.#loop.stop();
    const jobs = [...this.#jobs];
    for (const [, { abort }] of jobs) abort.abort();
    await Promise.all(jobs.map(([, { done }]) => done));
    await this.#threads.destroy();
    const ids = jobs.map(([id]) => id);
    await releaseLeases(this.#dependencies.database, ids).catch(() => {});
  }

  async #takeWork(): Promise<void> {
    const { database, sessions, settings } = this.#dependencies;
    for (const [id, { search }] of this.#jobs) {
      // Reading also notices a cancellation on another server.
      const session = await sessions.read(id);
      if (session?.search?.version === search.version) await renewLease(database, session);
    }

    const isLong = ({ seconds }: Search): boolean => seconds > settings.searchSeconds;
    for (const id of await takeLeases(database, this.#threads.maxThreads - this.#jobs.size)) {
      const session = await sessions.read(id);
      if (!session?.search || this.#jobs.has(id)) continue;
      const long = [...this.#jobs.values()].filter((job) => isLong(job.search));
      // Its lease runs out, and it is offered again.
      if (isLong(session.search) && long.length >= settings.workers) continue;
      this.#begin(session, session.search);
    }
  }

  #begin(session: Session, search: Search): void {
    const { log, metrics, sessions } = this.#dependencies;
    const { id } = session;
    const abort = new AbortController();
    const done = this.#find(session, search, abort.signal)
      .then(async (finding) => {
        if (abort.signal.aborted) return;
        metrics.searches.inc({ kind: search.kind, finding: finding.status });
        await sessions.execute(id, once(SYSTEM), (now) => conclude(now, search, finding));
      })
      .catch((error: unknown) => report(error, log))
      .then(() => {
        this.#jobs.delete(id);
        this.#loop.wake();
      });
    this.#jobs.set(id, { search, abort, done });
  }

  async #find(session: Session, search: Search, signal: AbortSignal): Promise<Finding> {
    const { port1, port2 } = new MessageChannel();
    port1.on("message", (message: SearchMessage) => {
      if ("done" in message) this.#showProgress(session.id, message.done);
      else port1.postMessage(claimsOf(runOf(session).play, message));
    });
    try {
      const task = taskFor(session, search, port2);
      return await this.#threads.run(task, { signal, transferList: [port2] });
    } catch (error) {
      // Trying again unasked would fail again, for ever. The facilitator can ask.
      if (!signal.aborted) report(error, this.#dependencies.log);
      return { status: "undecided" };
    } finally {
      port1.close();
    }
  }
}

function taskFor(
  session: Session,
  { kind, seconds }: Search,
  main: SearchTask["main"],
): SearchTask {
  const { dueRun } = session;
  if (dueRun) return { kind: "due", table: dueRun.table, points: allPoints(dueRun), seconds, main };
  const run = runOf(session);
  if (kind !== "jump") return { kind: "check", play: referenceTo(run.play), seconds, main };
  const lists = run.speakers.map((speaker) => listOf(run, speaker));
  return { kind, table: run.play.table, lists, seconds, main };
}
