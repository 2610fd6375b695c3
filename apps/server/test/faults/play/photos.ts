import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import type { Member, Members } from "../clients/member";
import { PICTURE_COUNT, picture } from "./pictures";

export const ROOM = "Kitchen";

/**
 * An estate's lobby. Listed items get photos while the facilitator and an heir walk through one
 * room. The heir's proposals are accepted, and what was photographed is given a value.
 */
export async function takePhotos({ facilitator, parties }: Members) {
  const { random } = facilitator;
  const pictures = random.shuffled(Array.from({ length: PICTURE_COUNT }, (_, at) => at));
  const { items } = await facilitator.sees();
  const listed = random.shuffled(items).slice(0, random.int(1, 3));
  const [own, proposed] = [random.int(1, 3), random.int(1, 2)];
  await Promise.all([
    ...listed.map(({ id }) => attach(facilitator, id, pictures.splice(0, 1)[0])),
    walk(facilitator, pictures.splice(0, own)),
    walk(parties[1], pictures.splice(0, proposed)),
    takeBack(random.pick([facilitator, parties[2]]), pictures[0]),
  ]);

  const { proposals } = await facilitator.request("reading", "GET ");
  const proposalIds = proposals.map(({ id }) => id);
  await facilitator.send({ type: "answer-proposals", proposalIds, accept: true });
  const walked = (await facilitator.sees()).items.filter(({ category }) => category === ROOM);
  await Promise.all(
    walked.map(({ id: itemId, name, category }) => {
      const item = { name, category, value: random.int(1, 50_000) / 100 };
      return facilitator.send({ type: "edit-item", itemId, item });
    }),
  );
}

async function attach(facilitator: Member, itemId: string, number: number) {
  const step = "photo for an item";
  const { sent: body } = await picture(number);
  const answers = await facilitator.perhapsTwice(step, () =>
    facilitator.request(step, `PUT /items/${itemId}/photo`, { body }),
  );
  const photoIds = answers.map(({ photoId }) => photoId);
  facilitator.journal.attachments.push({ itemId, picture: number, photoIds });
}

async function walk(member: Member, pictures: number[]) {
  for (const number of pictures) {
    const uploadId = randomUUID();
    const [made, again = made] = await member.perhapsTwice("photo of a walk", () =>
      upload(member, uploadId, number),
    );
    assert.deepEqual(again, made, "A repeated upload got another answer.");
    member.journal.uploads.push({ uploadId, name: made.name, picture: number, takenBack: false });
  }
}

/** Takes a photo back while it is on its way, or after it has arrived. */
async function takeBack(member: Member, number: number) {
  const uploadId = randomUUID();
  const sending = upload(member, uploadId, number, 409);
  const wait = member.random.oneIn(2) ? sending : member.line.world.sleep(member.random.int(0, 60));
  const [made] = await Promise.all([
    sending,
    wait.then(() => member.request("taking a photo back", `DELETE /uploads/${uploadId}`)),
  ]);
  if (made) {
    member.journal.uploads.push({ uploadId, name: made.name, picture: number, takenBack: true });
  }
}

async function upload(member: Member, uploadId: string, number: number, refusal?: number) {
  const { sent: body } = await picture(number);
  const route = `PUT /uploads/${uploadId}?room=${ROOM}`;
  return member.request("photo of a walk", route, { body, refusal });
}
