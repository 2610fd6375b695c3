import { expect, test, vi } from "vitest";
import { UNLIMITED } from "../../src/budget";
import { jump } from "../../src/jump/jump";
import { lineUp } from "../../src/jump/line-up";
import { ranksBySubsets } from "./reference";
import { mediumProblem } from "./tables";

vi.mock("../../src/jump/line-up");

const NOBODY = { packing: 0, weights: 0, auction: 0, mixing: 0, trading: 0 };

// In a race, a quick search would hide the faults of a slow one.
test("each search is exact when it runs alone", () => {
  for (let seed = 0; seed < 50; seed++) {
    const { table, lists } = mediumProblem(seed);
    const expected = ranksBySubsets(table, lists);
    for (const search of ["packing", "weights", "auction", "mixing"]) {
      vi.mocked(lineUp).mockReturnValue({ ...NOBODY, [search]: 1 });
      const outcome = jump(table, lists, UNLIMITED);
      const ranks = outcome.status === "allocated" && outcome.shares.map(({ rank }) => rank);
      expect(ranks, `${search}, seed ${seed}`).toEqual(expected);
    }
  }
  expect(vi.mocked(lineUp).mock.calls.length).toBeGreaterThan(400);
}, 120_000);
