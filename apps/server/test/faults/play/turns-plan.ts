import { admits, type Bundle, type Points, type Procedure, type Table } from "@evenhand/engine";
import { type NewSessionDraft, type Rules, tableOf } from "@evenhand/protocol";
import type { Random } from "../harness/random";

/** How a party makes its list known. */
export interface Intent {
  /** All of its list, or the part before its points. */
  named: Bundle[];
  by: "hand" | "queue";
  points: Points | null;
}

export interface TurnsPlan {
  draft: NewSessionDraft;
  rules: Rules;
  table: Table;
  /** As listed. */
  intents: Intent[];
}

/** A session under one of the paper's rules. If it `jumps`, every party ends with points. */
export function planTurns(procedure: Procedure, jumps: boolean, random: Random): TurnsPlan {
  const partyCount = random.int(2, 4);
  const itemCount = random.int(3, 5);
  const rules: Rules = {
    procedure,
    kind: "mixed",
    leftovers: random.oneIn(4),
    bundleSize: random.oneIn(4) ? { max: Math.ceil(itemCount / partyCount) + 1 } : {},
    order: random.pick(["lottery", "listed"]),
    visibility: random.pick(["sealed", "open"]),
  };
  const table = tableOf(rules, itemCount, partyCount);
  const bundles = Array.from({ length: 2 ** itemCount }, (_, bits) => BigInt(bits)).filter(
    (bundle) => admits(table, bundle),
  );

  const intents = Array.from({ length: partyCount }, (): Intent => {
    const by = random.pick(["hand", "queue"] as const);
    const named = random.shuffled(bundles);
    if (!jumps && !random.oneIn(3)) return { by, named, points: null };
    const points = Array.from({ length: itemCount }, () => random.int(-3, 9));
    const pair = { kind: "together", items: [0, 1], points: random.int(1, 9) } as const;
    const sets = random.oneIn(3) ? [pair] : [];
    return { by, named: named.slice(0, random.int(0, 2)), points: { points, sets } };
  });
  const draft = {
    title: "Faults",
    items: numbered(itemCount),
    parties: numbered(partyCount),
    rules,
  };
  return { draft, rules, table, intents };
}

function numbered(length: number) {
  return Array.from({ length }, (_, at) => ({ name: `No. ${at + 1}` }));
}
