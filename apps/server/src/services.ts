import type { FastifyBaseLogger } from "fastify";
import { type Database, openDatabase } from "./database";
import { Limiter } from "./limits/limiter";
import { createLog } from "./monitoring/log";
import { Metrics } from "./monitoring/metrics";
import { SessionStore } from "./sessions/store";
import type { Settings } from "./settings";

/** What routes, sockets and jobs share within one server. */
export interface Services {
  readonly settings: Settings;
  readonly database: Database;
  readonly sessions: SessionStore;
  readonly limiter: Limiter;
  readonly metrics: Metrics;
  readonly log: FastifyBaseLogger;
}

export async function openServices(settings: Settings): Promise<Services> {
  const database = await openDatabase(settings);
  return {
    settings,
    database,
    sessions: new SessionStore(database, settings),
    limiter: new Limiter(settings),
    metrics: new Metrics(),
    log: createLog(settings),
  };
}
