import { sizeOf } from "../../model/bundle";
import type { Effort } from "../../model/effort";
import type { Assignment } from "../backtracking/find-allocation";
import type { Option } from "../state/claim-log";
import type { Packed } from "../state/packed";
import type { Play } from "../state/play";
import { improvementOn, improvementSince } from "./improvement";
import type { Dealing } from "./witness";

const UNNAMED = Number.POSITIVE_INFINITY;
const REMEMBERED = 64;

/** One way to hand out the free parts of a dealing. */
interface Trial {
  readonly dealing: Dealing;
  /** For each party that has named no part, in speaking order, the place of its free part. */
  readonly order: number[];
  /** The claims before this position show no improvement. */
  checkedUpTo: number;
}

/** Under `fair` the claims must also show no improvement on a witness. */
export class FairWitness {
  /** Improvements made of claims alone. One of them beats most dealings, whoever gets what is free. */
  private readonly remembered: Assignment[] = [];
  private trial: Trial | null = null;

  /** Takes one step towards a verdict on the partition in hand, which is dealt in this way now. */
  judge(play: Play, dealing: Dealing, effort: Effort): "stands" | "falls" | "undecided" {
    if (this.isBeaten(dealing)) return "falls";
    const trial = this.trialOf(dealing);
    const shares = sharesIn(trial);
    effort.spend(64);
    const improvement =
      trial.checkedUpTo === 0
        ? improvementOn(play, shares, effort)
        : improvementSince(play, shares, trial.checkedUpTo, effort);
    trial.checkedUpTo = improvement ? 0 : play.claimCount;
    if (!improvement) return "stands";
    if (improvement.some(({ rank }) => rank === UNNAMED)) {
      return permute(trial.order) ? "undecided" : "falls";
    }
    if (this.remembered.unshift(improvement) > REMEMBERED) this.remembered.pop();
    return "falls";
  }

  /** To be called before another partition is judged. */
  reset(): void {
    this.trial = null;
  }

  private isBeaten({ best }: Dealing): boolean {
    return this.remembered.some((allocation) =>
      allocation.every(({ rank }, party) => rank <= (best[party]?.rank ?? UNNAMED)),
    );
  }

  /** A partition's dealing changes only when a further party names one of the free parts. */
  private trialOf(dealing: Dealing): Trial {
    if (this.trial?.dealing.free.length !== dealing.free.length) {
      // Empty parts are all alike, so they share one place.
      const order = dealing.free.map((part) => dealing.free.indexOf(part)).sort((a, b) => a - b);
      this.trial = { dealing, order, checkedUpTo: 0 };
    }
    return this.trial;
  }
}

function sharesIn({ dealing: { best, free }, order }: Trial): Assignment {
  let handedOut = 0;
  return best.map((entry) => entry ?? unnamed(free[order[handedOut++] ?? 0] ?? 0));
}

function unnamed(packed: Packed): Option {
  const bundle = BigInt(packed);
  return { bundle, packed, size: sizeOf(bundle), rank: UNNAMED, position: UNNAMED };
}

/** Steps to the next permutation in lexicographic order. False after the last. */
function permute(order: number[]): boolean {
  const pivot = order.findLastIndex((value, place) => value < (order[place + 1] ?? -1));
  if (pivot < 0) return false;
  const [low = 0, ...tail] = order.splice(pivot);
  const higher = Math.min(...tail.filter((value) => value > low));
  order.push(higher, ...tail.with(tail.lastIndexOf(higher), low).reverse());
  return true;
}
