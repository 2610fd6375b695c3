import { build } from "./lib/set-up.mjs";
import { run } from "./lib/shell.mjs";

build();
run("vitest", ["run"]);
run("playwright", ["test"]);
