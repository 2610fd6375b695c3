import { newSessionSchema } from "@evenhand/protocol";
import { begin as beginSession, creationOf, facilitatorGrant } from "@evenhand/session";
import { expect, onTestFinished, test } from "vitest";
import { Audience } from "../../src/live/audience";
import { Presence } from "../../src/live/presence";
import { newId } from "../../src/store/ids";
import { Client } from "../support/client";
import { useService } from "../support/service";
import { begin } from "../support/table";

const service = useService();

const lastUpdate = ({ heard }: Client) => heard.findLast(([name]) => name === "update")?.[1];

test("a claim is acknowledged before its update, which holds little more than the turn", async () => {
  const { parties, everybody, ids, settle } = await begin(service.url);
  const [ann] = parties;
  const before = ann.view.version;
  const claim = { id: crypto.randomUUID(), type: "claim", round: "1", items: ids("abcd") };
  const shownAtAnswer = await new Promise((resolve) =>
    ann.socket.emit("command", claim, () => resolve(ann.view.version)),
  );
  expect(shownAtAnswer).toBe(before);
  await ann.until(({ version }) => version > before);
  await settle();
  for (const client of everybody) {
    const fields = ["claimCount", "status", "turn", "version", "waiting"];
    expect(Object.keys(lastUpdate(client)).sort()).toEqual(fields);
  }
});

test("a queue reaches every tab of its party and nobody else, also after a tab has closed", async () => {
  const { parties, everybody, facilitator, ids, settle } = await begin(service.url);
  const [ann, ben] = parties;
  const closed = await Client.connect(service.url, ben.token);
  const tab = await Client.connect(service.url, ben.token);
  everybody.push(tab);
  closed.socket.close();
  await ben.do({ type: "queue", bundles: [ids("ab")] });
  await settle();
  for (const client of [ben, tab]) expect(client.seat.queue).toEqual([ids("ab")]);
  for (const client of [ann, facilitator]) expect(lastUpdate(client)).not.toHaveProperty("you");
});

/** An audience that is told of made-up versions, since a real check cannot be held half-way. */
function watched() {
  const named = [{ name: "A" }, { name: "B" }];
  const draft = newSessionSchema.parse({ title: "The estate", items: named, parties: named });
  const created = creationOf(draft, { id: "estate", seed: "", saltKey: "", newId });
  const first = beginSession(created, { version: 1, at: new Date().toISOString() });
  const presence = new Presence(
    () => {},
    () => {},
  );
  onTestFinished(() => presence.stop());
  const audience = new Audience(first, presence, console);
  return {
    advance: (version, kind) => audience.advanced({ ...first, version, search: kind && { kind } }),
    /** Gives the versions that a new socket is sent. */
    connect() {
      const versions = [];
      const emit = (_, { version }) => version && versions.push(version);
      audience.add({ emit, handshake: { auth: {} } }, facilitatorGrant(first.id), first);
      return versions;
    },
  };
}

test("versions within a check are shown as one, and its start and end at once", async () => {
  const { advance, connect } = watched();
  const versions = connect();
  for (const version of [2, 3, 4]) advance(version, "check");
  expect(versions).toEqual([1, 2]);
  await expect.poll(() => versions, { timeout: 10_000 }).toEqual([1, 2, 4]);
  advance(5, "check");
  advance(6, null);
  expect(versions).toEqual([1, 2, 4, 6]);
});

test("a socket that was admitted at an earlier version starts at the latest, as do the others", () => {
  const { advance, connect } = watched();
  const early = connect();
  for (const version of [2, 3]) advance(version, "check");
  expect(connect()).toEqual([3]);
  expect(early).toEqual([1, 2, 3]);
});
