import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The project's tools are on the PATH, and none of them calls out. */
export const toolEnv = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  CHECKPOINT_DISABLE: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  TURBO_TELEMETRY_DISABLED: "1",
};

/**
 * Runs a tool in the root folder. If it fails, this process ends with the same status.
 * @param {string} tool
 * @param {string[]} args
 * @param {NodeJS.WriteStream} [output]
 * @returns {void}
 */
export function run(tool, args, output = process.stdout) {
  const { status, error } = spawnSync(tool, args, {
    cwd: root,
    env: toolEnv,
    stdio: ["inherit", output, "inherit"],
    // On Windows, npm's tools are batch files.
    shell: process.platform === "win32",
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
