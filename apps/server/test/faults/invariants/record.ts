import assert from "node:assert/strict";
import { UNLIMITED } from "@evenhand/engine";
import type { View } from "@evenhand/protocol";
import { type SessionRecord, verify } from "@evenhand/record";

/** The record ends in the fingerprint that the clients show, and passes with all recomputed. */
export function checkRecord({ fingerprint }: View, record: SessionRecord) {
  assert.equal(record.fingerprint, fingerprint, "The record has another fingerprint.");
  const report = verify(record, { fingerprint: record.fingerprint, budget: UNLIMITED });
  assert(
    report.verdict === "passed" && report.findings.some(({ code }) => code === "recomputed"),
    `The record does not verify: ${JSON.stringify(report.findings)}`,
  );
}
