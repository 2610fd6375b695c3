import { dividedItems, type ErrorCode, type View } from "@evenhand/protocol";
import type { Draft, Member, Members } from "../clients/member";
import type { Random } from "../harness/random";
import { stateTime } from "./deadline";
import type { DuePlan } from "./due-plan";

/** The last points are in, or the facilitator has gone on. */
const TOO_LATE: ErrorCode[] = ["points-locked", "wrong-status"];

const isOverdue = (view: View) =>
  view.deadline?.missed || (view.order && view.status !== "running");

/** From the start until there is a division. */
export async function givePoints({ facilitator, parties }: Members, { silent }: DuePlan) {
  await facilitator.send({ type: "start" });
  const late = silent === "late" ? parties[0] : undefined;
  await Promise.all([
    ...parties.filter((party) => party !== late).map(answer),
    silent && stateTime(facilitator, (deadline) => ({ type: "set-deadline", deadline })),
  ]);

  if (silent) {
    await facilitator.sees(isOverdue);
    // A late answer races with the default. Whichever is acknowledged must count.
    await Promise.all([
      facilitator.send({ type: "go-on" }, late ? ["wrong-status"] : []),
      late?.sees().then((view) => late.send(pointsFor(view, late.random), TOO_LATE)),
    ]);
  }
  await facilitator.sees((view) => view.division);
}

/** Gives points, and may think again and lock them. */
async function answer(party: Member) {
  const { random } = party;
  const view = await party.sees();
  await party.send(pointsFor(view, random));
  if (random.oneIn(2)) {
    await party.send(pointsFor(view, random), TOO_LATE, { step: "points sent again" });
  }
  if (random.oneIn(2)) await party.send({ type: "lock-points" });
}

function pointsFor({ items, rules }: View, random: Random): Draft {
  const divided = dividedItems(items);
  if (rules.kind === "chores") {
    const [glad, ratherNot] = random.shuffled(divided.filter(({ group }) => !group));
    return { type: "rate", glad: [glad.id], ratherNot: [ratherNot.id] };
  }
  const pair = random.shuffled(divided.map(({ id }) => id)).slice(0, 2);
  return {
    type: "points",
    points: divided.map(() => random.int(0, 100)),
    sets: random.oneIn(3) ? [{ kind: "together", items: pair, points: random.int(1, 50) }] : [],
  };
}
