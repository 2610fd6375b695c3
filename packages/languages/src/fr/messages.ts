export { documents } from "./documents";
export { letters } from "./letters";
export * as pages from "./pages";
