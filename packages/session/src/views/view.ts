import { turnOf } from "@evenhand/engine";
import { plainCauseIn } from "@evenhand/ledger";
import type { Contact, Exchange, Excuse, PartyView, Turn, View } from "@evenhand/protocol";
import { isDueOutcome } from "@evenhand/protocol";
import { unnotified } from "../stages/upkeep/notices";
import { giverOf } from "../state/due-run";
import type { Viewer } from "../state/grant";
import { offerOf } from "../state/offer";
import { onTurn, speakerOf } from "../state/run";
import { emailOf, isRefused, type Party, type Session } from "../state/session";
import { waitingFor } from "../state/waiting";
import { divisionOf } from "./division";
import { publicOutcome } from "./outcome";
import { seatView } from "./seat";

/** The part of a view that any member may see. */
export type SharedView = Omit<View, "you" | "exchanges" | "excuses">;

/**
 * What a viewer may see, built by listing what to include. Routes, socket messages, exports and
 * mail all start here or in a neighbouring file; nothing else reads a session for the outside.
 */
export function viewOf(
  session: Session,
  viewer: Viewer,
  shared: SharedView = sharedView(session),
): View {
  const you = ownView(session, viewer);
  const { outcome, rules } = session;
  const seesStanding = you.role === "party" && !you.earlierSealed && isDueOutcome(outcome);
  return {
    you,
    exchanges: session.exchanges.filter((exchange) => maySeeExchange(viewer, exchange)),
    excuses: excusesFor(session, viewer),
    ...shared,
    outcome: seesStanding ? publicOutcome(outcome, rules, you.partyId) : shared.outcome,
    parties:
      viewer.role === "facilitator"
        ? shared.parties.map((party) => Object.assign(contactOf(session, party.id), party))
        : shared.parties,
  };
}

function ownView(session: Session, viewer: Viewer): View["you"] {
  if (viewer.role === "party") return seatView(session, viewer.party);
  if (viewer.role === "observer") return { role: viewer.role };
  const { role, byMail } = viewer;
  const ids = unnotified(session).map(({ id }) => id);
  return {
    role,
    byMail,
    unnotified: ids.length > 0 ? ids : undefined,
    ...contactOf(session, null),
  };
}

function contactOf(session: Session, partyId: string | null): Contact {
  const email = emailOf(session, partyId);
  return { email: email ?? undefined, emailRefused: isRefused(session, email) || undefined };
}

export function sharedView(session: Session): SharedView {
  const { run, dueRun, search, outcome, rules, settlement, status } = session;
  const offer = offerOf(session);
  return {
    id: session.id,
    version: session.version,
    status,
    title: session.title,
    locale: session.locale,
    timeZone: session.timeZone,
    unit: session.unit,
    rules,
    // Items and proposals hold nothing private. Keeping their identity makes updates cheap to find.
    items: session.items as View["items"],
    proposals: session.proposals as View["proposals"],
    parties: session.parties.map((party) => partyView(session, party)),
    order: run?.speakers.map(({ id }) => id) ?? (dueRun && [...dueRun.order]),
    turn: turnIn(session),
    waiting: waitingFor(session),
    claimCount: run?.play.claimCount ?? 0,
    activityCount: session.activity.length,
    search: search && { kind: search.kind, seconds: search.seconds, since: search.since },
    termsCause: status === "lobby" && rules.procedure === "due" ? plainCauseIn(session) : null,
    outcome: outcome && publicOutcome(outcome, rules),
    offer: offer ? { round: offer.round, acceptedBy: [...session.acceptedBy] } : null,
    division: settlement && divisionOf(session, settlement),
    deadline: session.deadline,
    observersAdmitted: session.observers.admitted,
    lotteryCommitment: session.lottery.commitment,
    fingerprint: status === "finished" ? session.fingerprint : null,
    expiresAt: session.expiresAt,
  };
}

function partyView({ run, dueRun }: Session, party: Party): PartyView {
  const { id, name, weight, carried, ceiling, tags, joined, generation } = party;
  const giver = dueRun ? giverOf(dueRun, id) : undefined;
  return {
    id,
    name,
    weight,
    carried,
    ceiling,
    tags,
    joined,
    sitsOut: dueRun && !giver ? true : undefined,
    hasPoints: !!(run ? speakerOf(run, id) : giver)?.points,
    byDefault: giver?.byDefault,
    helper: giver?.helper,
    lockedPoints: giver?.lockedEarly ?? false,
    disclosed: party.disclosed.includes(generation),
    reissues: generation,
  };
}

function turnIn({ status, run }: Session): Turn | null {
  if (!run || (status !== "running" && status !== "paused")) return null;
  return { partyId: onTurn(run).id, round: String(turnOf(run.play).round) };
}

/** A request and its reason may tell of somebody's health, so they stay with those concerned. */
function excusesFor({ excuses }: Session, viewer: Viewer): Excuse[] {
  return excuses.flatMap(({ partyId, itemId, status, reason, generation }) => {
    const own = viewer.role === "party" && viewer.party.id === partyId ? viewer.party : undefined;
    if (viewer.role === "facilitator" || (own && own.generation === generation)) {
      return { partyId, itemId, status, reason };
    }
    return own || status === "granted" ? { partyId, itemId, status } : [];
  });
}

function maySeeExchange(viewer: Viewer, { status, involved }: Exchange): boolean {
  return status === "agreed" || (viewer.role === "party" && involved.includes(viewer.party.id));
}
