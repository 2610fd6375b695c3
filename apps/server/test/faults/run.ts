import { Command, InvalidArgumentError } from "commander";
import { report } from "./report";
import { simulate } from "./simulate";

// The long fault simulation. It prints its figures as Markdown, or fails with what broke.

// Only an orderly exit ends the servers and the database too.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

function whole(text: string) {
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError("It must be a whole number above 0.");
  return Number(text);
}

const options = new Command("npm run faults --")
  .option("--seed <text>", "fixes the sessions' plans", "1")
  .option("--faults <count>", "go on until there were at least this many", whole, 10_000)
  .option("--seconds <count>", "fail if that takes longer than this", whole, 1_800)
  .parse()
  .opts<{ seed: string; faults: number; seconds: number }>();

const began = Date.now();
const tally = await simulate({
  ...options,
  servers: 3,
  tables: 24,
  thorough: true,
  // Longer than a client waits for an answer.
  longestDelayMs: 2_500,
});
console.log(report(tally, options.seed, (Date.now() - began) / 1000));
