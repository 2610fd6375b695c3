import type { Created, PartyView } from "@evenhand/protocol";
import { sessionKey, writeStored } from "./storage";
import { rememberToken } from "./tokens";

/** The server keeps only hashes, so an invitation can be shown again only from this device. */
export function inviteKey(sessionId: string, party: Pick<PartyView, "id" | "reissues">): string {
  return sessionKey(sessionId, "invite", party.id, party.reissues);
}

/** Keeps a new session's invitations, and its facilitator's token. */
export function rememberInvites({ id, invites, facilitatorToken }: Created): void {
  rememberToken(id, { token: facilitatorToken, role: "facilitator" });
  for (const { partyId, invite } of invites) {
    writeStored(inviteKey(id, { id: partyId, reissues: 0 }), invite);
  }
}
