import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { query } from "../support/database";

export const patiently = { timeout: 90_000, interval: 100 };

/** Somebody with an address that no other test uses. */
export function person(name: string) {
  return { name, email: `${name.toLowerCase()}.${randomUUID()}@example.org` };
}

export function jobsOf(databaseUrl: string, sessionId: string) {
  return query(databaseUrl, "SELECT * FROM pgboss.job WHERE data->>'sessionId' = $1", [sessionId]);
}

/** Waits until the session has had so many jobs, all of them done. */
export function expectDone(databaseUrl: string, sessionId: string, count: number) {
  return expect
    .poll(async () => (await jobsOf(databaseUrl, sessionId)).map(({ state }) => state), patiently)
    .toEqual(Array(count).fill("completed"));
}
