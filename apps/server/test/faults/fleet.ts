import { startTestDatabase, type TestDatabase } from "../support/database";
import { type ServerProcess, spawnServer } from "../support/process";
import type { Random } from "./random";
import type { PROCESS_FAULTS } from "./tally";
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

  /** Resolves when all is running again. */
  async suffer(fault: (typeof PROCESS_FAULTS)[number], random: Random) {
    if (fault === "server killed" || fault === "server drained") {
      const [server] = this.living.splice(random.int(0, this.living.length - 1), 1);
      const killed = fault === "server killed";
      const status = await server.stop(killed ? "SIGKILL" : "SIGTERM");
      if (status !== (killed ? null : 0)) {
        throw new Error(`A server ended with ${status}:\n${server.output()}`);
      }
      await this.addServer();
    } else {
      await this.database.stop(fault === "database crashed" ? "immediate" : "fast");
      await this.world.sleep(random.int(0, 1_000));
      await this.database.start();
    }
    this.world.tally.add(fault);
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
