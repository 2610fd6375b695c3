import type { AllocationJson } from "@evenhand/protocol";
import type { Session } from "../sessions/session";

/** The allocation that the outcome holds, be it the procedure's own or a way out. */
export function allocationOf({ outcome }: Session): AllocationJson | undefined {
  if (!outcome || outcome.status === "incomplete") return undefined;
  return outcome.status === "none" ? outcome.balanced : outcome;
}

/** The allocation that becomes the division if all parties accept it. */
export function offerOf(session: Session): AllocationJson | undefined {
  const { status, settlement } = session;
  const open = !settlement && (status === "unproven" || status === "finished");
  return open ? allocationOf(session) : undefined;
}
