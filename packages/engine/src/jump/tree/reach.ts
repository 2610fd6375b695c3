import { isOpenFor } from "../domains";
import type { Node } from "./node";
import type { Outlook } from "./outlook";

/**
 * The most that `sign` times a party's total can be. Decides each open item that would take it below
 * `needed` if it went the other way.
 */
export function reach(node: Node, outlook: Outlook, sign: 1 | -1, needed: number): number {
  const { party, line, base, open, fewest, most } = outlook;
  const { slopes } = line;
  const toll = fewest > 0 || most < open.length ? tollOf(outlook, sign) : 0;
  let best = (sign * base + toll * (toll > 0 ? most : fewest)) | 0;
  let steepest = 0;
  for (let k = 0; k < open.length; k++) {
    const gain = (sign * (slopes[open[k] ?? 0] ?? 0) - toll) | 0;
    if (gain > 0) best += gain;
    steepest = Math.max(steepest, Math.abs(gain));
  }
  const spare = best - needed;
  if (spare < 0 || spare >= steepest) return best;
  for (const item of open) {
    const gain = sign * (slopes[item] ?? 0) - toll;
    if (Math.abs(gain) > spare && isOpenFor(node.domains, item, party.index)) {
      node.decide(item, party.index, gain > 0);
    }
  }
  return best;
}

/** The price of a place in the bundle: the gain of the last item that the size bounds let in. */
function tollOf({ line, open, fewest, most }: Outlook, sign: 1 | -1): number {
  const gains = new Int32Array(open.length);
  for (let k = 0; k < open.length; k++) gains[k] = sign * (line.slopes[open[k] ?? 0] ?? 0);
  gains.sort();
  const lastAllowed = most < open.length ? (gains[open.length - most] ?? 0) : 0;
  if (lastAllowed > 0) return lastAllowed;
  return fewest > 0 ? Math.min(0, gains[open.length - fewest] ?? 0) : 0;
}
