import { type Bundle, EMPTY_BUNDLE, fullBundle } from "../bundle";
import type { Entry } from "../play/claim-log";
import { entriesOf, entryAt, namedCount, namedEntry, type Play } from "../play/play";
import type { Meter } from "../search/meter";
import { forEachSubset, subsetCount } from "../subsets";
import type { BundleSize } from "../table";

/** Looking a bundle up costs about as much as passing this many in a list. */
const LOOKUP_COST = 4;

/** Per party, what it has named that could lie beside the latest claim; `null` if one has nothing. */
export function optionsBesideClaim(
  play: Play,
  allowed: (party: number, entry: Entry) => boolean,
  meter: Meter,
): Entry[][] | null {
  const { table, claimCount } = play;
  if (claimCount < table.partyCount) return null;
  const claim = entryAt(play, claimCount - 1);
  const others = play.log.claims.slice(claimCount - table.partyCount, claimCount - 1);
  const restSize = table.itemCount - claim.size;
  const spare = restSize - others.reduce((total, { smallest }) => total + smallest, 0);
  const slack = others.reduce((total, { largest }) => total + largest, 0) - restSize;
  if (spare < 0 || (slack < 0 && !table.leftovers)) return null;

  const rest = fullBundle(table.itemCount) ^ claim.bundle;
  const options: Entry[][] = [];
  options[claim.position % table.partyCount] = [claim];
  for (const { position, smallest, largest } of others) {
    const party = position % table.partyCount;
    const min = table.leftovers ? smallest : Math.max(smallest, largest - slack);
    const sizes = { min, max: Math.min(largest, smallest + spare) };
    const kept = namedWithin(play, party, rest, restSize, sizes, meter).filter((entry) =>
      allowed(party, entry),
    );
    if (kept.length === 0) return null;
    options[party] = kept;
  }
  return options;
}

function namedWithin(
  play: Play,
  party: number,
  rest: Bundle,
  restSize: number,
  sizes: BundleSize,
  meter: Meter,
): Entry[] {
  const byLookup = subsetCount(restSize, sizes) * LOOKUP_COST;
  const byScan = namedCount(play, party);
  meter(Math.min(byLookup, byScan));
  if (byScan <= byLookup) {
    const taken = fullBundle(play.table.itemCount) ^ rest;
    return entriesOf(play, party).filter(
      ({ bundle, size }) =>
        size >= sizes.min && size <= sizes.max && (bundle & taken) === EMPTY_BUNDLE,
    );
  }
  const found: Entry[] = [];
  forEachSubset(rest, sizes, (subset) => {
    const entry = namedEntry(play, party, subset);
    if (entry) found.push(entry);
  });
  return found.sort((a, b) => a.rank - b.rank);
}
