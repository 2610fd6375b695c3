import { seatsOf } from "@evenhand/ledger";
import type { ListedItem, NewSessionDraft, PartyDraft } from "@evenhand/protocol";
import type { Random } from "../harness/random";

export interface DuePlan {
  draft: NewSessionDraft;
  /** The first party is `absent` and never joins, or is `late` and answers after the deadline. */
  silent?: "absent" | "late";
}

const NAMES = ["Ann", "Ben", "Cleo", "Dan", "Eve"];

/** Values, entitlements and every kind of term. Ben and Cleo have no ceiling, so all can be kept. */
export function planEstate(number: number, random: Random): DuePlan {
  const amount = () => random.int(1, 500_000) / 100;
  const parties = NAMES.slice(0, random.int(3, 4)).map(
    (name, at): PartyDraft => ({
      name,
      weight: random.int(1, 3),
      carried: random.oneIn(3) ? amount() : undefined,
      ceiling: at === 0 && random.oneIn(2) ? amount() : undefined,
    }),
  );
  const items: ListedItem[] = [
    { name: "Ring", value: amount(), only: ["Ben", "Cleo"] },
    { name: "Portrait", value: amount(), group: "Pictures" },
    { name: "Landscape", value: amount(), group: "Pictures" },
    { name: "Clock", value: amount(), holder: random.oneIn(2) ? "Ann" : undefined },
  ];
  const decidedBy = number % 2 === 0 ? "everybody" : "facilitator";
  const settlement = (["payments", "residue", "payments", "none", "payments"] as const)[number % 5];
  const rules = { ...commonRules(random), decidedBy, settlement } as const;
  return {
    draft: { title: "Estate", unit: "EUR", items, parties, rules },
    silent: decidedBy === "facilitator" && random.oneIn(3) ? "late" : undefined,
  };
}

/** Duties with hours, seats and tags. The director's hours may be enough to sit out. */
export function planDepartment(number: number, random: Random): DuePlan {
  const hours = () => random.int(20, 40);
  const parties = NAMES.slice(0, random.int(4, 5)).map(
    (name, at): PartyDraft =>
      at < 2 ? { name, weight: 2, tags: ["tenured"] } : { name, weight: random.int(1, 2) },
  );
  const items: ListedItem[] = [
    { name: "Director", value: random.pick([20, 150]), holder: "Dan" },
    { name: "Exams", value: hours(), onlyTags: ["tenured"] },
    ...seatsOf({ name: "Admissions", value: hours(), seats: 2 }),
    ...["Library", "Website", "Seminar"].map((name) => ({ name, value: hours() })),
  ];
  const rules = {
    ...commonRules(random),
    kind: "chores",
    tolerance: 100,
    decidedBy: "facilitator",
  } as const;
  return {
    draft: { title: "Department", unit: "hours", items, parties, rules },
    silent: (["absent", "late", undefined] as const)[number % 3],
  };
}

function commonRules(random: Random) {
  return {
    procedure: "due",
    order: random.pick(["lottery", "listed"] as const),
    visibility: random.pick(["sealed", "open"] as const),
  } as const;
}
