import { Fault, type Finding, unchecked } from "./finding";
import type { Summary } from "./summary";

export interface Report {
  /** `passed` says that no check failed. The findings say which could be made. */
  readonly verdict: "passed" | "failed" | "unreadable";
  readonly findings: readonly Finding[];
  /** What a record that passed says. */
  readonly summary: Summary | null;
}

/** The report of a verification that `error` ended. Any error but a fault is thrown on. */
export function failure(error: unknown, before: readonly Finding[] = []): Report {
  if (!(error instanceof Fault)) throw error;
  const findings = [...before, error.finding, unchecked("rest")];
  return { verdict: "failed", findings, summary: null };
}
