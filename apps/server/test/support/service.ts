import { afterAll, afterEach, beforeAll } from "vitest";
import { startService } from "../../src/service";
import { readSettings } from "../../src/settings";
import { closeSockets } from "./client";
import { createDatabase } from "./database";

type Env = Record<string, string>;

export function testSettings(env: Env) {
  return readSettings({ PORT: "0", RATE_LIMITS: "off", LOG_LEVEL: "error", ...env });
}

/** A server in this process, on a fresh database, for all tests of a file. */
export function useService(env: Env = {}) {
  const service = { url: "", databaseUrl: "", stop: async () => {} };
  beforeAll(async () => {
    const databaseUrl = await createDatabase();
    const started = await startService(testSettings({ DATABASE_URL: databaseUrl, ...env }));
    Object.assign(service, started, { databaseUrl });
  });
  afterEach(closeSockets);
  afterAll(() => service.stop());
  return service;
}
