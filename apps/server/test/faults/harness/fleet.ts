import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { postgresPid, startTestDatabase, type TestDatabase } from "../../support/database";
import { type ServerProcess, spawnServer } from "../../support/process";
import type { ProcessFault } from "./kinds";
import type { Link } from "./proxy";
import type { Random } from "./random";
import type { World } from "./world";

/** Server processes on one PostgreSQL of their own. */
export class Fleet {
  readonly living: ServerProcess[] = [];
  readonly #ever: ServerProcess[] = [];

  private constructor(
    private readonly world: World,
    readonly database: TestDatabase,
  ) {}

  static async open(world: World) {
    return new Fleet(world, await startTestDatabase());
  }

  async addServer() {
    const server = await spawnServer({
      DATABASE_URL: this.database.url,
      RATE_LIMITS: "off",
      LOG_LEVEL: "error",
      // A busy machine must not turn an outcome into an unproven one.
      SEARCH_SECONDS: "600",
    });
    this.living.push(server);
    this.#ever.push(server);
  }

  /** Strikes at once, the server of `aim` if that is given. Resolves when all is running again. */
  async suffer(fault: ProcessFault, random: Random, links: readonly Link[], aim?: Link) {
    const count = (hit: readonly Link[]) =>
      this.world.tally.strike(
        fault,
        hit.flatMap(({ sender }) => sender ?? []),
      );

    if (fault === "server killed" || fault === "server drained") {
      const server = this.living.find((one) => one === aim?.server) ?? random.pick(this.living);
      this.living.splice(this.living.indexOf(server), 1);
      count(links.filter((link) => link.server === server));
      const killed = fault === "server killed";
      const status = await server.stop(killed ? "SIGKILL" : "SIGTERM");
      if (status !== (killed ? null : 0)) {
        throw new Error(`A server ended with ${status}:\n${server.output()}`);
      }
      await this.addServer();
    } else {
      count(links);
      await this.#stopDatabase(fault === "database crashed" ? "SIGQUIT" : "SIGINT");
      await this.world.sleep(random.int(0, 1_000));
      await this.database.start();
    }
  }

  /** With the signals that `pg_ctl` would send, since it starts too slowly to hit a step. */
  async #stopDatabase(signal: NodeJS.Signals) {
    const { folder } = this.database;
    const pid = postgresPid(dirname(folder));
    assert(pid, "PostgreSQL is not running.");
    process.kill(pid, signal);
    await this.world.until(() => !existsSync(join(folder, "postmaster.pid")));
  }

  /** What the servers have logged as errors. Every fault here is one that they should expect. */
  complaints() {
    return this.#ever
      .flatMap((server) => server.output().split("\n"))
      .filter((line) => line && !line.includes("ready at"));
  }

  async close() {
    await Promise.all(this.#ever.map((server) => server.stop("SIGKILL")));
    await this.database.close();
  }
}
