import type { Option } from "../state/claim-log";
import { type Packed, union } from "../state/packed";

/** The bundles still open to one party, best first. */
export interface Domain {
  readonly party: number;
  readonly options: readonly Option[];
  readonly smallest: number;
  readonly largest: number;
  /** Every item that some option holds. */
  readonly reach: Packed;
}

export function domainOf(party: number, options: readonly Option[]): Domain {
  let smallest = options[0]?.size ?? Number.POSITIVE_INFINITY;
  let largest = 0;
  let reach = options[0]?.packed ?? 0;
  for (const { packed, size } of options) {
    smallest = Math.min(smallest, size);
    largest = Math.max(largest, size);
    reach = union(reach, packed);
  }
  return { party, options, smallest, largest, reach };
}
