import { build } from "./lib/set-up.mjs";

build();
