import { build } from "./lib/set-up.mjs";

build();

// In this process, so that a signal sent to it reaches the server.
process.argv.splice(2, 0, "serve");
await import(new URL("../dist/evenhand.js", import.meta.url).href);
