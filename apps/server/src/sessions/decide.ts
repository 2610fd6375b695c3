import { type Command, type CommandType, LIMITS } from "@evenhand/protocol";
import { type Grant, REVOKED, viewerOf } from "../access/grant";
import { claimRules } from "../claims/commands";
import { divisionRules } from "../division/commands";
import { facilitationRules } from "../facilitation/commands";
import { itemRules } from "../lobby/item-commands";
import { tableRules } from "../lobby/table-commands";
import { searchRules } from "../searches/commands";
import { seatRules } from "../seats/commands";
import { sortingRules } from "../sorting/commands";
import { type Context, type Decision, notNow, type Rule, type Rulebook, refuse } from "./decision";
import type { Session } from "./session";

const rulebook: Rulebook<CommandType> = {
  ...tableRules,
  ...itemRules,
  ...seatRules,
  ...sortingRules,
  ...claimRules,
  ...searchRules,
  ...facilitationRules,
  ...divisionRules,
};

/** A session that has used up its changes can still be brought to an end. */
const ENDING: readonly CommandType[] = ["claim", "accept-offer", "confirm", "disclose", "cancel"];

/** What a command does to a session: events, or a refusal. Pure. */
export function decide(
  session: Session,
  grant: Grant,
  command: Command,
  context: Context,
): Decision {
  const viewer = viewerOf(session, grant);
  if (!viewer) return REVOKED;

  const rule = rulebook[command.type] as Rule<Command>;
  const whenPossible = (decision: () => Decision): Decision => {
    if (!rule.when.includes(session.status)) return notNow(session);
    if (session.changes >= LIMITS.changes && !ENDING.includes(command.type)) {
      return refuse("limit", `A session takes at most ${LIMITS.changes} changes.`);
    }
    return decision();
  };

  if (viewer.role === "observer") return refuse("forbidden", "An observer can only watch.");
  if (rule.from === "party") {
    return viewer.role === "party"
      ? whenPossible(() => rule.decide(session, command, viewer.party, context))
      : refuse("forbidden", "Only a party can do that.");
  }
  return viewer.role === "facilitator" || rule.from === "either"
    ? whenPossible(() => rule.decide(session, command, context))
    : refuse("forbidden", "Only the facilitator can do that.");
}
