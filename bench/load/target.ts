import { randomUUID } from "node:crypto";
import { fileURLToPath } from "node:url";
import type { Created } from "@evenhand/protocol";
import { call } from "../../apps/server/test/support/client";
import { type ServerProcess, spawnServer } from "../../apps/server/test/support/process";
import { PARTIES, type Script } from "./script";

/** A server under load. Both kinds speak the same messages, so the same clients drive them. */
export interface Target {
  readonly name: string;
  readonly server: ServerProcess;
  /** The tokens of a new session: one for each party, then the facilitator's. */
  create(script: Script): Promise<string[]>;
}

const METRICS_TOKEN = randomUUID();

export async function startBaseline(DATABASE_URL: string): Promise<Target> {
  const program = fileURLToPath(new URL("baseline.mjs", import.meta.url));
  return {
    name: "baseline",
    server: await spawnServer({ DATABASE_URL }, program),
    async create(): Promise<string[]> {
      const room = randomUUID();
      return Array.from({ length: PARTIES + 1 }, (_, member) => `${room} ${member}`);
    },
  };
}

export async function startEvenhand(DATABASE_URL: string): Promise<Target> {
  const env = { DATABASE_URL, METRICS_TOKEN, RATE_LIMITS: "off", LOG_LEVEL: "warn" };
  const server = await spawnServer(env);
  const named = (length: number): object[] =>
    Array.from({ length }, (_, at) => ({ name: `Number ${at + 1}` }));
  async function post<T>(path: string, request: object): Promise<T> {
    const { status, body } = await call(server.url, `POST ${path}`, undefined, request);
    if (status >= 300) throw new Error(`${path}: ${body.message}`);
    return body;
  }
  return {
    name: "Evenhand",
    server,
    async create({ itemCount }: Script): Promise<string[]> {
      const { invites, facilitatorToken } = await post<Created>("/sessions", {
        title: "Load",
        items: named(itemCount),
        parties: named(PARTIES),
        rules: { order: "listed" },
      });
      const tokens: string[] = [];
      for (const { invite } of invites) {
        tokens.push((await post<{ token: string }>("/invites/accept", { invite })).token);
      }
      return [...tokens, facilitatorToken];
    },
  };
}

/** The CPU time so far and the resident memory of the server's process, without PostgreSQL. */
export async function usageOf({ server }: Target): Promise<{ cpuMs: number; megabytes: number }> {
  const headers = { authorization: `Bearer ${METRICS_TOKEN}` };
  const text = await (await fetch(`${server.url}/metrics`, { headers })).text();
  const metric = (name: string): number => Number(new RegExp(`^${name} (.+)`, "m").exec(text)?.[1]);
  return {
    cpuMs: metric("process_cpu_seconds_total") * 1000,
    megabytes: metric("process_resident_memory_bytes") / 1e6,
  };
}
