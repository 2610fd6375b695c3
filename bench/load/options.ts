import { parseArgs } from "node:util";

const PARTS = ["busy", "sockets", "rounds"];

export interface Options {
  /** `--parts`: the tables to measure. */
  readonly parts: readonly string[];
  /** `--busy`: the numbers of sessions that claim as fast as they can, in rising order. */
  readonly busy: readonly number[];
  /** `--stretch`: how long each server claims at a time. */
  readonly seconds: number;
  /** `--sessions`: the number of sessions with which memory is measured. */
  readonly sessions: number;
}

export function readOptions(): Options {
  const { values } = parseArgs({
    options: {
      parts: { type: "string", default: PARTS.join() },
      busy: { type: "string", default: "100,1000" },
      stretch: { type: "string", default: "2" },
      sessions: { type: "string", default: "2500" },
    },
    // `npm run bench` hands every flag to every benchmark.
    strict: false,
  });
  const parts = String(values.parts).split(",");
  if (parts.some((part) => !PARTS.includes(part))) {
    throw new Error(`--parts takes some of ${PARTS.join()}.`);
  }
  const busy = String(values.busy)
    .split(",")
    .map((count) => wholeNumber("busy", count))
    .sort((a, b) => a - b);
  // Sessions stay open from one part to the next.
  const open = parts.includes("busy") && parts.includes("sockets") ? Math.max(...busy) : 1;
  return {
    parts,
    busy,
    seconds: wholeNumber("stretch", values.stretch),
    sessions: wholeNumber("sessions", values.sessions, open),
  };
}

function wholeNumber(flag: string, value: unknown, least = 1): number {
  const number = typeof value === "string" ? Number(value) : NaN;
  if (Number.isInteger(number) && number >= least) return number;
  throw new Error(`--${flag} takes a whole number of ${least} or more.`);
}
