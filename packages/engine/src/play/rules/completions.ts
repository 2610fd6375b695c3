import { fullBundle } from "../../model/bundle";
import type { Effort } from "../../model/effort";
import { forEachSubset, subsetCount } from "../../model/subsets";
import type { BundleSize } from "../../model/table";
import type { Entry } from "../state/claim-log";
import { overlaps } from "../state/packed";
import { entriesOf, entryAt, namedCount, namedEntry, type Play } from "../state/play";

/** Looking a bundle up costs about as much as passing this many in a list. */
const LOOKUP_COST = 4;

/** Per party, what it has named that could lie beside the latest claim; `null` if one has nothing. */
export function optionsBesideClaim(
  play: Play,
  allowed: (party: number, entry: Entry) => boolean,
  effort: Effort,
): Entry[][] | null {
  const { table, claimCount } = play;
  if (claimCount < table.partyCount) return null;
  const claim = entryAt(play, claimCount - 1);
  const others = play.log.claims.slice(claimCount - table.partyCount, claimCount - 1);
  const restSize = table.itemCount - claim.size;
  const spare = restSize - others.reduce((total, { smallest }) => total + smallest, 0);
  const slack = others.reduce((total, { largest }) => total + largest, 0) - restSize;
  if (spare < 0 || (slack < 0 && !table.leftovers)) return null;

  const options: Entry[][] = [];
  options[claim.party] = [claim];
  for (const { party, smallest, largest } of others) {
    const min = table.leftovers ? smallest : Math.max(smallest, largest - slack);
    const sizes = { min, max: Math.min(largest, smallest + spare) };
    const kept = namedBeside(play, party, claim, sizes, effort).filter((entry) =>
      allowed(party, entry),
    );
    if (kept.length === 0) return null;
    options[party] = kept;
  }
  return options;
}

function namedBeside(
  play: Play,
  party: number,
  claim: Entry,
  sizes: BundleSize,
  effort: Effort,
): Entry[] {
  const { itemCount } = play.table;
  const byLookup = subsetCount(itemCount - claim.size, sizes) * LOOKUP_COST;
  const byScan = namedCount(play, party);
  effort.spend(Math.min(byLookup, byScan));
  if (byScan <= byLookup) {
    return entriesOf(play, party).filter(
      ({ packed, size }) =>
        size >= sizes.min && size <= sizes.max && !overlaps(packed, claim.packed),
    );
  }
  const found: Entry[] = [];
  forEachSubset(fullBundle(itemCount) ^ claim.bundle, sizes, (subset) => {
    const entry = namedEntry(play, party, subset);
    if (entry) found.push(entry);
  });
  return found.sort((a, b) => a.rank - b.rank);
}
