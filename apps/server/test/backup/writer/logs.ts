import { existsSync, readdirSync } from "node:fs";
import type { Commit } from "@evenhand/session";
import type { Database } from "../../../src/platform/database";
import { commitsAfter } from "../../../src/store/log";

const stages = new URL("../../../../../packages/session/src/stages/", import.meta.url);

/** The commits of these sessions, one log after another. */
export async function logsOf(database: Database, sessionIds: readonly string[]) {
  const commits: Omit<Commit, "commandId">[] = [];
  for (const id of sessionIds) {
    for await (const { commandId: _, ...rest } of commitsAfter(database, id, 0)) commits.push(rest);
  }
  return commits;
}

/** The types of event that have an evolver in some stage, and occur in none of these commits. */
export async function missingEvents(commits: readonly Pick<Commit, "events">[]) {
  const stored = new Set<string>(commits.flatMap(({ events }) => events.map(({ type }) => type)));
  const files = readdirSync(stages).map((stage) => new URL(`${stage}/evolvers.ts`, stages));
  const modules = await Promise.all(files.filter(existsSync).map(({ href }) => import(href)));
  return modules
    .flatMap((module) => Object.entries<object>(module))
    .flatMap(([name, evolvers]) => (name.endsWith("Evolvers") ? Object.keys(evolvers) : []))
    .filter((type) => !stored.has(type));
}
