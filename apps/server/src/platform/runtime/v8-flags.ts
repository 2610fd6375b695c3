import { setFlagsFromString } from "node:v8";

/** V8 reads both anew whenever it needs them, so they work although it has already started. */
const FLAGS = {
  // Where memory is plentiful, V8 lets the heap grow to four times what is in use before it collects.
  "heap-growing-percent": 40,
  // Optimising Prisma's query compiler takes some 70 MB that the process never gets back, and gains
  // nothing, since Prisma keeps its plans. WebAssembly that runs for longer is still optimised.
  "wasm-tiering-budget": 200_000_000,
} as const;

/** Makes V8 thrifty with memory, in all threads. A flag on Node's own command line prevails. */
export function setV8Flags(): void {
  const given = process.execArgv.map((flag) => flag.replaceAll("_", "-"));
  for (const [name, value] of Object.entries(FLAGS)) {
    if (!given.some((flag) => flag.startsWith(`--${name}`)))
      setFlagsFromString(`--${name}=${value}`);
  }
}
