import { install } from "./lib/set-up.mjs";

install();
(await import("tsx/esm/api")).register();
await import("./lib/dev-servers");
