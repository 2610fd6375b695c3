import { turbo } from "./lib/set-up.mjs";
import { run } from "./lib/shell.mjs";

turbo("typecheck", "--continue");
run("tsc", ["--project", "scripts"]);
