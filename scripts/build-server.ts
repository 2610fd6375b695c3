import { bundleServer } from "./lib/bundle-server";

await bundleServer();
