// Piscina calls these by name, in worker threads.
export { search } from "../searches/task";
