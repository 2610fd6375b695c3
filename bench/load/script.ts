import { createHash } from "node:crypto";
import { itemsOf, pointsList, solve, UNLIMITED } from "@evenhand/engine";
import { tableOf } from "@evenhand/protocol";

export const PARTIES = 3;

/** What three parties with additive values would name. */
export interface Script {
  readonly itemCount: number;
  /** The round in which the procedure stops. */
  readonly rounds: number;
  itemsFor(party: number, round: number): number[];
}

/** One that stops not long after this round, since checking a claim is hardest near the end. */
export function scriptPast(round: number, itemCount: number): Script {
  const rules = { procedure: "iddp", kind: "goods", leftovers: false } as const;
  const table = tableOf(rules, itemCount, PARTIES);
  for (let seed = 0; ; seed++) {
    const given = Array.from({ length: PARTIES }, (_, party) => {
      const bytes = createHash("sha256").update(`${seed} ${party}`).digest();
      return { points: [...bytes.subarray(0, itemCount)].map((byte) => byte + 1), sets: [] };
    });
    const outcome = solve(
      table,
      given.map((points) => ({ named: [], points })),
      UNLIMITED,
    );
    const rounds = outcome.status === "allocated" ? Number(outcome.round) : 0;
    if (rounds < round * 1.1 || rounds > round * 1.4) continue;
    const lists = given.map((points) => pointsList(table, points));
    return {
      itemCount,
      rounds,
      itemsFor: (party, rank) => itemsOf(lists[party]?.leading(rank - 1) ?? 0n),
    };
  }
}
