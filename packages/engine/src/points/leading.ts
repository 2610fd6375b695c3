import type { Bundle } from "../bundle";
import { at } from "./at";
import { Heap } from "./heap";
import { bundleWithKey, type Choice, choicesOf } from "./key";
import { grow, type Shape } from "./shape";

/** Leaving the best path by another choice, which leads on to `group` with `size` items held. */
interface Detour {
  readonly loss: bigint;
  readonly group: number;
  readonly size: number;
}

/** A bundle whose last detour is `detours[index]`. */
interface Candidate {
  readonly key: bigint;
  readonly detours: readonly Detour[];
  readonly index: number;
}

/**
 * The top of a list, best first. A bundle is a path through the groups, and so the best path with
 * some detours. Each bundle has two successors, as in Eppstein's method for the k shortest paths: it
 * swaps its last detour for the next cheapest, or adds the cheapest one after it.
 */
export class Leading {
  private readonly choices: readonly Choice[][];
  /** By group and size held: the best key that the remaining groups can add, if any is admitted. */
  private readonly best: (bigint | undefined)[][] = [];
  private readonly detours = new Map<number, readonly Detour[]>();
  private readonly candidates = new Heap<Candidate>();
  private readonly listed: Bundle[] = [];

  constructor(private readonly shape: Shape) {
    const { groups, sizes } = shape;
    this.choices = groups.map((group) => choicesOf(shape, group));
    const rows = Array.from({ length: sizes.top + 1 }, (_, size) => size);
    this.best[groups.length] = rows.map((size) => (size >= sizes.min ? 0n : undefined));
    for (let group = groups.length - 1; group >= 0; group--) {
      const bestBySize = new Map(at(this.choices, group).toReversed().map(bySize));
      this.best[group] = rows.map((size) => this.bestKey(group, size, bestBySize.values()));
    }
    const key = at(this.best, 0)[0];
    const start = { loss: 0n, group: 0, size: 0 };
    if (key !== undefined) this.candidates.push({ key, detours: [start], index: 0 });
  }

  at(index: number): Bundle | undefined {
    while (this.listed.length <= index) {
      const next = this.candidates.pop();
      if (!next) break;
      this.listed.push(bundleWithKey(this.shape, next.key));
      const { loss, group, size } = at(next.detours, next.index);
      this.offer(next.key + loss, next.detours, next.index + 1);
      this.offer(next.key, this.detoursFrom(group, size), 0);
    }
    return this.listed[index];
  }

  private offer(key: bigint, detours: readonly Detour[], index: number): void {
    const detour = detours[index];
    if (detour) this.candidates.push({ key: key - detour.loss, detours, index });
  }

  private keyThrough(group: number, size: number, choice: Choice): bigint | undefined {
    const grown = grow(this.shape.sizes, size, choice.size);
    const rest = grown < 0 ? undefined : at(this.best, group + 1)[grown];
    return rest === undefined ? undefined : rest + choice.key;
  }

  private bestKey(group: number, size: number, choices: Iterable<Choice>): bigint | undefined {
    let best: bigint | undefined;
    for (const choice of choices) {
      const key = this.keyThrough(group, size, choice);
      if (key !== undefined && (best === undefined || key > best)) best = key;
    }
    return best;
  }

  /** Every detour from the best path that starts here, cheapest first. */
  private detoursFrom(group: number, size: number): readonly Detour[] {
    const best = at(this.best, group)[size];
    if (best === undefined || group === this.choices.length) return [];
    const id = size * this.choices.length + group;
    const known = this.detours.get(id);
    if (known) return known;

    const here: Detour[] = [];
    let later: readonly Detour[] = [];
    for (const choice of at(this.choices, group)) {
      const key = this.keyThrough(group, size, choice);
      const grown = grow(this.shape.sizes, size, choice.size);
      if (key === best) later = this.detoursFrom(group + 1, grown);
      else if (key !== undefined) here.push({ loss: best - key, group: group + 1, size: grown });
    }
    const detours = later.concat(here).sort((a, b) => (a.loss < b.loss ? -1 : 1));
    this.detours.set(id, detours);
    return detours;
  }
}

function bySize(choice: Choice): [number, Choice] {
  return [choice.size, choice];
}
