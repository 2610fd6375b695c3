import { type Random, seeded } from "../../packages/engine/test/points/random";

/** One row of points for each party. */
export type Rows = readonly (readonly number[])[];

export interface Family {
  readonly name: string;
  generate(seed: number): Rows;
}

function uniform(random: Random): number {
  return random.int(1, 2 ** 30) / (2 ** 30 + 1);
}

/** Exponentially distributed: many small things and a few large ones. */
function skewed(random: Random, count: number): number[] {
  return Array.from({ length: count }, () => -Math.log(uniform(random)));
}

/** Each value times a log-normal factor with a spread of about 30%. */
function personal(random: Random, values: readonly number[]): number[] {
  return values.map((value) => {
    const normal =
      Math.sqrt(-2 * Math.log(uniform(random))) * Math.cos(2 * Math.PI * uniform(random));
    return value * Math.exp(0.3 * normal);
  });
}

/** Whole points in proportion to the values, adding up to `points` by largest remainders. */
function toPoints(values: readonly number[], points: number): number[] {
  const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);
  const exact = values.map((value) => (value * points) / sum(values));
  const byRemainder = [...exact.keys()].sort((a, b) => (exact[b] % 1) - (exact[a] % 1));
  const roundedUp = byRemainder.slice(0, points - sum(exact.map(Math.floor)));
  return exact.map((value, item) => Math.floor(value) + Number(roundedUp.includes(item)));
}

const TASTES = {
  same: (_: Random, common: number[]): number[] => common,
  alike: personal,
  apart: (random: Random, common: number[]): number[] => skewed(random, common.length),
};

export function family(
  kind: "goods" | "chores",
  tastes: keyof typeof TASTES,
  partyCount: number,
  itemCount: number,
  points = 1000,
): Family {
  return {
    name: `${kind}, ${tastes}, ${partyCount}x${itemCount}`,
    generate(seed: number): Rows {
      const random = seeded(seed);
      const common = skewed(random, itemCount);
      return Array.from({ length: partyCount }, () =>
        toPoints(TASTES[tastes](random, common), points).map((each) =>
          kind === "goods" ? each : 0 - each,
        ),
      );
    },
  };
}

export const HARD_FAMILIES = [
  family("goods", "same", 5, 50),
  family("goods", "same", 8, 40),
  family("goods", "same", 4, 100),
  family("chores", "alike", 12, 40),
  family("chores", "alike", 30, 60),
  family("chores", "apart", 12, 40),
  family("chores", "apart", 30, 60),
];
