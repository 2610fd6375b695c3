import { expect, test } from "vitest";
import { simulate } from "./simulate";

test("sessions come through every kind of fault intact", { timeout: 400_000 }, async () => {
  const tally = await simulate({
    seed: "short",
    servers: 2,
    tables: 8,
    sessions: 10,
    processFaults: 4,
    networkFaults: 30,
    seconds: 240,
  });
  expect(tally.missing()).toEqual([]);
});
