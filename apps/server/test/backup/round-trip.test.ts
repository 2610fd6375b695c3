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
import { expect, onTestFinished, test } from "vitest";
import { createDatabase } from "../support/database";
import { runCommand, spawnServer } from "../support/process";
import { beginStudy, finishStudy, viewOf } from "../support/whole-session";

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
  const finished = await beginStudy(old.url);
  await finishStudy(old.url, finished);
  const running = await beginStudy(old.url);

  const saved = await runCommand(["backup", file], embedded);
  expect(saved).toEqual({ status: 0, stdout: "", stderr: "Saved 2 sessions.\n" });
  expect(statSync(file).mode & 0o077).toBe(0);

  const external = { DATABASE_URL: await createDatabase() };
  expect((await runCommand(["restore", file], external)).stderr).toMatch(/^Restored 2 sessions/);
  expect(await runCommand(["restore", file], external)).toEqual(refusal(/not empty/));

  const moved = await serve(external);
  for (const study of [finished, running]) {
    for (const token of [study.facilitator, ...study.seats]) {
      expect(await viewOf(moved.url, study, token)).toEqual(await viewOf(old.url, study, token));
    }
  }
  await finishStudy(moved.url, running);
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
