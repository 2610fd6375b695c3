import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { exec, newFolder, root } from "./terminal";

export interface Installation {
  /** Holds the installation and nothing else. */
  readonly folder: string;
  readonly command: string;
}

/** The path of a new tarball. Packing also builds the checkout. */
export async function pack(scratch: string): Promise<string> {
  const target = newFolder(scratch, "packed");
  await exec(root, ["npm", "pack", "--loglevel=warn", "--pack-destination", target]);
  return join(target, ...readdirSync(target));
}

export function installTarball(scratch: string, tarball: string): Promise<Installation> {
  return install(newFolder(scratch, "tarball"), tarball);
}

/** npm clones, installs the tools and builds. Turbo takes unchanged parts from the checkout's cache. */
export async function installFromGit(scratch: string): Promise<Installation> {
  const url = await snapshot(newFolder(scratch, "repository"));
  // Worktrees share the cache of the main one.
  const gitFolder = await exec(root, ["git", "rev-parse", "--git-common-dir"]);
  const cache = resolve(root, gitFolder, "../.turbo/cache");
  return install(newFolder(scratch, "git"), url, {
    TURBO_CACHE_DIR: cache,
    TURBO_CACHE: "local:r",
  });
}

async function install(project: string, source: string, env = {}): Promise<Installation> {
  writeFileSync(join(project, "package.json"), "{}");
  await exec(project, ["npm", "install", source], env);
  const folder = join(project, "node_modules");
  return { folder, command: join(folder, ".bin/evenhand") };
}

/** The URL of a repository of the files as they are now, committed or not. */
async function snapshot(repository: string): Promise<string> {
  const which = ["--cached", "--others", "--exclude-standard"];
  for (const file of (await exec(root, ["git", "ls-files", "-z", ...which])).split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
  }
  const author = ["-c", "user.name=Evenhand", "-c", "user.email=evenhand@localhost"];
  await exec(repository, ["git", "init", "--quiet"]);
  await exec(repository, ["git", "add", "."]);
  await exec(repository, ["git", ...author, "commit", "--quiet", "--no-gpg-sign", "-mSnapshot"]);
  return `git+${pathToFileURL(repository)}`;
}
