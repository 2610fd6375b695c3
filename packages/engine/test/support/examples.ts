import { readFileSync } from "node:fs";
import { bundle, tableOf } from "./profiles";
import type { Profile } from "./reference";

const read = (name: string) =>
  JSON.parse(
    readFileSync(new URL(`../../../../cases/paper/${name}.json`, import.meta.url), "utf8"),
  );

export function example(number: number): Profile {
  const { items, parties } = read(`example-${number}`);
  const lists = parties.map(({ ranking }) => ranking.map((names) => bundle(names.join(""))));
  return { table: tableOf(items.length, parties.length), lists };
}

export const expectedOf = (number: number) => read(`example-${number}.expected`);
