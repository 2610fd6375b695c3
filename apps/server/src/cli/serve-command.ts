import { Command } from "commander";
import { InputError } from "../platform/config/input-error";
import { setV8Flags } from "../platform/runtime/v8-flags";
import { stopSignal } from "./stop-signal";

/** A drain that takes longer is stuck, and every acknowledged command is committed anyway. */
const DRAIN_LIMIT_MS = 25_000;

const LISTEN_FAULTS: Record<string, string> = {
  EADDRINUSE: "another program uses that port. Choose another with PORT",
  EACCES: "this user may not use that port. Choose another with PORT",
  EADDRNOTAVAIL: "that is not an address of this machine. Check HOST",
};

export function serveCommand(): Command {
  return new Command("serve")
    .description("run the whole service on one port; settings come from the environment")
    .action(() => serve().finally(exitSoon));
}

/** The Socket.IO adapter, if closed while it is connecting, tries again for ever. */
function exitSoon(): void {
  setTimeout(() => process.exit(), 500).unref();
}

async function serve(): Promise<void> {
  const signalled = stopSignal();

  // Loaded only now, so that the other commands start fast.
  const { readSettings } = await import("../platform/config/settings");
  const settings = readSettings(process.env);
  const { startService } = await import("../start");
  setV8Flags();
  const service = await startService(settings).catch((error: NodeJS.ErrnoException) => {
    const fault = error.syscall === "listen" && LISTEN_FAULTS[error.code ?? ""];
    if (!fault) throw error;
    throw new InputError(`Cannot listen on ${settings.host}:${settings.port}: ${fault}.`);
  });
  console.log(`Evenhand is ready at ${service.url}`);
  if (settings.publicUrl) console.log(`Its links lead to ${settings.publicUrl}`);

  await signalled;
  setTimeout(() => {
    console.error("The server did not drain in time.");
    process.exit(1);
  }, DRAIN_LIMIT_MS).unref();
  await service.stop();
}
