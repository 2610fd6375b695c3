export { creationEntry } from "./record/entries";
export { checkNewSession } from "./stages/lobby/checks";
export { copyOf } from "./stages/lobby/copy";
export { creationOf, type SessionDraft } from "./stages/lobby/creation";
export {
  addPhotographed,
  type NewPhoto,
  type Photographed,
  photographedIn,
  removePhotographed,
  setPhoto,
} from "./stages/lobby/photos";
export { conclude, type Finding } from "./stages/searches/commands";
export { INVITE_SPENT, invitedParty, join, joinCommandId } from "./stages/seats/commands";
export { addressFor, noteAnswer, recipientGrant, stopMail } from "./stages/upkeep/contacts";
export { type Letter, lettersCalledFor, lettersOwed } from "./stages/upkeep/letters";
export { noteSent } from "./stages/upkeep/notices";
export { nextDue, timedEvents } from "./stages/upkeep/schedule";
export {
  type Context,
  type Decision,
  isRefusal,
  NO_SESSION,
  notNow,
  ONLY_WATCHING,
  refuse,
  UNKNOWN_PARTY,
} from "./state/decision";
export { allPoints } from "./state/due-run";
export {
  type Commit,
  type Created,
  EVENT_FORMAT,
  type Event,
  OPERATOR,
  type Origin,
  SYSTEM,
} from "./state/events";
export {
  actorOf,
  facilitatorGrant,
  type Grant,
  mailedGrant,
  REVOKED,
  seatGrant,
  seatOf,
  type Viewer,
  viewerOf,
} from "./state/grant";
export { listOf, runOf } from "./state/run";
export { findParty, roomKey, type Search, type Session } from "./state/session";
export { type Change, changeOf } from "./transitions/change";
export { decide } from "./transitions/decide";
export { begin, replay } from "./transitions/evolve";
export { activityPage, claimPage } from "./views/history";
export { invitationTo } from "./views/invitation";
export { publicOutcome } from "./views/outcome";
export { overviewOf } from "./views/overview";
export { recordText } from "./views/record";
export { Projection, updateBetween } from "./views/update";
export { viewOf } from "./views/view";
