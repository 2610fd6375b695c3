import { turbo } from "./lib/set-up.mjs";
import { run } from "./lib/shell.mjs";

turbo("typecheck", "--continue");
for (const project of ["scripts", "bench"]) run("tsc", ["--project", project]);
