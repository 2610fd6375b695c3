import { readdirSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { Projection, replay, updateBetween, viewOf } from "../src";

/** Logs that releases wrote, with every type of event. */
const fixtures = new URL("fixtures/", import.meta.url);
const commits = readdirSync(fixtures)
  .flatMap((file) => readFileSync(new URL(file, fixtures), "utf8").trim().split("\n"))
  .map((line) => JSON.parse(line));

const asSent = (value) => JSON.parse(JSON.stringify(value));

function viewersOf({ parties }) {
  return new Map([
    ["facilitator", { role: "facilitator" }],
    ["observer", { role: "observer" }],
    ...parties.map((party) => [party.id, { role: "party", party }]),
  ]);
}

test("an update holds the three fixed fields and exactly those that changed in the viewer's view", () => {
  const held = new Map();
  let projection: Projection | undefined;
  let updates = 0;
  for (const commit of commits) {
    const earlier = commit.version > 1 ? projection : undefined;
    if (!earlier) held.clear();
    projection = new Projection(replay(earlier?.session, commit), earlier);
    for (const [key, viewer] of viewersOf(projection.session)) {
      const view = projection.viewOf(viewer);
      const afresh = asSent(viewOf(projection.session, viewer));
      expect(asSent(view)).toEqual(afresh);
      const sent = held.get(key);
      held.set(key, view);
      if (!sent) continue;
      const before = asSent(sent);
      const { version, status, turn } = afresh;
      const changed = Object.entries(afresh).filter(([k, v]) => !isDeepStrictEqual(before[k], v));
      const expected = { version, status, turn, ...Object.fromEntries(changed) };
      expect(asSent(updateBetween(sent, view))).toEqual(expected);
      updates++;
    }
  }
  expect(updates).toBeGreaterThan(commits.length);
});

test.each([
  [{ a: 1 }, { a: 1, b: 2 }],
  [{ a: undefined }, { a: null }],
  [[1], [1, 2]],
  [[], {}],
  [{}, null],
])("%j and %j differ, either way round", (one, other) => {
  expect(updateBetween({ you: one }, { you: other }).you).toBe(other);
  expect(updateBetween({ you: other }, { you: one }).you).toBe(one);
});
