/** Rounds to three significant digits, which is more than a load test can promise. */
export function figure(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

export function verdict(met: boolean): string {
  return met ? "met" : "**missed**";
}

export function printTable(
  heading: string,
  columns: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const lines = [columns, columns.map(() => "---"), ...rows].map(
    (cells) =>
      `| ${cells.map((cell) => (typeof cell === "number" ? figure(cell) : cell)).join(" | ")} |`,
  );
  console.log(`\n## ${heading}\n\n${lines.join("\n")}\n`);
}
