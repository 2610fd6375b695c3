import {
  type Bundle,
  beginPlay,
  checkClaim,
  type Play,
  type Table,
  turnOf,
  UNLIMITED,
  withClaim,
} from "@evenhand/engine";
import fc from "fast-check";

export type Sign = 1 | -1;

/** Seeded lists from additive values. With an odd seed, half of each value is common to all. */
export function listsOf(table: Table, sign: Sign, seed: number): Bundle[][] {
  const { itemCount, partyCount } = table;
  const draws = fc.sample(fc.noBias(fc.integer({ min: 1, max: 1e6 })), {
    seed,
    numRuns: itemCount * (partyCount + 1),
  });
  const [common = [], ...own] = Array.from({ length: partyCount + 1 }, (_, row) =>
    draws.slice(row * itemCount, (row + 1) * itemCount).map((draw) => -Math.log(draw / 1e6)),
  );
  const agreement = seed % 2;
  return own.map((values) => {
    let totals = [0];
    for (const [item, value] of values.entries()) {
      const worth = sign * (value + agreement * (common[item] ?? 0));
      totals = [...totals, ...totals.map((total) => total + worth)];
    }
    return [...totals.entries()].sort((a, b) => b[1] - a[1]).map(([bundle]) => BigInt(bundle));
  });
}

/** Plays to the stop, and hands over the milliseconds that each claim and its check took. */
export function playTimed(table: Table, lists: Bundle[][], record: (ms: number) => void): Play {
  let play = beginPlay(table);
  for (let open = true; open; ) {
    const { party, round } = turnOf(play);
    const bundle = lists[party]?.[Number(round) - 1];
    if (bundle === undefined) throw new Error("A whole list ran out before the stop.");
    const start = performance.now();
    play = withClaim(play, bundle);
    open = checkClaim(play, UNLIMITED).status === "open";
    record(performance.now() - start);
  }
  return play;
}
