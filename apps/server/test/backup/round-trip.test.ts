import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, expect, onTestFinished, test } from "vitest";
import { Client, call, closeSockets } from "../support/client";
import { createDatabase } from "../support/database";
import { runCommand, spawnServer } from "../support/process";
import { begin, finish } from "../support/table";

afterEach(closeSockets);

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "evenhand-backup-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function serve(env) {
  const server = await spawnServer(env);
  onTestFinished(() => server.stop());
  return server;
}

const refusal = (cause) => ({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });

test("sessions move from a running embedded database to an external one, and go on", async () => {
  const folder = scratch();
  const file = join(folder, "evenhand.backup");
  const embedded = { DATA_DIR: join(folder, "data") };
  const old = await serve(embedded);
  const finished = await finish(old.url, { title: "Nachlaß 花瓶" });
  const running = await begin(old.url);
  await running.recite([["abcd", "ab"], ["abc"]]);

  const saved = await runCommand(["backup", file], embedded);
  expect(saved).toEqual({ status: 0, stdout: "", stderr: "Saved 2 sessions.\n" });
  expect(statSync(file).mode & 0o077).toBe(0);

  const external = { DATABASE_URL: await createDatabase() };
  expect((await runCommand(["restore", file], external)).stderr).toMatch(/^Restored 2 sessions/);
  expect(await runCommand(["restore", file], external)).toEqual(refusal(/not empty/));

  const moved = await serve(external);
  for (const { token, view } of [...finished.everybody, ...running.everybody]) {
    expect((await Client.connect(moved.url, token)).view).toEqual(view);
  }
  const record = (url) =>
    call(url, `GET /sessions/${finished.id}/record`, finished.parties[0].token);
  expect(await record(moved.url)).toEqual({ ...(await record(old.url)), status: 200 });

  const ben = await Client.connect(moved.url, running.parties[1].token);
  await ben.do({ type: "claim", round: "2", items: running.ids("cd") });
  expect(ben.view.outcome).toMatchObject({ status: "allocated", round: "2" });
});

test("a backup that fails leaves the earlier one as it was", async () => {
  const folder = scratch();
  const file = join(folder, "evenhand.backup");
  writeFileSync(file, "earlier");
  const unused = { DATABASE_URL: await createDatabase() };
  expect(await runCommand(["backup", file], unused)).toEqual(refusal(/never used/));
  expect(await runCommand(["backup", folder], unused)).toEqual(refusal(/not a regular file/));
  expect(await runCommand(["backup", join(folder, "a/b")], unused)).toEqual(
    refusal(/Cannot write/),
  );
  expect(readdirSync(folder)).toEqual(["evenhand.backup"]);
  expect(readFileSync(file, "utf8")).toBe("earlier");
});

test("a mistyped path creates no database", async () => {
  const folder = scratch();
  const env = { DATA_DIR: join(folder, "data") };
  const file = join(folder, "absent");
  expect(await runCommand(["backup", file], env)).toEqual(refusal(/no database in DATA_DIR/));
  expect(await runCommand(["restore", file], env)).toEqual(refusal(/Cannot read/));
  expect(existsSync(env.DATA_DIR)).toBe(false);
});
