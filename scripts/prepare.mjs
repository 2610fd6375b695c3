import { realpathSync } from "node:fs";
import { build } from "./lib/set-up.mjs";
import { root } from "./lib/shell.mjs";

// npm also runs `prepare` after each install in the checkout, where a build is not wanted.
const { npm_command: command, npm_config_local_prefix: project = root } = process.env;
const isPacked = command === "pack" || command === "publish";
const isDependency = realpathSync(project) !== realpathSync(root);

if (isPacked || isDependency) build();
