import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sharp from "sharp";
import { bundleServer } from "../../../../scripts/lib/bundle-server";
import { closeSockets } from "../support/client";
import { startTestDatabase } from "../support/database";
import { runCommand, spawnServer } from "../support/process";
import { begin, gather } from "../support/table";

// Run once for each release, with tsx: stores a database that all later ones must open.

/** Finished by points, with a photo, a lottery, a gift and a confirmation. */
async function estate(url: string) {
  const table = await gather(url, { rules: { order: "lottery" } });
  const [ann, ben] = table.parties;
  const [itemId] = table.ids("a");
  const photo = sharp({ create: { width: 8, height: 8, channels: 3, background: "teal" } });
  const upload = await fetch(`${url}/api/v1/sessions/${table.id}/items/${itemId}/photo`, {
    method: "PUT",
    headers: { authorization: `Bearer ${table.facilitatorToken}`, "content-type": "image/png" },
    body: await photo.png().toBuffer(),
  });
  assert.ok(upload.ok);
  await table.facilitator.do({ type: "start" });
  await ann.do({ type: "points", points: [40, 30, 20, 10] });
  await ben.do({ type: "points", points: [10, 20, 30, 40] });
  await table.reach("finished");
  await ann.do({ type: "propose-exchange", moves: [{ itemId, to: ben.id }] });
  await ben.do({ type: "answer-exchange", exchangeId: ann.view.exchanges[0].id, agree: true });
  await ben.do({ type: "confirm", revision: ben.view.division.revision });
  await table.settle();
  return table;
}

/** Waits for Ben, whose claim of c and d will end it. */
async function underWay(url: string) {
  const table = await begin(url);
  await table.recite([["abcd", "ab"], ["abc"]]);
  return table;
}

await bundleServer();
const version = (await runCommand(["--version"])).stdout.trim();
const folder = fileURLToPath(new URL(`fixtures/${version}`, import.meta.url));
mkdirSync(folder);

const database = await startTestDatabase();
const env = { DATABASE_URL: database.url, RETENTION_DAYS: "36500" };
const server = await spawnServer(env);
const [finished, running] = [await estate(server.url), await underWay(server.url)];

const write = (name: string, value: unknown) =>
  writeFileSync(join(folder, name), `${JSON.stringify(value, null, 2)}\n`);
const seat = ({ token, view }) => ({ token, view });
write("seats.json", { finished: seat(finished.parties[0]), running: seat(running.parties[1]) });
write("record.json", (await finished.parties[0].call("GET /record")).body);
assert.equal((await runCommand(["backup", join(folder, "database.backup")], env)).status, 0);

closeSockets();
await server.stop();
await database.close();
