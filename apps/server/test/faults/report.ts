import {
  FAULTS,
  NETWORK_FAULTS,
  PROCESS_FAULTS,
  SESSIONS,
  type SessionKind,
  SIGNS,
  STEPS,
  type Step,
  UPLOADS,
} from "./harness/kinds";
import type { Tally } from "./harness/tally";

const figure = (count: number) => count.toLocaleString("en");

function table(headings: readonly string[], rows: [name: string, ...counts: number[]][]) {
  const rule = headings.map((_, at) => (at === 0 ? "---" : "---:"));
  const body = rows.map(([name, ...counts]) => [name, ...counts.map(figure)]);
  return [headings, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** The figures of a run that passed, as Markdown. */
export function report(tally: Tally, seed: string, seconds: number) {
  const sources = ["processes", "network", "clients"];
  const hitsOn = (kind: SessionKind | Step) => {
    const processes = tally.hits(kind, PROCESS_FAULTS);
    const network = tally.hits(kind, NETWORK_FAULTS);
    return [processes, network, tally.hits(kind, FAULTS) - processes - network];
  };
  const [sessions, faults] = [tally.of(...SESSIONS), tally.of(...FAULTS)].map(figure);
  return [
    `With the seed ${seed}, ${sessions} sessions came through ${faults} faults in ${Math.round(seconds)} s, and every invariant held.`,
    table(
      ["fault", "count", ...UPLOADS.map((upload) => `hit a ${upload}`)],
      FAULTS.map((fault) => [
        fault,
        tally.of(fault),
        ...UPLOADS.map((one) => tally.hits(one, [fault])),
      ]),
    ),
    "These are the faults that hit each kind of session and of step, by where they arose.",
    table(
      ["session", "played", ...sources],
      SESSIONS.map((kind) => [kind, tally.of(kind), ...hitsOn(kind)]),
    ),
    table(
      ["step", ...sources],
      STEPS.map((step) => [step, ...hitsOn(step)]),
    ),
    table(
      ["under those faults", "count"],
      SIGNS.map((sign) => [sign, tally.of(sign)]),
    ),
  ].join("\n\n");
}
