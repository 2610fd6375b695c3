import type { Event } from "../../state/events";
import type { Party, Session } from "../../state/session";
import { waitingFor } from "../../state/waiting";
import { addressFor, recipientGrant } from "./contacts";

// A notice is the letter that tells a party of the time for objections.

/** Mail may always take this long, so that a short time for objections can be kept at all. */
const DELIVERY_MS = 10 * 60_000;

/** Tells one notice from another. A new time, or a new address, calls for a new one. */
export function noticeKey(session: Session, { id }: Party): string | undefined {
  const period = session.settlement?.objectionPeriod;
  const address = addressFor(session, id);
  if (!period || !address) return undefined;
  // After an amendment the same end may be stated again, so the start counts too.
  const { generation } = recipientGrant(session.id, address);
  return `objections ${id} ${period.from} ${period.until} ${generation}`;
}

/**
 * Whether a notice that goes out at this moment leaves a fair chance: half of the stated time.
 * One that goes out after its end never does.
 */
export function isInTime({ from, until }: { from: string; until: string }, at: string): boolean {
  const [start, end] = [Date.parse(from), Date.parse(until)];
  const delay = Date.parse(at) - start;
  return delay < end - start && delay <= Math.max((end - start) / 2, DELIVERY_MS);
}

/** The silent parties that have an address, and to which no notice has gone out in time. */
export function unnotified(session: Session): Party[] {
  if (!session.settlement?.objectionPeriod) return [];
  const silent = waitingFor(session)?.partyIds ?? [];
  return session.parties.filter((party) => {
    const key = noticeKey(session, party);
    return key && silent.includes(party.id) && !session.timelyNotices.includes(key);
  });
}

/** Nothing, unless the letter that went out was a notice that is still in force. */
export function noteSent(session: Session, key: string): Event[] {
  const isNotice = session.parties.some((party) => noticeKey(session, party) === key);
  return isNotice && !session.timelyNotices.includes(key) ? [{ type: "notice-sent", key }] : [];
}
