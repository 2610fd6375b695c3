import { describe, expect, it } from "vitest";
import {
  beginPlay,
  checkClaim,
  claimAt,
  isMarked,
  namedBy,
  namedRank,
  turnOf,
  UNLIMITED,
  withClaim,
} from "../src";
import { bundle, bundles, tableOf } from "./support/profiles";

const after = (claims: string, table = tableOf(3, 2)) =>
  bundles(claims).reduce(withClaim, beginPlay(table));

describe("a play", () => {
  it("takes claims by round, then by speaking order", () => {
    const play = after("abc ab ac");
    expect(turnOf(play)).toEqual({ party: 1, round: 2n });
    expect(claimAt(play, 2)).toEqual({ party: 0, round: 2n, bundle: bundle("ac") });
    expect(namedBy(play, 0)).toEqual(bundles("abc ac"));
    expect(namedRank(play, 0, bundle("ac"))).toBe(2);
    expect(namedRank(play, 1, bundle("ac"))).toBeUndefined();
  });

  it("marks a bundle once a second party names it", () => {
    const play = after("abc ab ac");
    const later = withClaim(play, bundle("ac"));
    expect([play, later].map((each) => isMarked(each, bundle("ac")))).toEqual([false, true]);
  });

  it("stays as it was when it is extended in two ways", () => {
    const play = after("abc abc ab");
    const fits = withClaim(play, bundle("c"));
    expect(checkClaim(fits, UNLIMITED).status).toBe("allocated");
    const clashes = withClaim(play, bundle("b"));
    expect(checkClaim(clashes, UNLIMITED).status).toBe("open");
    expect(checkClaim(withClaim(play, bundle("c")), UNLIMITED)).toMatchObject({ round: 2n });
    expect([play, fits, clashes].map((each) => namedBy(each, 1))).toEqual(
      ["abc", "abc c", "abc b"].map(bundles),
    );
    expect(() => claimAt(play, 3)).toThrow("no claim");
  });

  it("refuses a repeated, foreign or wrongly sized bundle", () => {
    expect(() => after("ab a ab")).toThrow("already named");
    expect(() => after("d")).toThrow("not on the table");
    expect(() => after("a", tableOf(4, 2, { bundleSize: { min: 2, max: 2 } }))).toThrow(
      "admits no",
    );
  });
});
