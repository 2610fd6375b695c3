import assert from "node:assert/strict";
import { NAMES } from "../exports/names";
import { fileOf, pagesOf } from "../exports/read";
import { picture, upload } from "../photos/upload";
import { gather } from "../support/table";

/**
 * Uses each part that an installation could lack. A photo needs sharp's binaries, points make the
 * session jump in the worker's bundle, and the agreement needs the fonts of every script.
 */
export async function playSession(url: string) {
  const page = await (await fetch(url)).text();
  const script = /<script src="([^"]+)"/.exec(page)?.[1];
  assert.ok(script && (await fetch(url + script)).ok, "The web app is not served.");

  const items = [{ name: "a", description: Object.values(NAMES).join(" ") }, ..."bcd"];
  const { facilitator, parties, ids, settle, reach, division } = await gather(url, { items });
  const photo = await upload(facilitator, ids("a")[0], await picture().jpeg().toBuffer());
  assert.equal(photo.status, 200);
  await facilitator.do({ type: "start" });
  await settle();
  await parties[0].do({ type: "points", points: [40, 30, 20, 10] });
  await parties[1].do({ type: "points", points: [10, 20, 30, 40] });
  await reach("finished");
  assert.deepEqual(division(), ["ab", "cd"]);

  const pdf = await fileOf(parties[0], "agreement.pdf");
  assert.ok(pdf.includes(await fileOf(parties[0], `photos/${photo.photoId}?size=small`)));
  const text = (await pagesOf(pdf)).join(" ");
  assert.ok(text.includes(NAMES.korean));
  assert.doesNotMatch(text, /\[U\+/);
}
