import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { bundleServer } from "../../../../scripts/lib/bundle-server";
import { query, startTestDatabase } from "./database";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder that is removed when the run ends. */
    scratch: string;
  }
}

export default async function setup(project: TestProject) {
  await bundleServer();
  const database = await startTestDatabase();
  // Far from the defaults, so that code which depends on either setting fails.
  await query(database.url, "ALTER ROLE ALL SET timezone = 'Pacific/Chatham'");
  await query(database.url, "ALTER ROLE ALL SET datestyle = 'German'");
  // Tests that crash or restart PostgreSQL start one of their own, which keeps fsync on.
  await query(database.url, "ALTER SYSTEM SET fsync = off");
  // Several files run at once, each with servers and their pools.
  await query(database.url, "ALTER SYSTEM SET max_connections = 400");
  await database.stop();
  await database.start();
  process.env.TEST_DATABASE_URL = database.url;
  const scratch = await mkdtemp(join(tmpdir(), "evenhand-scratch-"));
  project.provide("scratch", scratch);
  return () => Promise.all([database.close(), rm(scratch, { recursive: true })]);
}
