import type { Evolvers } from "../sessions/events";
import { emailOf } from "../sessions/session";

export type UpkeepEvent =
  | { type: "deadline-missed" }
  | { type: "expiry-announced"; expiresAt: string }
  | { type: "letters-posted"; keys: readonly string[] }
  /** `partyId` is null for the facilitator. */
  | { type: "mail-stopped"; partyId: string | null };

export const upkeepEvolvers: Evolvers<UpkeepEvent> = {
  "deadline-missed": ({ deadline }) => ({ deadline: deadline && { ...deadline, missed: true } }),
  "expiry-announced": (_, { expiresAt }) => ({ expiresAt }),
  "letters-posted": ({ posted }, { keys }) => ({ posted: new Set([...posted, ...keys]) }),
  "mail-stopped": (session, { partyId }) => {
    const email = emailOf(session, partyId);
    return { stopped: email ? [...session.stopped, email.toLowerCase()] : session.stopped };
  },
};
