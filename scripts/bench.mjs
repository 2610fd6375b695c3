import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { turbo } from "./lib/set-up.mjs";
import { root, run } from "./lib/shell.mjs";

const all = readdirSync(join(root, "bench")).filter((name) =>
  existsSync(join(root, "bench", name, "run.ts")),
);

// Names come first; from the first flag on, arguments are for the benchmarks.
const args = process.argv.slice(2);
const firstFlag = args.findIndex((arg) => arg.startsWith("-"));
const flags = firstFlag < 0 ? [] : args.splice(firstFlag);

const unknown = args.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${all.join(", ")}.`);
  process.exit(2);
}

turbo("build", "--filter=@evenhand/server");
for (const name of args.length > 0 ? args : all) {
  console.log(`\n# ${name}\n`);
  // Memory is measured after a forced collection.
  run("node", ["--expose-gc", "--import=tsx", `bench/${name}/run.ts`, ...flags]);
}
