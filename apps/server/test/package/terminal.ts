import { execFile } from "node:child_process";
import { mkdirSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { paths } from "../../src/platform/config/paths";

export const root = dirname(paths.manifest);

/** What a user's terminal has: nothing of the npm that runs this script, and none of our tools. */
const TERMINAL = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache)$)/.test(name)),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((entry) => !entry.includes("node_modules"))
    .join(delimiter),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

/** Runs a command as a user would, and resolves with its output. */
export async function exec(
  cwd: string,
  [tool, ...args]: readonly [string, ...string[]],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  const { stdout } = await promisify(execFile)(tool, args, { cwd, env: { ...TERMINAL, ...env } });
  return stdout.trim();
}

export function newFolder(parent: string, name: string): string {
  mkdirSync(join(parent, name));
  return join(parent, name);
}
