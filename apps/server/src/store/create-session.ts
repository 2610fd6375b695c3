import { randomBytes, randomUUID } from "node:crypto";
import type { Created } from "@evenhand/protocol";
import { chainOn, EMPTY_CHAIN } from "@evenhand/record";
import {
  begin,
  creationEntry,
  creationOf,
  EVENT_FORMAT,
  facilitatorGrant,
  nextDue,
  type SessionDraft,
  seatGrant,
} from "@evenhand/session";
import type { Prisma } from "../platform/database";
import type { Dependencies } from "./dependencies";
import { newId, once } from "./ids";
import { mint } from "./tokens";

/** Stores a session, its first commit and its tokens at once. `alongside` joins that transaction. */
export async function createSession(
  { database: { prisma }, settings }: Dependencies,
  draft: SessionDraft,
  alongside: (sessionId: string) => Prisma.PrismaPromise<unknown>[] = (): never[] => [],
): Promise<Created> {
  const event = creationOf(draft, {
    id: randomUUID(),
    seed: randomBytes(32).toString("hex"),
    saltKey: randomBytes(32).toString("hex"),
    newId,
  });
  const stamp = { version: 1, at: new Date().toISOString(), ...once("facilitator") };
  const session = begin(event, stamp);
  const { id } = session;
  const facilitator = mint(facilitatorGrant(id));
  const invites = session.parties.map((party) => ({
    partyId: party.id,
    ...mint(seatGrant(id, "invitee", party)),
  }));

  await prisma.$transaction([
    prisma.session.create({ data: { id, version: 1, dueAt: nextDue(session, settings) } }),
    prisma.commit.create({
      data: {
        ...stamp,
        // Prisma would take a time in a string for part of the query, and keep a plan for each session.
        at: new Date(stamp.at),
        sessionId: id,
        format: EVENT_FORMAT,
        events: [event] as unknown as Prisma.InputJsonArray,
        fingerprint: chainOn(EMPTY_CHAIN, creationEntry(session, stamp.at)),
      },
    }),
    prisma.token.createMany({ data: [facilitator, ...invites].map(({ row }) => row) }),
    ...alongside(id),
  ]);
  return {
    id,
    facilitatorToken: facilitator.token,
    invites: invites.map(({ partyId, token }) => ({ partyId, invite: token })),
  };
}

/** Stores a draft that `copyOf` made, with copies of its photos. */
export function copySession(dependencies: Dependencies, copy: SessionDraft): Promise<Created> {
  const photoIds = new Map(
    copy.items.flatMap(({ photoId }) => (photoId ? [[photoId, newId()]] : [])),
  );
  const items = copy.items.map((item) => ({
    ...item,
    photoId: item.photoId && photoIds.get(item.photoId),
  }));
  return createSession(dependencies, { ...copy, items }, (sessionId) => [
    dependencies.database.prisma.$executeRaw`
      INSERT INTO photos (id, session_id, large, small)
      SELECT copy.id, ${sessionId}::uuid, large, small
      FROM unnest(${[...photoIds.keys()]}::text[], ${[...photoIds.values()]}::text[])
        AS copy(source, id)
      JOIN photos ON photos.id = copy.source`,
  ]);
}
