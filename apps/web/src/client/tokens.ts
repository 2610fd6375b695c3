import type { View } from "@evenhand/protocol";
import { readStored, sessionKey, useStored, writeStored } from "./storage";

/** A token on this device. Whose it is becomes known with its first view. */
export interface Held {
  readonly token: string;
  readonly role?: View["you"]["role"];
  readonly partyId?: string;
}

/** The token that was used last comes first. */
export function heldTokens(sessionId: string): Held[] {
  return readStored<Held[]>(sessionKey(sessionId, "tokens")) ?? [];
}

export function useHeldTokens(sessionId: string): Held[] {
  return useStored<Held[]>(sessionKey(sessionId, "tokens"))[0] ?? [];
}

/** Keeps a token in place of any other for the same role and seat. /session/ opens with it next. */
export function rememberToken(sessionId: string, held: Held): void {
  const all = heldTokens(sessionId);
  const merged = { ...all.find(({ token }) => token === held.token), ...held };
  const isReplaced = ({ token, role, partyId }: Held): boolean =>
    token === merged.token || (!!role && role === merged.role && partyId === merged.partyId);
  writeStored(sessionKey(sessionId, "tokens"), [merged, ...all.filter((one) => !isReplaced(one))]);
  chooseForTab(sessionId, held.token);
}

/** Two tabs may show one session in two roles, and each keeps its own over a reload. */
export function chooseForTab(sessionId: string, token: string): void {
  try {
    sessionStorage.setItem(sessionId, token);
  } catch {
    // The tab then opens with the token that was used last.
  }
}

export function tokenForTab(sessionId: string): string | undefined {
  const tokens = heldTokens(sessionId).map(({ token }) => token);
  try {
    return tokens.find((token) => token === sessionStorage.getItem(sessionId)) ?? tokens[0];
  } catch {
    return tokens[0];
  }
}

export function forgetToken(sessionId: string, token: string): void {
  const rest = heldTokens(sessionId).filter((held) => held.token !== token);
  writeStored(sessionKey(sessionId, "tokens"), rest);
}

/** Takes the secret out of the address bar, where it would end up in bookmarks and screenshots. */
export function takeFragment(): string | undefined {
  const secret = location.hash.slice(1);
  if (secret) history.replaceState(history.state, "", location.pathname + location.search);
  return secret || undefined;
}
