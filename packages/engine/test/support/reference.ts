import type { Bundle, Procedure, Table } from "../../src";

/*
 * The definitions read literally, by trying every allocation. It shares no code with the engine.
 * An allocation is an array of bundles in speaking order.
 */

export interface Profile {
  table: Table;
  lists: Bundle[][];
}

export function reference({ table, lists }: Profile) {
  const n = table.partyCount;
  const parties = [...lists.keys()];
  const places = lists.map((list) => new Map(list.map((bundle, at) => [bundle, at + 1])));
  const rank = (party, bundle) => places[party].get(bundle);
  const position = (party, bundle) => (rank(party, bundle) - 1) * n + party;
  const ranks = (allocation) => allocation.map((bundle, party) => rank(party, bundle));
  const positions = (allocation) => allocation.map((bundle, party) => position(party, bundle));
  const completedAt = (allocation) => Math.max(...positions(allocation));

  let dealt = [parties.map(() => 0n)];
  for (let item = 0n; item < table.itemCount; item++) {
    dealt = dealt.flatMap((shares) => [
      ...parties.map((party) => shares.with(party, shares[party] | (1n << item))),
      ...(table.leftovers ? [shares] : []),
    ]);
  }
  const all = dealt.filter((allocation) => ranks(allocation).every(Boolean));

  const dominates = (a, b) =>
    a !== b && parties.every((party) => rank(party, a[party]) <= rank(party, b[party]));
  const isOptimal = (allocation, among = all) => !among.some((a) => dominates(a, allocation));
  const isEnvyFree = (allocation) =>
    parties.every((i) => allocation.every((other) => rank(i, allocation[i]) <= rank(i, other)));

  function marksAllow(allocation) {
    const now = completedAt(allocation);
    if (now < n) return true;
    const claimant = now % n;
    const claim = allocation[claimant];
    const marked = (bundle) => parties.filter((i) => position(i, bundle) <= now).length > 1;
    if (!marked(claim)) return !allocation.some(marked);
    return allocation.every(
      (share, i) => i === claimant || (!marked(share) && rank(i, share) < rank(i, claim)),
    );
  }

  const rules = {
    ddp: () => true,
    iddp: () => true,
    mddp: marksAllow,
    "envy-free": isEnvyFree,
    fair: (allocation) => isEnvyFree(allocation) && isOptimal(allocation),
  };

  function latestFirst(a, b) {
    const [first, second] = [a, b].map((x) => positions(x).sort((p, q) => q - p));
    return first.map((at, index) => at - second[index]).find(Boolean) ?? 0;
  }

  /** The stop and its solutions, the chosen one first; `null` if the rule is never met. */
  function outcome(procedure: Procedure) {
    const allowed = all.filter(rules[procedure]);
    if (allowed.length === 0) return null;
    const stop = Math.min(...allowed.map(completedAt));
    const completed = allowed.filter((allocation) => completedAt(allocation) === stop);
    const solutions = completed.filter((a) => isOptimal(a, completed)).sort(latestFirst);
    return { round: BigInt(Math.floor(stop / n) + 1), stoppedBy: stop % n, solutions };
  }

  /** The IDDP as the paper tells it: restart, and recite the lists again. */
  function iterate() {
    let open = all;
    let staying = parties;
    const parting = [];
    while (staying.length > 0) {
      const doneAt = (allocation) => Math.max(...staying.map((i) => position(i, allocation[i])));
      const stop = Math.min(...open.map(doneAt));
      open = open.filter((allocation) => doneAt(allocation) === stop);
      staying = staying.filter((party) => party !== stop % n);
      parting.push(stop % n);
    }
    return { outcomes: open, parting };
  }

  const worstRank = (allocation) => Math.max(...ranks(allocation));
  const leastWorst = (among) => {
    const least = Math.min(...among.map(worstRank));
    return among.filter((allocation) => worstRank(allocation) === least);
  };
  const optimal = () => all.filter((allocation) => isOptimal(allocation));

  return { all, rank, ranks, rules, isOptimal, isEnvyFree, outcome, iterate, optimal, leastWorst };
}
