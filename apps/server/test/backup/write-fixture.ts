import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { LOCALES } from "@evenhand/languages";
import { SYSTEM } from "@evenhand/session";
import { bundleServer } from "../../../../scripts/lib/bundle-server";
import { runUpkeep } from "../../src/jobs/upkeep";
import { readSettings } from "../../src/platform/config/settings";
import { openDependencies } from "../../src/store/dependencies";
import { once } from "../../src/store/ids";
import { Client, call, closeSockets } from "../support/client";
import { startTestDatabase } from "../support/database";
import { openMailbox } from "../support/mailbox";
import { runCommand, spawnServer } from "../support/process";
import { OVERVIEW_KEY, playOn, type StoredSession, sharesByName } from "./stored-session";
import * as ended from "./writer/ended-scenes";
import { finishedByPoints, waitingForBen } from "./writer/first-scenes";
import { logsOf, missingEvents } from "./writer/logs";
import * as open from "./writer/open-scenes";
import type { Scene, Setting } from "./writer/scene";
import { snapshot } from "./writer/snapshot";

// Run for each release, with tsx: stores a database that all later ones must open. Until the
// release is out, --replace writes it anew.

const { replace } = parseArgs({ options: { replace: { type: "boolean" } } }).values;
// A scene that waits for something that no longer happens would otherwise wait for ever.
setTimeout(() => assert.fail("The scenes did not end."), 300_000).unref();

await bundleServer();
const version = (await runCommand(["--version"])).stdout.trim();
const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const folder = pathOf(`fixtures/${version}`);
mkdirSync(folder, { recursive: replace });

const database = await startTestDatabase();
const mailbox = await openMailbox();
const env = { DATABASE_URL: database.url, RETENTION_DAYS: "36500", RATE_LIMITS: "off" };
const dependencies = await openDependencies(readSettings(env));
const mailing = { ...env, SMTP_URL: mailbox.url, PUBLIC_URL: "https://evenhand.example.org" };
const servers = await Promise.all([
  spawnServer(mailing),
  spawnServer({ ...mailing, SEARCH_SECONDS: "0" }),
]);

const setting: Setting = {
  url: servers[0].url,
  hurriedUrl: servers[1].url,
  mailbox,
  async commit(id, events) {
    assert((await dependencies.sessions.execute(id, once(SYSTEM), () => events)).ok);
  },
  age: (id, days) => runUpkeep(dependencies, id, async () => {}, Date.now() + days * 86_400_000),
  operate: async (args) => assert.equal((await runCommand(args, env)).status, 0),
};

const { inLanguage, ...others } = ended;
const plays = Object.entries<(setting: Setting) => Promise<Scene>>({ ...others, ...open });
for (const locale of LOCALES.filter((one) => one !== "en")) {
  plays.push([`in ${locale}`, (setting) => inLanguage(setting, locale)]);
}
const [finished, running] = [await finishedByPoints(setting.url), await waitingForBen(setting.url)];
const scenes: Scene[] = [];
for (const [, play] of plays) scenes.push(await play(setting));

// A server without mail leaves the sessions as they are.
closeSockets();
await Promise.all(servers.map((server) => server.stop()));
const { url, stop } = await spawnServer(env);
const sessions: StoredSession[] = [];
for (const [at, scene] of scenes.entries()) {
  const facilitator = await Client.connect(url, (scene.everybody[0] as Client).token);
  assert.equal((await facilitator.call("POST /listings", { key: OVERVIEW_KEY })).status, 204);
  sessions.push(await snapshot(url, plays[at][0], scene));
}
const ids = [finished.id, running.id, ...sessions.map(({ view }) => view.id)];
const commits = await logsOf(dependencies.database, ids);
assert.deepEqual(await missingEvents(commits), [], "Add a scene in which these events occur.");
await setting.operate(["backup", join(folder, "database.backup")]);

const write = (name: string, value: unknown) =>
  writeFileSync(join(folder, name), `${JSON.stringify(value, null, 2)}\n`);
const lines = (values: unknown[]) => values.map((value) => `${JSON.stringify(value)}\n`).join("");
const seat = ({ token, view }: Client) => ({ token, view });
const recordOf = async ({ token, view }: Client) =>
  (await call(url, `GET /sessions/${view.id}/record`, token)).body;
const estate = scenes[plays.findIndex(([, play]) => play === ended.closedEstate)];

write("seats.json", { finished: seat(finished.parties[0]), running: seat(running.parties[1]) });
write("record.json", await recordOf(finished.parties[0]));
write("record-2.json", await recordOf(estate.everybody[1] as Client));
for (const { seats, ending } of sessions) {
  if (ending) ending.shares = sharesByName((await playOn(url, seats, ending.moves)).view);
}
writeFileSync(join(folder, "sessions.jsonl"), lines(sessions));
writeFileSync(
  pathOf(`../../../../packages/session/test/fixtures/${version}.jsonl`),
  lines(commits),
);

closeSockets();
await stop();
await Promise.all([dependencies.database.close(), mailbox.close()]);
await database.close();
