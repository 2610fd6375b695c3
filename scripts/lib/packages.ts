import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";

/** What the build reads of a package.json. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
  readonly dependencies?: Readonly<Record<string, string>>;
}

export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export function dependenciesOf(folder: string): string[] {
  return Object.keys(manifestOf(folder).dependencies ?? {});
}

/** The package in an import such as `@noble/hashes/sha2.js`. */
export function packageName(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}

/** The folder in which Node finds a package, for code in the folder `from`. */
export function findPackage(name: string, from: string): string {
  const folder = join(from, "node_modules", name);
  if (existsSync(folder)) return realpathSync(folder);
  if (dirname(from) === from) throw new Error(`${name} is not installed.`);
  return findPackage(name, dirname(from));
}

/** The folders of all that a package depends on, directly or not. */
export function dependencyFolders(folder: string): string[] {
  const found = new Set([folder]);
  for (const from of found) {
    for (const name of dependenciesOf(from)) found.add(findPackage(name, from));
  }
  return [...found].slice(1);
}
