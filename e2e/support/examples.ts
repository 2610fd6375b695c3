import { readFileSync } from "node:fs";
import type { Problem } from "@evenhand/protocol";

export const PAIRS = { bundleSize: { min: 2, max: 2 } };

/** One of the paper's examples: its items, and each party's list, of pairs alone if asked. */
export function example(number: number, pairsOnly = false) {
  const file = new URL(`../../cases/paper/example-${number}.json`, import.meta.url);
  const { items, parties }: Problem = JSON.parse(readFileSync(file, "utf8"));
  return {
    items: items.map(({ name }) => name),
    lists: parties.map(({ ranking = [] }) =>
      ranking.filter((one) => !pairsOnly || one.length === 2),
    ),
  };
}

export const STUDY = [
  { name: "Writing desk", category: "Study", value: 1200, description: "Walnut, with its key." },
  { name: "Armchair", category: "Study", value: 350 },
  { name: "Blue vase", category: "Hall", value: 80 },
  { name: "Silver spoons", category: "Kitchen", quantity: 12, value: 420 },
];
