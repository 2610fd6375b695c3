import assert from "node:assert/strict";
import { picture, upload } from "../../photos/upload";
import { begin, gather } from "../../support/table";

// The two sessions that every release has stored, since the first.

/** Finished by points, with a photo, a lottery, a gift and a confirmation. */
export async function finishedByPoints(url: string) {
  const table = await gather(url, { rules: { order: "lottery" } });
  const [ann, ben] = table.parties;
  const [itemId] = table.ids("a");
  const photo = await picture(8, 8).png().toBuffer();
  assert.equal((await upload(table.facilitator, itemId, photo)).status, 200);
  await table.facilitator.do({ type: "start" });
  await ann.do({ type: "points", points: [40, 30, 20, 10] });
  await ben.do({ type: "points", points: [10, 20, 30, 40] });
  await table.reach("finished");
  await ann.do({ type: "propose-exchange", moves: [{ itemId, to: ben.id }] });
  await ben.do({ type: "answer-exchange", exchangeId: ann.view.exchanges[0].id, agree: true });
  await ben.do({ type: "confirm", revision: ben.view.division.revision });
  await table.settle();
  return table;
}

/** Waits for Ben, whose claim of c and d will end it. */
export async function waitingForBen(url: string) {
  const table = await begin(url);
  await table.recite([["abcd", "ab"], ["abc"]]);
  return table;
}
