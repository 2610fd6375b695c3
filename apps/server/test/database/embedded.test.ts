import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { openDatabase } from "../../src/database";
import { readSettings } from "../../src/settings";
import { postgresPid, query } from "../support/database";
import { runCommand, spawnServer } from "../support/process";

// A private folder, which PostgreSQL's own user cannot enter when the tests run as root.
const scratch = mkdtempSync(join(tmpdir(), "evenhand-embedded-"));
afterAll(() => rmSync(scratch, { recursive: true }));
const env = { DATA_DIR: join(scratch, "Erbe von Müller") };
const open = () => openDatabase(readSettings(env));
const patience = { timeout: 60_000 };

async function expectDataKept() {
  const database = await open();
  expect(await query(database.url, "SELECT * FROM kept")).toEqual([{ name: "Ваза 花瓶" }]);
  await database.close();
  expect(postgresPid(env.DATA_DIR)).toBeUndefined();
}

describe("the embedded database", { shuffle: false }, () => {
  test("goes to exactly one of two servers that start together", async () => {
    const results = await Promise.allSettled([open(), open()]);
    const [database, ...others] = results.flatMap((result) => result.value ?? []);
    expect(others).toEqual([]);
    expect(results.find((result) => result.reason).reason.message).toMatch(/Another Evenhand/);
    await query(database.url, "CREATE TABLE kept AS SELECT 'Ваза 花瓶' AS name");
    await database.close();
    await expectDataKept();
  });

  test("is UTF-8, durable, on loopback and behind a password", async () => {
    const { url, close } = await open();
    const show = async (name) => (await query(url, `SHOW ${name}`))[0][name];
    expect(await show("server_encoding")).toBe("UTF8");
    expect(await show("fsync")).toBe("on");
    expect(await show("listen_addresses")).toBe("127.0.0.1");
    const wrong = Object.assign(new URL(url), { password: "wrong" });
    await expect(query(wrong.href, "SELECT 1")).rejects.toThrow(/password/);
    await close();
  });

  test("comes back at the same address after kill -9", async () => {
    const { pool, close } = await open();
    const killed = postgresPid(env.DATA_DIR);
    process.kill(killed, "SIGKILL");
    await expect.poll(() => postgresPid(env.DATA_DIR) ?? killed, patience).not.toBe(killed);
    await expect.poll(async () => (await pool.query("TABLE kept")).rowCount, patience).toBe(1);
    await close();
  });

  test("refuses a second server, and is adopted once the first is killed", async () => {
    const server = await spawnServer(env);
    const second = await runCommand(["serve"], { ...env, PORT: "0" });
    expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining("DATA_DIR") });
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
    await server.stop("SIGKILL");
    await expectDataKept();
  });

  test("recovers when it and its server are both killed", async () => {
    await (await spawnServer(env)).stop("SIGKILL");
    process.kill(postgresPid(env.DATA_DIR), "SIGKILL");
    await expectDataKept();
  });

  test.runIf(process.platform === "linux")("ignores a stale id that is in use again", async () => {
    writeFileSync(join(env.DATA_DIR, "postgres/postmaster.pid"), `${process.pid}\n/x\n0\n1\n`);
    await expectDataKept();
  });

  test.each(["SIGTERM", "SIGINT"])("stops with its server on %s", async (signal) => {
    expect(await (await spawnServer(env)).stop(signal)).toBe(0);
    expect(postgresPid(env.DATA_DIR)).toBeUndefined();
  });

  test("stops when the server's port is taken", async () => {
    const other = createServer().listen(0, "127.0.0.1");
    await once(other, "listening");
    const result = await runCommand(["serve"], { ...env, PORT: String(other.address().port) });
    other.close();
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("with PORT") });
    expect(postgresPid(env.DATA_DIR)).toBeUndefined();
  });
});
