import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const MIGRATIONS = join("prisma", "migrations");

/** This module runs from its source and from a bundle, at different depths below the root. */
function findRoot(folder: string): string {
  if (existsSync(join(folder, MIGRATIONS))) return folder;
  if (dirname(folder) === folder) throw new Error(`This installation lacks ${MIGRATIONS}.`);
  return findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

export const paths = {
  command: join(root, "dist", "evenhand.js"),
  worker: join(root, "dist", "worker.js"),
  web: join(root, "dist", "web"),
  fonts: join(root, "dist", "fonts"),
  migrations: join(root, MIGRATIONS),
  manifest: join(root, "package.json"),
} as const;
