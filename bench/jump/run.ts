import { envy } from "./envy";
import { hard, largest } from "./hard";
import { quality } from "./quality";
import { speed } from "./speed";

const PARTS = { speed, hard, envy, quality, largest };

// With no flag every part runs. `--speed --hard` runs those two.
const flags = process.argv.slice(2);
const known = Object.keys(PARTS).map((name) => `--${name}`);
const unknown = flags.find((flag) => !known.includes(flag));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}
for (const [name, run] of Object.entries(PARTS)) {
  if (flags.length === 0 || flags.includes(`--${name}`)) run();
}
