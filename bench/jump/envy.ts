import { plainProblem } from "../../packages/engine/test/jump/cases";
import { printTable, rounded } from "./report";
import { casesOf, timedJump } from "./timed";

export function envy(): void {
  for (const folder of ["real", "large"] as const) {
    const lines = casesOf(folder).map(({ name, rows }) => [
      name,
      ...(["envy-free", "fair"] as const).flatMap((procedure) => {
        const { outcome, milliseconds } = timedJump(plainProblem(rows, procedure));
        return [outcome.status, rounded(milliseconds)];
      }),
    ]);
    if (lines.length === 0) continue;
    printTable(
      `The rules against envy: \`${folder}\``,
      ["case", "envy-free", "ms", "fair", "ms"],
      lines,
    );
  }
}
