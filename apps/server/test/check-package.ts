import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { contentsOf, MAX_MEGABYTES } from "./package/contents";
import { followDockerfile } from "./package/dockerfile";
import { type Installation, installFromGit, installTarball, pack } from "./package/install";
import { playSession } from "./package/session";
import { exec } from "./package/terminal";
import { closeSockets } from "./support/client";
import { spawnServer } from "./support/process";

// Installs Evenhand as users do, outside the checkout, and plays a session on each installation.
// It needs the npm registry, so .ci/run calls it and `npm test` does not.

/** The line that the docs and the Dockerfile recommend. */
const RECOMMENDED_NODE = 24;

const scratch = mkdtempSync(join(tmpdir(), "evenhand-package-"));

/** From the npm package `node`, into npm's cache, where it shadows nothing. */
async function recommendedNode(): Promise<string> {
  const fetched = ["exec", "--yes", `--package=node@${RECOMMENDED_NODE}`];
  const node = await exec(scratch, ["npm", ...fetched, "--", "node", "-p", "process.execPath"]);
  assert.match(await exec(scratch, [node, "--version"]), new RegExp(`^v${RECOMMENDED_NODE}\\.`));
  return node;
}

function checkContents(name: string, { folder, command }: Installation): void {
  const { onDisk, tools } = contentsOf(folder);
  const size = `Installed from ${name}, Evenhand takes ${Math.ceil(onDisk)} MB.`;
  assert.deepEqual(tools, [], `Installed from ${name}, Evenhand holds development tools.`);
  assert.ok(onDisk <= MAX_MEGABYTES, `${size} The limit is ${MAX_MEGABYTES} MB.`);
  const notices = (part: string) =>
    readFileSync(join(realpathSync(command), `../third-party/${part}.txt`), "utf8");
  assert.match(notices("server"), /Apache License.*SIL Open Font|SIL Open Font.*Apache License/s);
  assert.match(notices("web"), /^react-dom \d/m);
  console.log(size);
}

async function timeLimit() {
  await sleep(120_000, undefined, { ref: false });
  assert.fail("The session did not finish.");
}

async function serve(command: string, node: string): Promise<void> {
  const DATA_DIR = join(mkdtempSync(join(scratch, "server-")), "data");
  const server = await spawnServer({ DATA_DIR }, command, node);
  try {
    await Promise.race([playSession(server.url), timeLimit()]);
  } catch (cause) {
    throw new Error(`The session failed. The server said:\n${server.output()}`, { cause });
  } finally {
    assert.equal(await server.stop(), 0, server.output());
  }
  assert.doesNotMatch(server.output(), /Warning:|"level":[56]0/);
}

async function check(name: string, installation: Installation, nodes: string[]): Promise<void> {
  checkContents(name, installation);
  assert.match(await exec(scratch, [installation.command, "solve", "points.csv"]), /Ann.*Desk/);
  for (const node of nodes) {
    await serve(installation.command, node);
    const version = await exec(scratch, [node, "--version"]);
    console.log(`Installed from ${name}, Evenhand ran a whole session on Node ${version}.`);
  }
}

const chosen = process.argv.slice(2);
try {
  writeFileSync(join(scratch, "points.csv"), "Item,Ann,Ben\nDesk,9,1\nVase,1,9\n");
  // First, since the other installations take from its build.
  const [tarball, recommended] = await Promise.all([pack(scratch), recommendedNode()]);
  const sources = {
    git: { install: () => installFromGit(scratch), nodes: [process.execPath] },
    tarball: {
      install: () => installTarball(scratch, tarball),
      nodes: [process.execPath, recommended],
    },
    Dockerfile: { install: () => followDockerfile(scratch), nodes: [recommended] },
  };
  for (const name of chosen) assert.ok(name in sources, `Choose from: ${Object.keys(sources)}.`);
  // All run to their end, so that none is still writing when the folder is removed.
  const results = await Promise.allSettled(
    Object.entries(sources)
      .filter(([name]) => chosen.length === 0 || chosen.includes(name))
      .map(async ([name, { install, nodes }]) => check(name, await install(), nodes)),
  );
  const faults = results.flatMap((result) => (result.status === "rejected" ? result.reason : []));
  if (faults.length > 0) throw new AggregateError(faults, "An installation is faulty.");
} finally {
  closeSockets();
  rmSync(scratch, { recursive: true, force: true });
}
