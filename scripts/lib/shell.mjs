import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * The project's tools are on the PATH, and none of them calls out.
 * @type {NodeJS.ProcessEnv}
 */
export const toolEnv = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  CHECKPOINT_DISABLE: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  TURBO_TELEMETRY_DISABLED: "1",
};

/**
 * On Windows, npm's tools are batch files. Only a shell runs those, and Node quotes nothing for it.
 * @param {string} tool
 * @param {string[]} args
 * @returns {{ command: string, args: string[], shell: boolean }}
 */
export function invocation(tool, args) {
  if (process.platform !== "win32") return { command: tool, args, shell: false };
  const quoted = args.map((arg) =>
    /^[\w@:=./-]+$/.test(arg) ? arg : `"${arg.replace(/(\\*)("|$)/g, "$1$1$2$2")}"`,
  );
  return { command: [tool, ...quoted].join(" "), args: [], shell: true };
}

/**
 * Runs a tool in the root folder. If it fails, this process ends with the same status.
 * @param {string} tool
 * @param {string[]} args
 * @param {NodeJS.WriteStream} [output]
 * @returns {void}
 */
export function run(tool, args, output = process.stdout) {
  const call = invocation(tool, args);
  const { status, error } = spawnSync(call.command, call.args, {
    cwd: root,
    env: toolEnv,
    stdio: ["inherit", output, "inherit"],
    shell: call.shell,
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs a tool in the root folder, and keeps what it prints.
 * @param {string} tool
 * @param {string[]} args
 * @returns {Promise<{ passed: boolean, output: string }>}
 */
export async function capture(tool, args) {
  const call = invocation(tool, args);
  const child = spawn(call.command, call.args, {
    cwd: root,
    env: toolEnv,
    stdio: ["ignore", "pipe", "pipe"],
    shell: call.shell,
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  const [status] = await once(child, "close");
  return { passed: status === 0, output };
}
