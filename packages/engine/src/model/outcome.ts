import type { Bundle } from "./bundle";

export interface Share {
  readonly bundle: Bundle;
  readonly rank: bigint;
}

/** What is proven about an allocation. `null` means not proven either way. */
export interface Audit {
  readonly paretoOptimal: boolean | null;
  readonly balanced: boolean | null;
}

/** The audit of the IDDP's outcome, which needs no search. */
export const BALANCED: Audit = { paretoOptimal: true, balanced: true };
export const UNAUDITED: Audit = { paretoOptimal: null, balanced: null };

/** An allocation with the claim that completes it. */
export interface Allocation {
  readonly round: bigint;
  readonly stoppedBy: number;
  /** One per party, in speaking order. */
  readonly shares: readonly Share[];
  readonly leftover: Bundle;
  readonly audit: Audit;
}

export interface Allocated extends Allocation {
  readonly status: "allocated";
  /** The chosen solution comes first. */
  readonly solutions: readonly (readonly Bundle[])[];
  readonly moreSolutions: boolean;
  /** The parties from the latest position to the earliest: the order in which the IDDP parts them. */
  readonly parting: readonly number[];
}

/** No allocation meets the rule. The IDDP's outcome on the same lists is the way out. */
export interface None {
  readonly status: "none";
  readonly balanced: Allocation;
}

/** A party's list ran out before the stop. */
export interface Incomplete {
  readonly status: "incomplete";
  readonly party: number;
  readonly round: bigint;
}

/** The budget ran out. `best` meets the size bounds, but perhaps not the stopping rule. */
export interface Unproven {
  readonly status: "unproven";
  readonly best: Allocation;
  /** The earliest round not yet ruled out. */
  readonly bound: bigint;
}

export type Outcome = Allocated | None | Incomplete | Unproven;

export const MAX_SOLUTIONS = 100;
