import { parseArgs } from "node:util";
import { simulate } from "./simulate";
import { FAULTS, SIGNS } from "./tally";

// The long fault simulation. It prints its figures as Markdown, or fails with what broke.

// Only an orderly exit ends the servers and the database too.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

const { seed } = parseArgs({ options: { seed: { type: "string", default: "1" } } }).values;
const began = Date.now();
const tally = await simulate({
  seed,
  servers: 3,
  tables: 16,
  sessions: 300,
  processFaults: 40,
  networkFaults: 1_000,
  seconds: 900,
});

const figure = (count: number) => count.toLocaleString("en");
function table(heading: string, kinds: Parameters<typeof tally.of>) {
  const rows = kinds.map((kind) => `| ${kind} | ${figure(tally.of(kind))} |`);
  return [`| ${heading} | count |`, "| --- | ---: |", ...rows].join("\n");
}

console.log(
  [
    `Seed ${seed}: ${figure(tally.of("sessions"))} sessions came through ${figure(tally.of(...FAULTS))} faults in ${Math.round((Date.now() - began) / 1000)} s.`,
    "No acknowledged command was lost or counted twice, all clients agreed, every outcome was the engine's, and every record verified.",
    table("fault", FAULTS),
    table("under them", [...SIGNS]),
  ].join("\n\n"),
);
