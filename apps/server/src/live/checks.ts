import type { Session } from "../sessions/session";
import type { Audience } from "./audience";

const PATIENCE_MS = 3_000;

/**
 * Waits a little for a check that went to a worker. An acknowledgement held back that long lets a
 * program make the next claim at once, as it can after any other check.
 */
export async function checkEnded(audience: Audience, session: Session | undefined): Promise<void> {
  if (session?.search?.kind !== "check") return;
  await new Promise<void>((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      leave();
      resolve();
    };
    const timer = setTimeout(done, PATIENCE_MS);
    const leave = audience.watch(session, {
      advanced: ({ search }) => search?.kind === "check" || done(),
      deleted: done,
    });
  });
}
