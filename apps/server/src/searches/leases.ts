import type { Database } from "../database";

/** How long after a server's death its search is taken up by another. */
const LEASE = "6 seconds";

/** Takes up to `count` pending searches that no living server holds, the oldest first. */
export async function takeLeases({ pool }: Database, count: number): Promise<string[]> {
  const { rows } = await pool.query<{ id: string }>(
    `UPDATE sessions SET search_after = now() + $2::interval
     WHERE id = ANY(ARRAY(
       SELECT id FROM sessions WHERE search_after <= now() + interval '1 millisecond'
       ORDER BY search_after LIMIT $1 FOR UPDATE SKIP LOCKED))
     RETURNING id`,
    [count, LEASE],
  );
  return rows.map(({ id }) => id);
}

export function renewLeases(database: Database, ids: readonly string[]): Promise<void> {
  return holdFor(database, ids, LEASE);
}

export function releaseLeases(database: Database, ids: readonly string[]): Promise<void> {
  return holdFor(database, ids, "0 seconds");
}

async function holdFor({ pool }: Database, ids: readonly string[], span: string): Promise<void> {
  if (ids.length === 0) return;
  await pool.query(
    `UPDATE sessions SET search_after = now() + $2::interval
     WHERE id = ANY($1::uuid[]) AND search_after IS NOT NULL`,
    [ids, span],
  );
}
