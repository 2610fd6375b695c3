import { randomUUID } from "node:crypto";
import { readdirSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { Client } from "../support/client";
import { createDatabase, query } from "../support/database";
import type { ServerProcess } from "../support/process";
import { begin } from "../support/table";
import { expectNoErrors, moveTo, PATIENTLY, useServers } from "./servers";

const serve = useServers();
let databaseUrl: string;
let east: ServerProcess;
let west: ServerProcess;

beforeAll(async () => {
  databaseUrl = await createDatabase();
  [east, west] = await Promise.all([serve(databaseUrl), serve(databaseUrl)]);
});

/** A running session in which Ben alone sits on the other server. */
async function apart() {
  const table = await begin(east.url);
  const ben = await moveTo(west, table.parties[1]);
  table.parties[1] = table.everybody[2] = ben;
  return { ...table, ann: table.parties[0], ben };
}

test("two servers that start at the same moment migrate an empty database once", async () => {
  const folder = new URL("../../../../prisma/migrations", import.meta.url);
  const migrations = readdirSync(folder).filter((name) => /^\d/.test(name));
  const rows = await query(databaseUrl, "SELECT migration_name FROM _prisma_migrations ORDER BY 1");
  expect(rows.map((row) => row.migration_name)).toEqual(migrations.sort());
  for (const { url } of [east, west]) expect((await fetch(`${url}/healthz`)).status).toBe(200);
  expectNoErrors(east, west);
});

test("parties on different servers reach the same division", async () => {
  const table = await apart();
  await table.recite([
    ["abcd", "ab"],
    ["abc", "cd"],
  ]);
  expect(table.division()).toEqual(["ab", "cd"]);
  expect(table.ben.view.division).toEqual(table.ann.view.division);
  expect(table.ben.view.fingerprint).toBe(table.ann.view.fingerprint);
});

test("each server knows who is connected to the other", async () => {
  const { ann, ben, facilitator } = await apart();
  const online = (client: Client) => client.heard.findLast(([name]) => name === "presence")?.[1];
  const both = { online: [ann.id, ben.id].sort() };
  await expect.poll(() => online(facilitator), PATIENTLY).toEqual(both);
  await expect.poll(() => online(ben), PATIENTLY).toEqual(both);
  ben.socket.close();
  await expect.poll(() => online(facilitator), PATIENTLY).toEqual({ online: [ann.id] });
});

test("one command sent to both servers at once has one effect and one answer", async () => {
  const { ann, ids } = await apart();
  const twin = await Client.connect(west.url, ann.token);
  const { version } = ann.view;
  const claim = { id: randomUUID(), type: "claim", round: "1", items: ids("ab") } as const;
  const answers = await Promise.all([ann.send(claim), twin.send(claim)]);
  expect(answers).toEqual(Array(2).fill({ ok: true, version: version + 1 }));
  expect((await twin.call("GET ")).body).toMatchObject({ version: version + 1, claimCount: 1 });
});

test("of two claims for one round on two servers, one is refused", async () => {
  const { ann, ids } = await apart();
  const twin = await Client.connect(west.url, ann.token);
  const answers = await Promise.all([
    ann.send({ type: "claim", round: "1", items: ids("ab") }),
    twin.send({ type: "claim", round: "1", items: ids("cd") }),
  ]);
  expect(answers.map((answer) => answer.code).sort()).toEqual(["not-your-turn", undefined]);
  const { body } = await ann.call("GET /claims");
  expect(body.claims).toMatchObject([{ items: ids(answers[0].ok ? "ab" : "cd") }]);
});

test("a seat issued anew on one server is closed on the other at once", async () => {
  const { ben, facilitator } = await apart();
  await facilitator.do({ type: "reissue-seat", partyId: ben.id });
  expect((await ben.call("GET ")).status).toBe(401);
  expect(await ben.hears("dismissed")).toEqual({ reason: "revoked" });
  await expect(Client.connect(west.url, ben.token)).rejects.toMatchObject({ code: "unauthorized" });
});

test("a session deleted on one server is gone on the other", async () => {
  const { ben, facilitator } = await apart();
  expect((await facilitator.call("DELETE ")).status).toBe(204);
  expect(await ben.hears("dismissed")).toEqual({ reason: "deleted" });
  expect((await ben.call("GET ")).status).toBe(401);
});

test("a change that was never notified arrives all the same, and listening resumes", async () => {
  const { ann, ben, ids } = await apart();
  const LISTENERS = `FROM pg_stat_activity
    WHERE datname = current_database() AND query ILIKE 'LISTEN%'`;
  const ended = await query(databaseUrl, `SELECT pid, pg_terminate_backend(pid) ${LISTENERS}`);
  expect(ended).toHaveLength(2);
  await ann.do({ type: "claim", round: "1", items: ids("ab") });
  await ben.until((view) => view.claimCount === 1);

  const listening = () =>
    query(databaseUrl, `SELECT ${LISTENERS} AND pid <> ALL($1)`, [ended.map(({ pid }) => pid)]);
  await expect.poll(listening, PATIENTLY).toHaveLength(2);
  expectNoErrors(east, west);
});
