import assert from "node:assert/strict";
import type { View } from "@evenhand/protocol";
import type { Member } from "../clients/member";

/**
 * Every tab comes to show what a server says afresh, and all agree on what is not private.
 * Gives each member's view.
 */
export async function checkAgreement(members: readonly Member[]): Promise<View[]> {
  const acknowledged = members[0].journal.version;
  const fresh: View[] = await Promise.all(members.map((one) => one.request("reading", "GET ")));
  const versions = fresh.map(({ version }) => version);
  assert(Math.min(...versions) >= acknowledged, "A server is behind what was acknowledged.");

  const last = Math.max(...versions);
  const shown = await Promise.all(
    members.map(({ tabs }) =>
      Promise.all(tabs.map((tab) => tab.until((view) => view.version >= last))),
    ),
  );
  // A server may still have been attending to a deadline.
  if ([...fresh, ...shown.flat()].some(({ version }) => version !== last)) {
    return checkAgreement(members);
  }
  for (const [at, view] of fresh.entries()) {
    assert.deepEqual(shown[at], [view, view], "A tab shows something else than a fresh request.");
    assert.deepEqual(shared(view), shared(fresh[0]), "The clients disagree.");
  }
  return fresh;
}

function shared({ you: _own, exchanges, ...rest }: View) {
  const agreed = exchanges.filter(({ status }) => status === "agreed");
  const withoutStandings = (key: string, value: unknown) =>
    key === "standing" ? undefined : value;
  return JSON.parse(JSON.stringify({ ...rest, agreed }, withoutStandings));
}
