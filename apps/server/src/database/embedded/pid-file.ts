import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";

/** The port of the PostgreSQL that runs in `folder`, if one does. Clears a dead one's lock. */
export async function runningPort(folder: string): Promise<number | undefined> {
  const file = join(folder, "postmaster.pid");
  const [pid, , , port] = (await readFile(file, "utf8").catch(() => "")).split("\n");
  if (!pid) return undefined;
  if (await mayBePostgres(Number(pid))) return Number(port);
  // PostgreSQL would take a zombie, or a stranger that got the same id, for a live server.
  await rm(file, { force: true });
  return undefined;
}

async function mayBePostgres(pid: number): Promise<boolean> {
  if (process.platform === "linux") {
    const status = await readFile(`/proc/${pid}/stat`, "utf8").catch(() => "");
    return /^\d+ \(postgres\) [^ZX]/.test(status);
  }
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
