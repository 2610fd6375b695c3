import type { MessagePort } from "node:worker_threads";
import {
  type Budget,
  checkClaim,
  type DueTable,
  type List,
  type Points,
  solve,
  solveDue,
  type Table,
} from "@evenhand/engine";
import type { Finding } from "@evenhand/session";
import { type ClaimsWanted, type PlayReference, Replicas } from "./replicas";

export type SearchTask = {
  readonly seconds: number;
  /** Takes a `SearchMessage`. */
  readonly main: MessagePort;
} & (
  | { readonly kind: "jump"; readonly table: Table; readonly lists: readonly List[] }
  | { readonly kind: "check"; readonly play: PlayReference }
  | { readonly kind: "due"; readonly table: DueTable; readonly points: readonly Points[] }
);

/** `done` is the search's estimate of how far it is, from 0 to 1. */
export type SearchMessage = { readonly done: number } | ClaimsWanted;

const REPORT_MS = 250;

const replicas = new Replicas();

/** Runs in a worker thread. */
export async function search(task: SearchTask): Promise<Finding> {
  const began = performance.now();
  let reportedAt = began;
  let estimate = 0;
  const budget: Budget<{ readonly done: number }> = {
    expired(): boolean {
      const now = performance.now();
      const spent = (now - began) / (task.seconds * 1000);
      if (now - reportedAt > REPORT_MS) {
        reportedAt = now;
        const message: SearchMessage = { done: Math.min(1, Math.max(estimate, spent)) };
        task.main.postMessage(message);
      }
      return spent >= 1;
    },
    report({ done }): void {
      estimate = done;
    },
  };
  if (task.kind === "due") {
    const due = solveDue(task.table, task.points, budget);
    return { status: due.status, due };
  }
  return task.kind === "jump"
    ? solve(task.table, task.lists, budget)
    : checkClaim(await replicas.playOf(task.play, task.main), budget);
}
