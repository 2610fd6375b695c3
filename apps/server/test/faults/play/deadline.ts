import type { Draft, Member } from "../clients/member";

/** States a time that is as near as the faults allow. One that passes on the way is refused. */
export async function stateTime(facilitator: Member, command: (time: string) => Draft) {
  for (let ms = 500; ; ms *= 2) {
    const time = new Date(Date.now() + ms).toISOString();
    if (await facilitator.send(command(time), ["invalid"])) return time;
  }
}
