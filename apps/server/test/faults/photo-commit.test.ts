import { randomUUID } from "node:crypto";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { download, shoot, storedIn } from "../photos/upload";
import { Client } from "../support/client";
import { query } from "../support/database";
import { spawnServer } from "../support/process";
import { useService } from "../support/service";
import { create } from "../support/table";

// These windows are too narrow for the simulation to hit at will.

const service = useService();
const patiently = { timeout: 60_000, interval: 50 };

async function servedPhotos(token: string) {
  const client = await Client.connect(service.url, token);
  const paths = client.view.items.flatMap(({ photoId }) => (photoId ? `photos/${photoId}` : []));
  return Promise.all(paths.map(async (path) => (await download(client, path)).status));
}

test("a commit that lands after its server was killed keeps its photo", async () => {
  const { databaseUrl } = service;
  const doomed = await spawnServer({ DATABASE_URL: databaseUrl, RATE_LIMITS: "off" });
  onTestFinished(() => void doomed.stop("SIGKILL"));
  const { id, facilitatorToken } = await create(doomed.url);
  const facilitator = await Client.connect(doomed.url, facilitatorToken);
  const waiting = async () => {
    const sql = "SELECT FROM pg_stat_activity WHERE datname = current_database() AND";
    return (await query(databaseUrl, `${sql} wait_event IN ('transactionid', 'tuple')`)).length;
  };

  // The lock holds the commit up, as a slow disk would.
  const disk = new pg.Client(databaseUrl);
  await disk.connect();
  onTestFinished(() => disk.end());
  await disk.query("BEGIN");
  await disk.query("SELECT FROM sessions WHERE id = $1 FOR NO KEY UPDATE", [id]);
  shoot(facilitator, "Attic").catch(() => {});
  await expect.poll(waiting, patiently).toBe(1);
  await doomed.stop("SIGKILL");

  // A server that loads a session sweeps its photos.
  const survivor = await Client.connect((await service.another()).url, facilitatorToken);
  const hasSwept = async () => (await waiting()) > 1 || !(await storedIn(databaseUrl, id)).length;
  await expect.poll(hasSwept, patiently).toBe(true);
  await disk.query("COMMIT");
  await survivor.until(({ items }) => items.some(({ photoId }) => photoId));
  expect(await servedPhotos(facilitatorToken)).toEqual([200]);
});

test("an upload that is sent again brings back a photo that was swept before its commit", async () => {
  const { id, facilitatorToken } = await create(service.url);
  const facilitator = await Client.connect(service.url, facilitatorToken);
  const uploadId = randomUUID();
  const first = await shoot(facilitator, "Attic", uploadId);
  await query(service.databaseUrl, "DELETE FROM photos WHERE session_id = $1", [id]);

  expect(await shoot(facilitator, "Attic", uploadId)).toEqual(first);
  expect(await servedPhotos(facilitatorToken)).toEqual([200]);
});
