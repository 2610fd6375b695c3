import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, describe, expect, onTestFinished, test } from "vitest";
import { Client, closeSockets } from "../support/client";
import { createDatabase } from "../support/database";
import { runCommand, spawnServer } from "../support/process";

// write-fixture.ts made these files. If a test fails, mend the code: people hold such files too.
const fixtures = fileURLToPath(new URL("fixtures", import.meta.url));

afterEach(closeSockets);

describe.each(readdirSync(fixtures))("what release %s wrote", (release) => {
  const file = (name) => join(fixtures, release, name);
  const { finished, running } = JSON.parse(readFileSync(file("seats.json"), "utf8"));

  test("its record verifies", async () => {
    const args = ["verify", file("record.json"), "--fingerprint", finished.view.fingerprint];
    expect(await runCommand(args)).toMatchObject({ status: 0, stderr: "" });
  });

  test("its database opens, and its sessions go on", async () => {
    const env = { DATABASE_URL: await createDatabase(), RETENTION_DAYS: "36500" };
    expect(await runCommand(["restore", file("database.backup")], env)).toMatchObject({
      status: 0,
    });
    const server = await spawnServer(env);
    onTestFinished(() => server.stop());

    const ann = await Client.connect(server.url, finished.token);
    expect(ann.view).toMatchObject(finished.view);
    expect((await ann.call(`GET /photos/${ann.view.items[0].photoId}`)).status).toBe(200);
    const record = JSON.parse(readFileSync(file("record.json"), "utf8"));
    expect((await ann.call("GET /record")).body).toMatchObject(record);

    const ben = await Client.connect(server.url, running.token);
    expect(ben.view).toMatchObject(running.view);
    await ben.do({ type: "claim", round: "2", items: ben.view.items.slice(2).map(({ id }) => id) });
    expect(ben.view.outcome).toMatchObject({ status: "allocated", round: "2" });
  });
});
