import type { Created, NewSessionDraft } from "@evenhand/protocol";
import { acceptInvite } from "@/client/accept-invite";
import { type Reply, request } from "@/client/http";
import { rememberInvites } from "@/client/invites";
import { rememberToken } from "@/client/tokens";

/** `ownSeat` is the index of the party that the facilitator is, or -1. */
export async function createSession(
  body: NewSessionDraft,
  ownSeat: number,
): Promise<Reply<Created>> {
  const reply = await request<Created>("POST", "/sessions", { body });
  if (!reply.ok) return reply;
  const { id, invites, facilitatorToken } = reply.value;
  rememberInvites(reply.value);
  const own = invites[ownSeat];
  if (own) {
    // Should this fail, the lobby still offers the seat under "This is me".
    await acceptInvite(own.invite);
    // The session opens with the token remembered last, and inviting comes first.
    rememberToken(id, { token: facilitatorToken });
  }
  return reply;
}
