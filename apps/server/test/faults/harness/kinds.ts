import { PROCEDURES } from "@evenhand/engine";

// All that a run counts. docs/faults.md explains each kind.

export const PROCESS_FAULTS = [
  "database crashed",
  "server killed",
  "database restarted",
  "server drained",
] as const;

export const NETWORK_FAULTS = [
  "cut before delivery",
  "cut in mid-body",
  "cut before the answer",
  "delivered after the cut",
  "delayed",
] as const;

const CLIENT_FAULTS = ["sent twice", "two tabs raced"] as const;

export const FAULTS = [...PROCESS_FAULTS, ...NETWORK_FAULTS, ...CLIENT_FAULTS];

export const SESSIONS = ["estate", "department", ...PROCEDURES] as const;

export const UPLOADS = ["photo for an item", "photo of a walk"] as const;

export const STEPS = [
  "connecting",
  "creating and joining",
  ...UPLOADS,
  "taking a photo back",
  "editing the list",
  "starting and pausing",
  "claim",
  "queue",
  "points",
  "ratings",
  "points sent again",
  "locking points",
  "setting a deadline",
  "going on",
  "swap",
  "amendment",
  "confirming",
  "objecting",
  "closing",
  "disclosing",
  "reading",
] as const;

/** A run in which one of these never happened has not tested what it is meant to. */
export const SIGNS = [
  "commands accepted",
  "commands refused",
  "messages sent again for want of an answer",
  "messages answered `unavailable`",
  "reconnections",
  "claims by hand",
  "claims from queues",
  "claims by points",
  "jumps",
  "photos served whole",
  "points replaced",
  "defaults given",
  "swaps that took effect",
  "amendments",
  "payments",
  "divisions closed",
] as const;

export type ProcessFault = (typeof PROCESS_FAULTS)[number];
export type NetworkFault = (typeof NETWORK_FAULTS)[number];
export type Fault = (typeof FAULTS)[number];
export type SessionKind = (typeof SESSIONS)[number];
export type Step = (typeof STEPS)[number];
export type Sign = (typeof SIGNS)[number];

export const isUpload = (step: Step | undefined) => UPLOADS.some((upload) => upload === step);
