import { afterAll, afterEach, expect } from "vitest";
import { Client, closeSockets } from "../support/client";
import { type ServerProcess, spawnServer } from "../support/process";

export const PATIENTLY = { timeout: 60_000, interval: 50 };

/** Starts server processes, and ends those that a file's tests leave running. */
export function useServers(env: Record<string, string> = {}) {
  const started: ServerProcess[] = [];
  afterEach(closeSockets);
  afterAll(() => Promise.all(started.map((server) => server.stop("SIGKILL"))));
  return async (DATABASE_URL: string) => {
    const server = await spawnServer({
      DATABASE_URL,
      RATE_LIMITS: "off",
      LOG_LEVEL: "error",
      ...env,
    });
    started.push(server);
    return server;
  };
}

/** Closes a tab, and opens one for the same person on another server. */
export function moveTo(server: ServerProcess, client: Client) {
  client.socket.close();
  return Client.connect(server.url, client.token);
}

export function expectNoErrors(...servers: ServerProcess[]) {
  for (const server of servers) expect(server.output()).toMatch(/^Evenhand is ready at \S+\n$/);
}
