import { lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";

export const MAX_MEGABYTES = 200;

/** As `du -m` counts. */
export const MEGABYTE = 2 ** 20;
const BLOCK = 512;
const PACKAGE = /\/node_modules\/((?:@[^/]+\/)?[^/]+)\/package\.json$/;
const TOOL =
  /^@?(?:biomejs|esbuild|next|playwright|playwright-core|sparticuz|tsx|turbo|typescript|vitest)(?:\/|$)|^prisma$|^@prisma\/(?:dev|engines|studio-core)$/;

export interface Contents {
  /** Megabytes in the blocks of all files and folders. */
  readonly onDisk: number;
  /** Megabytes in their lengths. */
  readonly apparent: number;
  readonly packages: number;
  /** The packages that only building or testing needs. */
  readonly tools: readonly string[];
}

/** Like `du`, this follows no symbolic link and counts a file with several names once. */
export function contentsOf(folder: string): Contents {
  const paths = pathsIn(folder);
  const entries = new Map(paths.map((path) => lstatSync(path)).map((entry) => [entry.ino, entry]));
  let [blocks, bytes] = [0, 0];
  for (const entry of entries.values()) {
    blocks += entry.blocks;
    bytes += entry.size;
  }
  const packages = paths.flatMap((path) => PACKAGE.exec(path)?.[1] ?? []);
  return {
    onDisk: (blocks * BLOCK) / MEGABYTE,
    apparent: bytes / MEGABYTE,
    packages: packages.length,
    tools: packages.filter((name) => TOOL.test(name)).sort(),
  };
}

function pathsIn(folder: string): string[] {
  const below = readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? pathsIn(join(folder, entry.name)) : join(folder, entry.name),
  );
  return [folder, ...below];
}
