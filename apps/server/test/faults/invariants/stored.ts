import assert from "node:assert/strict";
import { photoIdsOf, type View } from "@evenhand/protocol";
import type { Commit } from "@evenhand/session";
import { query } from "../../support/database";
import type { Journal } from "../clients/journal";

/** A session that was played to its end. */
export interface Played {
  readonly journal: Journal;
  readonly view: View;
}

type Row = Pick<Commit, "commandId" | "version" | "events">;

/** Commits that begin with one of these come from routes, and not from commands. */
const BY_ROUTE = [
  "created",
  "joined",
  "number-taken",
  "photo-changed",
  "item-removed",
  "proposal-withdrawn",
];

/** The database holds each acknowledged command and upload once, no other, and every named photo. */
export async function checkStored(databaseUrl: string, sessions: readonly Played[]) {
  const logs = await bySession<Row>(
    databaseUrl,
    `json_build_object('commandId', command_id, 'version', version, 'events', events)
     ORDER BY version`,
    "commits WHERE actor <> 'system'",
  );
  const photos = await bySession<string>(databaseUrl, "id", "photos");
  for (const { journal, view } of sessions) {
    checkLog(logs.get(view.id) ?? [], journal);
    for (const id of photoIdsOf(view))
      assert(photos.get(view.id)?.includes(id), "A photo is gone.");
  }
}

function checkLog(log: readonly Row[], { accepted, uploads, attachments }: Journal) {
  assert.deepEqual(
    log
      .filter(({ events }) => !BY_ROUTE.includes(events[0]?.type))
      .map(({ commandId, version }) => [commandId, version]),
    accepted.map(({ id, version }) => [id, version]),
    "A command was lost or counted twice.",
  );
  assert.deepEqual(
    log
      .flatMap(({ commandId, events }) => (events[0]?.type === "number-taken" ? commandId : []))
      .sort(),
    uploads.map(({ uploadId }) => uploadId).sort(),
    "An upload was lost or counted twice.",
  );
  const attached = log.flatMap(({ events: [one] }) => (one?.type === "photo-changed" ? one : []));
  for (const id of attachments.flatMap(({ photoIds }) => photoIds)) {
    assert(
      attached.some(({ photoId }) => photoId === id),
      "An item never got a photo that was acknowledged.",
    );
  }
}

async function bySession<T>(databaseUrl: string, value: string, source: string) {
  const sql = `SELECT session_id, json_agg(${value}) AS found FROM ${source} GROUP BY session_id`;
  const rows = await query(databaseUrl, sql);
  return new Map<string, T[]>(rows.map((row) => [row.session_id, row.found]));
}
