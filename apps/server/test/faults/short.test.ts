import { expect, test } from "vitest";
import { FAULTS } from "./harness/kinds";
import { simulate } from "./simulate";

test("sessions come through every kind of fault intact", { timeout: 400_000 }, async () => {
  const tally = await simulate({
    seed: "short",
    servers: 2,
    tables: 10,
    faults: 100,
    thorough: false,
    longestDelayMs: 400,
    seconds: 240,
  });
  expect(tally.of(...FAULTS)).toBeGreaterThanOrEqual(100);
});
