import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { textOf } from "../exports/read";
import { check } from "../records/forge";
import { Client, call, closeSockets } from "../support/client";
import { createDatabase } from "../support/database";
import { runCommand, spawnServer } from "../support/process";
import { OVERVIEW_KEY, photosOf, playOn, sharesByName } from "./stored-session";

// write-fixture.ts made these files. If a test fails, mend the code: people hold such files too.
const fixtures = fileURLToPath(new URL("fixtures", import.meta.url));

afterEach(closeSockets);

describe.each(readdirSync(fixtures))("what release %s wrote", (release) => {
  const file = (name) => join(fixtures, release, name);
  const read = (name) => readFileSync(file(name), "utf8");
  const { finished, running } = JSON.parse(read("seats.json"));

  let url: string;
  beforeAll(async () => {
    const env = { DATABASE_URL: await createDatabase(), RETENTION_DAYS: "36500" };
    const restored = await runCommand(["restore", file("database.backup")], env);
    expect(restored).toMatchObject({ status: 0 });
    const server = await spawnServer({ ...env, RATE_LIMITS: "off" });
    url = server.url;
    return () => server.stop();
  });

  test("its record verifies", async () => {
    const args = ["verify", file("record.json"), "--fingerprint", finished.view.fingerprint];
    expect(await runCommand(args)).toMatchObject({ status: 0, stderr: "" });
  });

  test("its database opens, and its sessions go on", async () => {
    const ann = await Client.connect(url, finished.token);
    expect(ann.view).toMatchObject(finished.view);
    expect((await ann.call(`GET /photos/${ann.view.items[0].photoId}`)).status).toBe(200);
    expect((await ann.call("GET /record")).body).toMatchObject(JSON.parse(read("record.json")));

    const ben = await Client.connect(url, running.token);
    expect(ben.view).toMatchObject(running.view);
    await ben.do({ type: "claim", round: "2", items: ben.view.items.slice(2).map(({ id }) => id) });
    expect(ben.view.outcome).toMatchObject({ status: "allocated", round: "2" });
  });

  // The first release stored no more than that.
  if (!existsSync(file("sessions.jsonl"))) return;
  const sessions = read("sessions.jsonl")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

  test("its record of format 2 is recomputed, and is served as it was", async () => {
    const record = JSON.parse(read("record-2.json"));
    const { view, seats } = sessions.find((one) => one.view.fingerprint === record.fingerprint);
    expect(record.format).toBe(2);
    expect(check(record)).toMatchObject({
      verdict: "passed",
      findings: expect.arrayContaining([expect.objectContaining({ code: "recomputed" })]),
    });
    const served = await call(url, `GET /sessions/${view.id}/record`, seats[1].token);
    expect(served.body).toEqual(record);
  });

  test("its overview lists its sessions, and opens them", async () => {
    const ids = sessions.map(({ view }) => view.id);
    const { body } = await call(url, "GET /overview", OVERVIEW_KEY);
    expect(body.sessions.map(({ id }) => id).sort()).toEqual(ids.toSorted());
    const issued = await call(url, `POST /overview/sessions/${ids[0]}/tokens`, OVERVIEW_KEY);
    expect((await Client.connect(url, issued.body.token)).view.you.role).toBe("facilitator");
  });

  test.each(sessions)("the session $name opens whole, and ends as it did", async (stored) => {
    const { view, seats, ending } = stored;
    for (const { token, own } of seats.filter((seat) => seat.token)) {
      expect((await Client.connect(url, token)).view).toMatchObject({ ...view, ...own });
    }
    let facilitator = await Client.connect(url, seats[0].token);
    expect((await facilitator.call("GET /activity")).body.entries).toMatchObject(stored.activity);
    expect(await photosOf(facilitator)).toEqual(stored.photos);
    for (const paper of stored.papers) {
      const text = await textOf(facilitator, paper);
      for (const fact of factsOf(view, paper)) expect(text, paper).toMatch(fact);
    }

    if (ending) {
      facilitator = await playOn(url, seats, ending.moves);
      expect(sharesByName(facilitator.view)).toEqual(ending.shares);
    }
    if (view.status === "cancelled") return;
    const record = (await facilitator.call("GET /record")).body;
    expect(record.fingerprint).toBe(facilitator.view.fingerprint);
    expect(check(record).verdict).toBe("passed");
  });
});

/** What a paper must state, however a later release words it and lays it out. */
function factsOf({ title, parties, items, division }, paper: string) {
  const held = items.filter(({ id }) => !division.unassigned.includes(id));
  // A roster names a duty, and not its seats.
  const names = [...parties, ...held].map(({ name }) => name.replace(/ \(\d+\/\d+\)$/, ""));
  if (paper !== "agreement.pdf") return names;
  const { amendments, objections, payments = [] } = division;
  return [
    title,
    ...names,
    ...[...amendments, ...objections].map(({ reason }) => reason),
    ...payments.map(({ amount }) => new RegExp(amount.toFixed(2).replace(".", "[.,]"))),
  ];
}
