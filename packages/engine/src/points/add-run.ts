/**
 * Adds `sign` times a run of the source to a run of the target, first cell first. Nearly all the
 * time of counting goes here, and four cells a turn take little more than half as long as one.
 */
export function addRun(
  target: Float64Array,
  to: number,
  source: Float64Array,
  from: number,
  length: number,
  sign: number,
): void {
  const end = (to + length) | 0;
  let t = to | 0;
  let s = from | 0;
  for (; t < end - 3; t = (t + 4) | 0, s = (s + 4) | 0) {
    (target[t] as number) += sign * (source[s] as number);
    (target[(t + 1) | 0] as number) += sign * (source[(s + 1) | 0] as number);
    (target[(t + 2) | 0] as number) += sign * (source[(s + 2) | 0] as number);
    (target[(t + 3) | 0] as number) += sign * (source[(s + 3) | 0] as number);
  }
  for (; t < end; t++, s++) (target[t] as number) += sign * (source[s] as number);
}

/** The same, last cell first. */
export function addRunBackwards(
  target: Float64Array,
  to: number,
  source: Float64Array,
  from: number,
  length: number,
  sign: number,
): void {
  for (let k = length - 1; k >= 0; k--) {
    (target[(to + k) | 0] as number) += sign * (source[(from + k) | 0] as number);
  }
}
