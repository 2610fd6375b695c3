import { expect, test, vi } from "vitest";
import { UNLIMITED } from "../../src";
import { jump } from "../../src/jump/jump";
import { schedule } from "../../src/search/portfolio/schedule";
import { ranksBySubsets } from "./reference";
import { mediumProblem } from "./tables";

vi.mock("../../src/search/portfolio/schedule");

const NOBODY = { enumeration: 0, packing: 0, surrogate: 0, subgradient: 0, columns: 0, local: 0 };

// In the portfolio, a quick search would hide the faults of a slow one.
test("each search is exact when it runs alone", () => {
  for (let seed = 0; seed < 50; seed++) {
    const { table, lists } = mediumProblem(seed);
    const expected = ranksBySubsets(table, lists);
    for (const search of Object.keys(NOBODY).slice(0, 5)) {
      vi.mocked(schedule).mockReturnValue({ ...NOBODY, [search]: 1 });
      const outcome = jump(table, lists, UNLIMITED);
      const ranks = outcome.status === "allocated" && outcome.shares.map(({ rank }) => rank);
      expect(ranks, `${search}, seed ${seed}`).toEqual(expected);
    }
  }
  expect(vi.mocked(schedule).mock.calls.length).toBeGreaterThan(400);
}, 120_000);
