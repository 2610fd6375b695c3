// Piscina calls these by name, in worker threads.
export { makeExport } from "../exports/task";
export { search } from "../searches/task";
