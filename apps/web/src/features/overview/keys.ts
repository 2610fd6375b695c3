import { request } from "@/client/http";
import { randomHex } from "@/client/random";
import { readStored, sessionKey, storedSessionIds, writeStored } from "@/client/storage";
import { heldTokens } from "@/client/tokens";

/** Keys that arrived by a link, from the facilitator's other devices. */
export const LINKED_KEYS = "overview-linked";
const OWN_KEY = "overview-key";

/**
 * The key that this device made. Its sessions are listed under no other: whoever knows a key can
 * facilitate all that is under it, and a key that came by a link may be anybody's.
 */
export function ownKey(): string {
  const key = readStored<string>(OWN_KEY) ?? randomHex(32);
  writeStored(OWN_KEY, key);
  return key;
}

export function isKey(text: string): boolean {
  return /^[\w-]{43,86}$/.test(text);
}

export function linkKey(key: string): void {
  if (key === ownKey()) return;
  writeStored(LINKED_KEYS, [...new Set([...(readStored<string[]>(LINKED_KEYS) ?? []), key])]);
}

export function facilitatorToken(sessionId: string): string | undefined {
  return heldTokens(sessionId).find(({ role }) => role === "facilitator")?.token;
}

export async function listSession(sessionId: string, token: string): Promise<void> {
  const listed = sessionKey(sessionId, "listed");
  if (readStored(listed)) return;
  const body = { key: ownKey() };
  const reply = await request("POST", `/sessions/${sessionId}/listings`, { token, body });
  if (reply.ok) writeStored(listed, true);
}

export async function listHeldSessions(): Promise<void> {
  for (const sessionId of storedSessionIds()) {
    const token = facilitatorToken(sessionId);
    if (token) await listSession(sessionId, token);
  }
}
