import { createHash } from "node:crypto";
import { chainOn, commitmentTo, drawOrder, lotteryCommitment } from "@evenhand/record";
import { expect, test } from "vitest";

// The bytes that docs/record.md specifies, spelt out. Other verifiers and stored records rely on them.

const sha256 = (text: string) => createHash("sha256").update(text).digest("hex");

test("a link hashes the canonical JSON of its entry", () => {
  expect(chainOn("", { type: "accepted", partyId: "Zoë", at: "now" })).toBe(
    sha256('["entry","",{"at":"now","partyId":"Zoë","type":"accepted"}]'),
  );
});

test("commitments hash their kind with the secret", () => {
  expect(lotteryCommitment("s")).toBe(sha256('["seed","s"]'));
  expect(commitmentTo({ type: "claim", items: ["a"], byPoints: false }, "salt")).toBe(
    sha256('["secret","salt",{"byPoints":false,"items":["a"],"type":"claim"}]'),
  );
});

test("the lowest ticket speaks first", () => {
  const parties = [..."abcdef"];
  const ticket = (party: string) => sha256(`["ticket","s",["1","2"],"${party}"]`);
  expect(drawOrder("s", ["2", "1"], parties).map(ticket)).toEqual(parties.map(ticket).sort());
});
