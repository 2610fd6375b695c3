import type { Accepted, Invitation, Refusal } from "@evenhand/protocol";
import { acceptInvite } from "@/client/accept-invite";
import { type Reply, request } from "@/client/http";
import { readStored, writeStored } from "@/client/storage";
import { heldTokens, rememberToken } from "@/client/tokens";
import { rememberCommitment } from "./commitment";

/** What an invitation is to this device. */
export type Standing =
  | { readonly is: "open"; readonly invitation: Invitation }
  | { readonly is: "mine"; readonly sessionId: string }
  | { readonly is: "spent" | "invalid" }
  | { readonly is: "unknown"; readonly refusal: Refusal };

type Seat = Pick<Invitation, "sessionId" | "partyId">;

const pressedKey = (invite: string): string => `pressed:${invite.slice(-12)}`;

export function takeSeat(invite: string, invitation: Invitation): Promise<Reply<Accepted>> {
  const { sessionId, partyId, lotteryCommitment } = invitation;
  rememberCommitment(sessionId, lotteryCommitment);
  writeStored(pressedKey(invite), { sessionId, partyId } satisfies Seat);
  return acceptInvite(invite);
}

export async function standingOf(invite: string): Promise<Standing> {
  if (!invite) return { is: "invalid" };
  const pressed = readStored<Seat>(pressedKey(invite));
  const held = pressed && heldTokens(pressed.sessionId).find((t) => t.partyId === pressed.partyId);
  if (pressed && held) {
    rememberToken(pressed.sessionId, held);
    return { is: "mine", sessionId: pressed.sessionId };
  }

  const preview = await request<Invitation>("POST", "/invites/preview", { body: { invite } });
  if (preview.ok) return { is: "open", invitation: preview.value };
  if (preview.code !== "invite-spent" || !pressed) return refused(preview);

  // The button was pressed here and no token came: the answer may have been lost on its way.
  const again = await acceptInvite(invite);
  return again.ok ? { is: "mine", sessionId: pressed.sessionId } : refused(again);
}

function refused(refusal: Refusal): Standing {
  if (refusal.code === "invite-spent") return { is: "spent" };
  if (refusal.code === "not-found" || refusal.code === "invalid") return { is: "invalid" };
  return { is: "unknown", refusal };
}
