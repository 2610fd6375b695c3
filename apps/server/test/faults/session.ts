import assert from "node:assert/strict";
import { randomBytes, randomUUID } from "node:crypto";
import type { Accepted, Created, Division, View } from "@evenhand/protocol";
import type { SessionRecord } from "@evenhand/record";
import { Journal } from "./clients/journal";
import { type Line, request } from "./clients/line";
import { type Access, Member, type Members } from "./clients/member";
import type { Random } from "./harness/random";
import type { World } from "./harness/world";
import { checkAgreement } from "./invariants/agreement";
import { checkBalances } from "./invariants/balances";
import { checkDivision } from "./invariants/division";
import { checkDueOutcome } from "./invariants/due";
import { checkItems, checkPhotos } from "./invariants/items";
import { checkRecord } from "./invariants/record";
import type { Played } from "./invariants/stored";
import { checkClaims, checkTurnsOutcome } from "./invariants/turns";
import { givePoints } from "./play/due";
import { takePhotos } from "./play/photos";
import { type Plan, planSession } from "./play/plan";
import { settle } from "./play/settlement";
import { takeTurns } from "./play/turns";
import { countSigns } from "./signs";

/** Far beyond any outage in a run, so a session in which nothing is accepted for so long is stuck. */
const STUCK_MS = 100_000;

/** Plays one session from its creation to its record, and checks how it ended. */
export async function runSession(world: World, url: string, number: number, random: Random) {
  const plan = planSession(number, random);
  const line: Line = { world, url, session: plan.kind };
  const journal = new Journal();
  const everybody: Member[] = [];
  const tabs = () => everybody.flatMap((member) => member.tabs);
  const name = `Session ${number} (${plan.kind})`;
  let lastVersion = 0;
  const watchdog = setInterval(() => {
    const shown = tabs().map(({ view }) => `${view?.status} ${view?.version}`);
    if (journal.version > lastVersion) lastVersion = journal.version;
    else world.fail(new Error(`${name} is stuck. Its tabs show: ${shown.join(", ")}.`));
  }, STUCK_MS);

  try {
    for (const [at, access] of (await gather(line, plan)).entries()) {
      everybody.push(new Member(line, journal, random.fork(at), access));
    }
    const [facilitator, ...parties] = everybody;
    const members = { facilitator, parties };
    if (plan.kind === "estate") await takePhotos(members);
    await ("intents" in plan ? takeTurns(members, plan) : givePoints(members, plan));
    return await check(plan, members, await settle(members));
  } catch (error) {
    throw new Error(`${name} broke an invariant.`, { cause: error });
  } finally {
    clearInterval(watchdog);
    for (const tab of tabs()) tab.close();
  }
}

/** Creates the session and takes its seats. The facilitator comes first. */
async function gather(line: Line, plan: Plan): Promise<Access[]> {
  const post = (path: string, body: object) =>
    request(line, "creating and joining", `POST ${path}`, { body });
  const { id, facilitatorToken, invites }: Created = await post("/sessions", plan.draft);
  const opened = invites.slice("silent" in plan && plan.silent === "absent" ? 1 : 0);
  const seats: Accepted[] = await Promise.all(
    opened.map(({ invite }) => {
      const contribution = randomBytes(16).toString("hex");
      return post("/invites/accept", { invite, id: randomUUID(), contribution });
    }),
  );
  return [{ sessionId: id, partyId: null, token: facilitatorToken }, ...seats];
}

async function check(plan: Plan, members: Members, closed?: Division): Promise<Played> {
  const { facilitator, parties } = members;
  const { journal, line } = facilitator;
  const views = await checkAgreement([facilitator, ...parties]);
  const view: View = views[0];
  const [record]: [SessionRecord, unknown] = await Promise.all([
    facilitator.request("reading", "GET /record"),
    checkPhotos(parties[0], view),
  ]);
  const { division } = view;
  assert(division, "The session has no division.");
  if (closed) assert.deepEqual(division, closed, "A closed division has changed.");

  checkItems(plan.draft, journal, view);
  if ("intents" in plan) {
    checkTurnsOutcome(plan, view);
    checkClaims(plan, view, record);
  } else {
    checkDueOutcome(journal, views);
    checkBalances(view, division);
  }
  checkDivision(journal, view, division);
  checkRecord(view, record);
  countSigns(line.world.tally, plan, view, record);
  return { journal, view };
}
