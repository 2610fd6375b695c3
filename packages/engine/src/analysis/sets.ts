import type { Ranked } from "./allocations";

export const SET_NAMES = ["P", "BP", "BP*", "BP-", "(BP*)-", "E", "BE", "F"] as const;
export type SetName = (typeof SET_NAMES)[number];

/** The paper's sets, each from its lowest worst rank to its highest. */
export function setsOf(allocations: readonly Ranked[]): Record<SetName, readonly Ranked[]> {
  const optimal = paretoOptimal(allocations).sort(byWorstRank);
  const envyFree = allocations.filter((allocation) => allocation.envyFree).sort(byWorstRank);
  const balanced = leastWorstRank(optimal);
  const profiles = new Map(balanced.map((allocation) => [allocation, profileOf(allocation)]));
  const unbeaten = (beats: (rival: Profile, own: Profile) => boolean): Ranked[] => {
    const rivals = [...profiles.values()];
    return [...profiles]
      .filter(([, own]) => !rivals.some((rival) => beats(rival, own)))
      .map(([allocation]) => allocation);
  };
  return {
    P: optimal,
    BP: balanced,
    "BP*": unbeaten((rival, own) => isWithin(rival.worstOff, own.worstOff)),
    "BP-": unbeaten(
      (rival, own) =>
        isOneParty(own.worstOff) &&
        rival.worstOff === own.worstOff &&
        rival.secondRank < own.secondRank,
    ),
    "(BP*)-": unbeaten(
      (rival, own) =>
        isWithin(rival.worstOff, own.worstOff) ||
        (rival.worstOff === own.worstOff && isWithin(rival.secondWorstOff, own.secondWorstOff)),
    ),
    E: envyFree,
    BE: leastWorstRank(envyFree),
    F: optimal.filter((allocation) => allocation.envyFree),
  };
}

/** The paper's J, J⁻ and r⁻. Sets of parties are bit masks. */
interface Profile {
  readonly worstOff: number;
  readonly secondWorstOff: number;
  readonly secondRank: number;
}

function profileOf(allocation: Ranked): Profile {
  const { ranks } = allocation;
  const worst = worstRank(allocation);
  const secondRank = Math.max(0, ...ranks.filter((rank) => rank < worst));
  const partiesAt = (wanted: number): number =>
    ranks.reduce((mask, rank, party) => (rank === wanted ? mask | (1 << party) : mask), 0);
  return { worstOff: partiesAt(worst), secondWorstOff: partiesAt(secondRank), secondRank };
}

/** A proper subset. */
function isWithin(parties: number, others: number): boolean {
  return parties !== others && (parties & others) === parties;
}

function isOneParty(parties: number): boolean {
  return (parties & (parties - 1)) === 0;
}

/** In order of rank sums, whatever dominates an allocation comes before it. */
function paretoOptimal(allocations: readonly Ranked[]): Ranked[] {
  const sumOf = ({ ranks }: Ranked): number => ranks.reduce((sum, rank) => sum + rank, 0);
  const front: Ranked[] = [];
  for (const allocation of allocations.toSorted((a, b) => sumOf(a) - sumOf(b))) {
    const dominated = front.some(({ ranks }) =>
      ranks.every((rank, party) => rank <= (allocation.ranks[party] ?? 0)),
    );
    if (!dominated) front.push(allocation);
  }
  return front;
}

function leastWorstRank(sorted: readonly Ranked[]): Ranked[] {
  const [first] = sorted;
  return sorted.filter((allocation) => first && byWorstRank(allocation, first) === 0);
}

function byWorstRank(a: Ranked, b: Ranked): number {
  return worstRank(a) - worstRank(b);
}

function worstRank({ ranks }: Ranked): number {
  return Math.max(...ranks);
}
