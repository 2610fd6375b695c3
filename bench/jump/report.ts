export function printTable(
  title: string,
  head: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`## ${title}\n\n${lines.join("\n")}\n`);
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function rounded(value: number): string {
  return value.toFixed(value < 10 ? 1 : 0);
}

export function overBudget(milliseconds: number, seconds: number): string {
  return (milliseconds / (1000 * seconds)).toFixed(2);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** With no flag every part runs. `--speed --hard` runs those two. */
export function runParts(parts: Record<string, () => void>): void {
  const flags = process.argv.slice(2);
  const known = Object.keys(parts).map((name) => `--${name}`);
  const unknown = flags.find((flag) => !known.includes(flag));
  if (unknown) {
    console.error(`There is no part "${unknown}". Choose from: ${known.join(", ")}.`);
    process.exit(2);
  }
  for (const [name, run] of Object.entries(parts)) {
    if (flags.length === 0 || flags.includes(`--${name}`)) run();
  }
}
