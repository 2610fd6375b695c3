import { createHash } from "node:crypto";
import { type CommandDraft, photoIdsOf, type View } from "@evenhand/protocol";
import { download } from "../photos/upload";
import { Client } from "../support/client";
import { takeSeat } from "../support/table";

/** A member's token with the fields of its view that are its own, or an invitation not yet opened. */
export type StoredSeat = { token: string; own: Partial<View> } | { invite: string };

/** A command, with the place of its sender among the seats. */
export type Move = [seat: number, command: CommandDraft];

/** One line of a release's sessions.jsonl: a session of its database, as that release showed it. */
export interface StoredSession {
  name: string;
  /** The facilitator's. */
  view: View;
  /** The facilitator comes first. */
  seats: StoredSeat[];
  activity: object[];
  photos: Record<string, string>;
  /** The files that are to be made of it. */
  papers: string[];
  /** For one under way: the commands that end it, and the shares to which they led. */
  ending?: { moves: Move[]; shares?: ReturnType<typeof sharesByName> };
}

/** Lists the sessions of every release that has a sessions.jsonl. */
export const OVERVIEW_KEY = "0a".repeat(32);

/** The hash of each photo in each size, by its path. */
export async function photosOf(client: Client) {
  const paths = photoIdsOf(client.view).flatMap((id) =>
    ["small", "large"].map((size) => `photos/${id}?size=${size}`),
  );
  const hashes: Record<string, string> = {};
  for (const path of paths) {
    const { status, bytes } = await download(client, path);
    if (status !== 200) throw new Error(`${path}: ${bytes}`);
    hashes[path] = createHash("sha256").update(bytes).digest("hex");
  }
  return hashes;
}

/** Plays a session to its end, and gives the facilitator. */
export async function playOn(url: string, seats: StoredSeat[], moves: Move[]) {
  const clients: Client[] = [];
  for (const seat of seats) {
    clients.push(
      await ("invite" in seat ? takeSeat(url, seat.invite) : Client.connect(url, seat.token)),
    );
  }
  for (const [seat, command] of moves) await clients[seat].do(command);
  await clients[0].until((view) => view.division);
  return clients[0];
}

/** An item that joins the list on the way gets a new id each time, so names stand for the ids. */
export function sharesByName({ items, division }: View) {
  const nameOf = (id: string) => items.find((item) => item.id === id)?.name;
  return division?.shares.map((share) => share.items.map(nameOf));
}
