import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { root } from "./lib/shell.mjs";

// Biome finds cycles between files. This checks the direction of imports between workspaces.

const SPECIFIER = /(?:^(?:import|export)\b[^;"=]*\bfrom |^import |\bimport\()"([^"]+)"/gm;
const IMPURE = /\b(?:Date\.now|new Date|Math\.random|performance\.now|setTimeout|console\.\w+)\(/;

function read(path: string): string {
  return readFileSync(posix.join(root, path), "utf8");
}

function list(folder: string, recursive: boolean): string[] {
  return readdirSync(posix.join(root, folder), { recursive, encoding: "utf8" }).map((name) =>
    posix.join(folder, name.replaceAll("\\", "/")),
  );
}

function dependencies(workspace: string): string[] {
  return Object.keys(JSON.parse(read(`${workspace}/package.json`)).dependencies ?? {});
}

function fault(workspace: string, file: string, specifier: string): string | undefined {
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(file), specifier);
    const isExample = target.startsWith("cases/");
    return target.startsWith(`${workspace}/`) || isExample ? undefined : "leaves its workspace";
  }
  if (specifier.startsWith("@/") && workspace === "apps/web") return undefined;
  if (workspace === "packages/engine") return "the engine imports nothing";
  if (isBuiltin(specifier)) {
    return workspace === "apps/server" ? undefined : "this code also runs in the browser";
  }
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  if (name.startsWith("@evenhand/")) {
    if (list("apps", false).includes(name.replace("@evenhand", "apps"))) return "is an app";
    return dependencies(workspace).includes(name) ? undefined : "is not in its package.json";
  }
  // Whatever the server's bundle may import must come with the installed package.
  const declared = [
    ...dependencies("."),
    ...(workspace === "apps/web" ? dependencies(workspace) : []),
  ];
  return declared.includes(name) ? undefined : "is not among the dependencies";
}

const faults: string[] = [];
let imports = 0;
for (const workspace of [...list("apps", false), ...list("packages", false)]) {
  for (const file of list(`${workspace}/src`, true)) {
    if (!/\.tsx?$/.test(file) || file.includes("/generated/")) continue;
    const source = read(file);
    for (const [, specifier = ""] of source.matchAll(SPECIFIER)) {
      imports++;
      const reason = fault(workspace, file, specifier);
      if (reason) faults.push(`${file}: "${specifier}": ${reason}`);
    }
    if (workspace === "packages/engine" && IMPURE.test(source)) {
      faults.push(`${file}: the engine has no clock, output or randomness of its own`);
    }
  }
}

console.log(faults.join("\n") || `All ${imports} imports point the right way.`);
process.exitCode = faults.length > 0 ? 1 : 0;
