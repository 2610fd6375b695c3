import { FAR } from "../bar";
import { isSingle } from "../problem";
import type { Question } from "../question";
import type { Basis } from "../weights/basis";
import type { Named } from "../whole-list";
import { type Line, lineOf } from "./line";

/** A part of the search, with what is known about every allocation in it that clears the bars. */
export class Node {
  /** The parties whose domains or bounds changed since they were last fitted to their bars. */
  stale = -1;
  /** The parties that clear their bars whatever else they get. */
  content = 0;
  /** The parties whose total cannot equal their bar's, or who win that tie. */
  untied = 0;
  /** The parties that cannot get too many items, and those that cannot get too few. */
  roomy = 0;
  filled = 0;
  /** Rises with every narrowing that a relaxation would notice. */
  changes = 0;
  /** Where the bounds by weights and by prices left off. */
  basis: Basis | null = null;
  prices: Float64Array | null = null;

  private constructor(
    readonly domains: number[],
    /** By party: bounds on its total. */
    readonly floors: number[],
    readonly ceilings: number[],
    readonly lines: Line[],
    /** By party: the named bundles of its bar that it can still get. */
    readonly named: (readonly Named[])[],
  ) {}

  static root({ problem, domains, bars }: Question): Node {
    return new Node(
      domains.slice(),
      problem.parties.map(({ lowest }) => lowest),
      bars.map(() => FAR),
      problem.parties.map((party) => lineOf(party, domains, party.index, "above")),
      bars.map(({ named }) => named),
    );
  }

  copy(): Node {
    const { domains, floors, ceilings, lines, named } = this;
    const copy = new Node(
      domains.slice(),
      floors.slice(),
      ceilings.slice(),
      lines.slice(),
      named.slice(),
    );
    copy.stale = this.stale;
    copy.content = this.content;
    copy.untied = this.untied;
    copy.roomy = this.roomy;
    copy.filled = this.filled;
    copy.prices = this.prices;
    copy.basis = this.basis?.copy() ?? null;
    return copy;
  }

  /** Keeps only these owners for an item. False if none is left. */
  keep(item: number, owners: number): boolean {
    const before = this.domains[item] ?? 0;
    const after = before & owners;
    if (after === before) return true;
    this.domains[item] = after;
    this.stale |= isSingle(after) ? before : before ^ after;
    this.changes++;
    return after !== 0;
  }

  /** Decides an item that is open for this party, which cannot fail. */
  decide(item: number, party: number, gets: boolean): void {
    this.keep(item, gets ? 1 << party : ~(1 << party));
  }

  raiseFloor(party: number, total: number): void {
    if (total <= (this.floors[party] ?? 0)) return;
    this.floors[party] = total;
    this.stale |= 1 << party;
    this.changes++;
  }

  lowerCeiling(party: number, total: number): void {
    if (total >= (this.ceilings[party] ?? 0)) return;
    this.ceilings[party] = total;
    this.stale |= 1 << party;
  }
}
