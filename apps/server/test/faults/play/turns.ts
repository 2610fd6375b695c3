import type { Bundle } from "@evenhand/engine";
import { bundleJson, type View } from "@evenhand/protocol";
import type { Member, Members } from "../clients/member";
import type { Intent, TurnsPlan } from "./turns-plan";

const isFinished = (view: View) => view.status === "finished";

/** From the start until there is a division. */
export async function takeTurns({ facilitator, parties }: Members, { intents }: TurnsPlan) {
  await Promise.all([
    facilitate(facilitator),
    ...parties.map((party, at) => takePart(party, intents[at])),
  ]);
}

async function facilitate(facilitator: Member) {
  await facilitator.send({ type: "start" });
  if (facilitator.random.oneIn(3)) {
    const claims = facilitator.random.int(0, 6);
    await facilitator.sees((view) => view.claimCount >= claims || isFinished(view));
    const paused = await facilitator.send({ type: "pause" }, ["wrong-status"]);
    if (paused) await facilitator.send({ type: "resume" });
  }
  await facilitator.sees(isFinished);
}

/** Makes the party's list known, and accepts an offer. */
async function takePart(party: Member, intent: Intent) {
  const { items } = await party.sees((view) => view.order);
  const itemIds = items.map(({ id }) => id);
  await recite(party, intent, (bundle) => bundleJson(bundle, itemIds));
  if (intent.points) {
    const sets = intent.points.sets.map((set) => ({
      ...set,
      items: set.items.map((item) => itemIds[item]),
    }));
    await party.send({ type: "points", points: [...intent.points.points], sets }, ["wrong-status"]);
  }

  const { offer } = await party.sees(isFinished);
  if (offer) await party.send({ type: "accept-offer", round: offer.round });
}

async function recite(party: Member, { by, named }: Intent, ids: (bundle: Bundle) => string[]) {
  const { random } = party;
  for (let next = 0; next < named.length; ) {
    const round = String(next + 1);
    // A first queue need not wait for its turn.
    if (by === "hand" || next > 0) {
      const { turn } = await party.sees(
        (view) =>
          isFinished(view) || (view.status === "running" && view.turn?.partyId === party.id),
      );
      if (!turn) return;
      if (turn.round !== round) throw new Error(`Asked for round ${turn.round}, not ${round}.`);
    }

    if (by === "queue") {
      const bundles = named.slice(next, next + random.int(1, 4)).map(ids);
      await party.send({ type: "queue", bundles });
      next += bundles.length;
    } else if (next + 1 < named.length && random.oneIn(4)) {
      const pair = named.slice(next, next + 2);
      const winner = await party.race(round, pair.map(ids));
      // The list is what the party was told it had named.
      if (winner === 1) named.splice(next, 2, ...pair.reverse());
      if (winner >= 0) next++;
    } else if (await party.send({ type: "claim", round, items: ids(named[next]) }, ["paused"])) {
      next++;
    }
  }
}
