import { isDeepStrictEqual } from "node:util";
import { Client } from "../../support/client";
import { photosOf, type StoredSeat, type StoredSession } from "../stored-session";
import type { Scene } from "./scene";

/** The scene's session as the server at `url` shows it. Its ending has no shares yet. */
export async function snapshot(url: string, name: string, scene: Scene): Promise<StoredSession> {
  const { everybody, papers = [], moves } = scene;
  const facilitator = await Client.connect(url, (everybody[0] as Client).token);
  const { view } = facilitator;

  async function seatOf(member: Client | string): Promise<StoredSeat> {
    if (typeof member === "string") return { invite: member };
    const fields = Object.entries((await Client.connect(url, member.token)).view);
    const own = fields.filter(([key, value]) => !isDeepStrictEqual(value, view[key]));
    return { token: member.token, own: Object.fromEntries(own) };
  }

  return {
    name,
    view,
    seats: await Promise.all(everybody.map(seatOf)),
    activity: (await facilitator.call("GET /activity")).body.entries,
    photos: await photosOf(facilitator),
    papers,
    ending: moves && { moves },
  };
}
