import assert from "node:assert/strict";
import { type Item, type NewSessionDraft, numberedName, type View } from "@evenhand/protocol";
import type { Journal } from "../clients/journal";
import type { Member } from "../clients/member";
import { ROOM } from "../play/photos";
import { picture } from "../play/pictures";

/** The list holds what was drafted and each acknowledged upload once, with the acknowledged values. */
export function checkItems(draft: NewSessionDraft, { uploads, accepted }: Journal, view: View) {
  const numbers = uploads.map((_, at) => numberedName(ROOM, at + 1));
  const names = uploads.map(({ name }) => name);
  assert.deepEqual(names.sort(), numbers.sort(), "An upload took no number of its own, or two.");

  const edits = accepted.flatMap((command) => (command.type === "edit-item" ? command.item : []));
  const walked = uploads
    .filter(({ takenBack }) => !takenBack)
    .map(({ name }) => ({ name, ...edits.findLast((item) => item.name === name) }));
  const lines = (items: Pick<Item, "name" | "value">[]) =>
    items.map(({ name, value }) => `${name}: ${value}`).sort();
  assert.deepEqual(
    lines(view.items),
    lines([...draft.items, ...walked]),
    "An item was lost or doubled.",
  );
}

/** Each acknowledged photo is served whole, in both sizes, and no other item names a photo. */
export async function checkPhotos(member: Member, { items }: View) {
  const { uploads, attachments } = member.journal;
  await Promise.all(
    items.map(async ({ id, name, photoId }) => {
      const sent =
        attachments.find(({ itemId }) => itemId === id) ?? uploads.find((one) => one.name === name);
      assert.equal(!!photoId, !!sent, `${name} has a photo other than as acknowledged.`);
      if (!sent) return;
      const expected = await picture(sent.picture);
      for (const size of ["small", "large"] as const) {
        const served = await member.request("reading", `GET /photos/${photoId}?size=${size}`);
        assert(expected[size].equals(served), `The photo of ${name} is not the one that was sent.`);
      }
      member.line.world.tally.add("photos served whole");
    }),
  );
}
