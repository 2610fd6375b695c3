import type { Bundle } from "@evenhand/engine";
import { bundleJson, type View } from "@evenhand/protocol";
import type { Member } from "./member";
import type { Intent } from "./plan";

const isFinished = (view: View) => view.status === "finished";

export async function facilitate(facilitator: Member) {
  await facilitator.send({ type: "start" });
  if (facilitator.random.oneIn(3)) {
    const claims = facilitator.random.int(0, 6);
    await facilitator.sees((view) => view.claimCount >= claims || isFinished(view));
    const paused = await facilitator.send({ type: "pause" }, ["wrong-status"]);
    if (paused) await facilitator.send({ type: "resume" });
  }
  await facilitator.sees(isFinished);
}

/** Makes the party's list known, then accepts, confirms and discloses. */
export async function takePart(party: Member, partyId: string, intent: Intent) {
  const { items } = await party.sees((view) => view.order);
  const itemIds = items.map(({ id }) => id);
  await recite(party, partyId, intent, (bundle) => bundleJson(bundle, itemIds));
  if (intent.points) {
    const sets = intent.points.sets.map((set) => ({
      ...set,
      items: set.items.map((item) => itemIds[item]),
    }));
    await party.send({ type: "points", points: [...intent.points.points], sets }, ["wrong-status"]);
  }

  const { offer } = await party.sees(isFinished);
  if (offer) await party.send({ type: "accept-offer", round: offer.round });
  await party.sees((view) => view.division);
  await party.send({ type: "confirm", revision: 0 });
  await party.send({ type: "disclose" });
}

async function recite(
  party: Member,
  partyId: string,
  { by, named }: Intent,
  ids: (bundle: Bundle) => string[],
) {
  const { random } = party;
  for (let next = 0; next < named.length; ) {
    const round = String(next + 1);
    // A first queue need not wait for its turn.
    if (by === "hand" || next > 0) {
      const { turn } = await party.sees(
        (view) => isFinished(view) || (view.status === "running" && view.turn?.partyId === partyId),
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
