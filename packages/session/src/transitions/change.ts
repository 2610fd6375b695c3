import { chainOn } from "@evenhand/record";
import { entriesOf } from "../record/entries";
import type { Context } from "../state/decision";
import type { Commit, Event, Origin } from "../state/events";
import type { Session } from "../state/session";
import { evolve } from "./evolve";
import { procedureFollower } from "./follow";

/** A commit that is ready to be stored, and the session as it will be then. */
export interface Change {
  readonly commit: Commit;
  readonly session: Session;
}

/** Applies a command's events and all that follows from them unasked, such as queued claims. Pure. */
export function changeOf(
  before: Session,
  decided: readonly Event[],
  { commandId, actor }: Origin,
  context: Context,
): Change {
  const stamp = { version: before.version + 1, at: context.now, actor };
  const follow = procedureFollower(context);
  const events: Event[] = [];
  let session: Session = { ...before, version: stamp.version };
  let { fingerprint } = before;

  for (;;) {
    const event = decided[events.length] ?? follow(session, events.at(-1));
    if (!event) break;
    for (const { entry } of entriesOf(session, event, stamp, events.length)) {
      fingerprint = chainOn(fingerprint, entry);
    }
    session = evolve(session, event, stamp);
    events.push(event);
  }
  return {
    commit: { commandId, events, fingerprint, ...stamp },
    session: { ...session, fingerprint },
  };
}
