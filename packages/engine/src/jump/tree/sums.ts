/** The sums that some of the added slopes can make, as a row of bits. */
export class Sums {
  private words = new Int32Array(64);
  /** If false, every whole number between the extremes counts as a sum. */
  private precise = false;
  private lowest = 0;
  private span = 0;

  get work(): number {
    return this.precise ? this.span >> 6 : 0;
  }

  reset(precise: boolean, span: number): void {
    this.precise = precise;
    this.lowest = 0;
    this.span = 0;
    if (!precise) return;
    const length = (span >> 5) + 2;
    if (length > this.words.length) this.words = new Int32Array(length);
    this.words.fill(0, 0, length);
    this.words[0] = 1;
  }

  add(slope: number): void {
    const step = Math.abs(slope);
    if (slope < 0) this.lowest += slope;
    this.span += step;
    if (!this.precise || step === 0) return;
    const { words } = this;
    const whole = step >> 5;
    const part = step & 31;
    for (let word = this.span >> 5; word > whole; word--) {
      const carried = ((words[word - whole - 1] ?? 0) >>> 1) >>> (31 - part);
      words[word] = (words[word] ?? 0) | ((words[word - whole] ?? 0) << part) | carried;
    }
    words[whole] = (words[whole] ?? 0) | ((words[0] ?? 0) << part);
  }

  has(sum: number): boolean {
    const bit = sum - this.lowest;
    if (bit < 0 || bit > this.span) return false;
    return !this.precise || (((this.words[bit >> 5] ?? 0) >>> (bit & 31)) & 1) === 1;
  }

  /** The least sum from `sum` on, or `sum` itself if there is none. */
  atLeast(sum: number): number {
    let found = Math.max(sum, this.lowest);
    while (found < this.lowest + this.span && !this.has(found)) found++;
    return found;
  }
}
