import { LIMITS } from "@evenhand/protocol";

export interface Scaled {
  readonly points: number[];
  /** Whether the points differ from the figures. Tell the party if they do. */
  readonly scaled: boolean;
}

const TOLERANCE = 1e-9;

/**
 * Whole points within the budget, in the proportions of the figures. Equal figures stay equal, a
 * larger one never gets fewer points, and only zero becomes zero.
 */
export function scalePoints(figures: readonly number[]): Scaled {
  const sum = sumOfSizes(figures);
  const exact = exactPoints(figures, sum);
  if (exact) return { points: exact, scaled: exact.some((point, at) => point !== figures[at]) };

  // Rounding up can overshoot the budget by a point for each figure.
  for (let budget: number = LIMITS.points; ; budget--) {
    const points = figures.map(
      (figure) => Math.sign(figure) * Math.max(1, Math.round((Math.abs(figure) / sum) * budget)),
    );
    if (sumOfSizes(points) <= LIMITS.points || budget === 0) return { points, scaled: true };
  }
}

/** Points in exactly these proportions, if any fit: rounding could break a tie between bundles. */
function exactPoints(figures: readonly number[], sum: number): number[] | undefined {
  const factor = [1, 10, 100, 1_000, 10_000].find((power) =>
    figures.every((figure) => isWhole(figure * power)),
  );
  if (factor === undefined) return undefined;
  const whole = figures.map((figure) => Math.round(figure * factor));
  if (sum * factor <= LIMITS.points + TOLERANCE) return whole;
  const common = whole.reduce((divisor, figure) => gcd(divisor, Math.abs(figure)), 0);
  // A power of ten keeps the digits that the party knows.
  const divisor = [10, 100, 1_000, 10_000, common].find(
    (candidate) => common % candidate === 0 && sumOfSizes(whole) / candidate <= LIMITS.points,
  );
  return divisor === undefined ? undefined : whole.map((figure) => figure / divisor);
}

function isWhole(figure: number): boolean {
  return Math.abs(figure - Math.round(figure)) <= TOLERANCE * Math.min(1, Math.abs(figure));
}

function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

function sumOfSizes(figures: readonly number[]): number {
  return figures.reduce((sum, figure) => sum + Math.abs(figure), 0);
}
