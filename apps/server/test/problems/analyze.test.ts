import { describe, expect, it } from "vitest";
import { runCommand } from "../support/process";
import { file, inCases, study } from "./files";

const example = inCases("paper/example-4.json");

describe("evenhand analyze", () => {
  it("gives sets, conditions, and outcomes whose shares stay in the file's order", async () => {
    const analysis = JSON.parse((await runCommand(["analyze", "--json", example])).stdout);
    expect(analysis.sets.F).toEqual([
      {
        shares: [
          ["b", "d"],
          ["a", "c"],
        ],
        ranks: ["6", "10"],
      },
    ]);
    expect(analysis.conditions[0]).toEqual({ party: "Party 1", MON: true, LC: false });
    expect(analysis.unstoppedMddp).toMatchObject([{ round: "9" }, { round: "10" }]);
    expect(analysis.outcomes).toHaveLength(10);
    expect(analysis.outcomes.at(-1)).toMatchObject({
      procedure: "fair",
      order: ["Party 2", "Party 1"],
      outcome: {
        stoppedBy: "Party 2",
        shares: [{ party: "Party 1", items: ["b", "d"] }, { party: "Party 2" }],
      },
    });
  });

  it("prints tables by default", async () => {
    const { stdout } = await runCommand(["analyze", example]);
    expect(stdout).toMatch(
      /BE \(balanced among the envy-free\): 1\n(.*\n){3}│ c, d +│ a, b +│ 9, 7/,
    );
  });

  it.each([
    ["a large problem", inCases("large/apart-3x93.json"), "too many to analyze"],
    ["part of a ranking", file("study.json", study), 'Party "A": The analysis needs points'],
  ])("refuses %s", async (_, path, cause) => {
    const { status, stderr } = await runCommand(["analyze", path]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });
});
