import loadHighs from "highs";
import type { Rows } from "./families";

const highs = await loadHighs();

export interface NashResult {
  /** For each party, its items. */
  readonly bundles: number[][];
  readonly milliseconds: number;
  readonly finished: boolean;
}

/**
 * The usual integer program for maximum Nash welfare: each party's logarithm is bounded by the chords
 * between 1 and 2, 3 and 4, and so on, which is exact at whole numbers. Each total is a variable of
 * its own, which keeps those rows short.
 */
function modelOf(rows: Rows): string {
  const gets = (party: number, item: number): string => `x${party}_${item}`;
  const conditions = rows.flatMap((points, party) => {
    const worth = points.map((each, item) => `${each} ${gets(party, item)}`).join(" + ");
    const most = points.reduce((a, b) => a + b, 0);
    const chords = Array.from({ length: Math.ceil(most / 2) }, (_, index) => {
      const from = 2 * index + 1;
      const slope = Math.log(from + 1) - Math.log(from);
      return `w${party} - ${slope} u${party} <= ${Math.log(from) - slope * from}`;
    });
    return [`${worth} - u${party} = 0`, `u${party} >= 1`, ...chords];
  });
  const takers = rows[0].map((_, item) => rows.map((_, party) => gets(party, item)));
  return [
    "Maximize",
    rows.map((_, party) => `w${party}`).join(" + "),
    "Subject To",
    ...conditions,
    ...takers.map((each) => `${each.join(" + ")} = 1`),
    "Binary",
    ...takers.flat(),
    "End",
  ].join("\n");
}

/** Only the solver's own run is timed, with its default tolerances. */
export function maximumNashWelfare(rows: Rows, seconds: number): NashResult {
  return highs.withModel({ format: "lp", data: modelOf(rows) }, (model) => {
    model.options.set({ output_flag: false, time_limit: seconds });
    const start = performance.now();
    model.run();
    const milliseconds = performance.now() - start;
    const { colValue } = model.getSolution();
    const bundles = rows.map((points, party) =>
      [...points.keys()].filter((item) => colValue[model.getColByName(`x${party}_${item}`)] > 0.5),
    );
    const finished = model.getModelStatus() === highs.constants.modelStatus.optimal;
    return { bundles, milliseconds, finished };
  });
}
