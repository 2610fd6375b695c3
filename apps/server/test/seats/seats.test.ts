import { expect, test } from "vitest";
import { Client, call } from "../support/client";
import { query } from "../support/database";
import { useService } from "../support/service";
import { begin, create, gather, takeSeat } from "../support/table";

const service = useService();
const accept = (body: object) => call(service.url, "POST /invites/accept", undefined, body);

test("an invitation is spent by accepting it, not by looking at it", async () => {
  const { id, invites } = await create(service.url);
  const { invite, partyId } = invites[0];
  const preview = () => call(service.url, "POST /invites/preview", undefined, { invite });
  expect((await preview()).body).toMatchObject({ title: "The estate", partyName: "Ann" });

  const answers = await Promise.all([accept({ invite }), accept({ invite }), accept({ invite })]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 410, 410]);
  expect(answers.find(({ status }) => status === 200).body).toEqual({
    sessionId: id,
    partyId,
    token: expect.any(String),
  });
  expect((await preview()).body.code).toBe("invite-spent");
});

test("a device whose answer was lost can ask again, and nobody else can", async () => {
  const { invites } = await create(service.url);
  const request = { invite: invites[0].invite, id: crypto.randomUUID() };
  await accept(request);
  const ann = await Client.connect(service.url, (await accept(request)).body.token);
  expect(ann.view.version).toBe(2);

  const id = crypto.randomUUID();
  await ann.send({ id, type: "keep" });
  expect((await accept({ ...request, id })).status).toBe(410);
});

test("the database holds no token", async () => {
  const table = await gather(service.url);
  const stored = JSON.stringify(await query(service.databaseUrl, "SELECT * FROM tokens, commits"));
  expect(stored).toContain(table.id);
  for (const token of [...table.everybody.map((c) => c.token), table.invites[0].invite]) {
    expect(stored).not.toContain(token);
  }
});

test("a seat issued anew stops its token at once, and everybody sees it", async () => {
  const table = await begin(service.url);
  const [lost, ben] = table.parties;
  const ann = await table.reseat(lost);
  expect(await lost.hears("dismissed")).toEqual({ reason: "revoked" });
  expect((await lost.call("GET ")).status).toBe(401);
  await expect(Client.connect(service.url, lost.token)).rejects.toMatchObject({
    code: "unauthorized",
  });
  await table.settle();
  expect(ben.view.parties[0]).toMatchObject({ reissues: 1, joined: true });
  expect((await ben.call("GET /activity")).body.entries.at(-2)).toMatchObject({
    type: "seat-reissued",
    party: "Ann",
  });
  expect(ann.seat.earlierSealed).toBe(false);
});

test("whoever takes a seat issued anew learns nothing that its last holder entered", async () => {
  const table = await begin(service.url);
  const [lost, ben] = table.parties;
  await lost.do({ type: "claim", round: "1", items: table.ids("abcd") });
  await lost.do({ type: "queue", bundles: [table.ids("abd")] });
  await lost.do({ type: "points", points: [40, 30, 20, 10] });
  const taker = await table.reseat(lost);
  const sealed = { earlierSealed: true, queue: [], points: null, appraisal: null };
  expect(taker.seat).toMatchObject(sealed);
  // Refusing or dropping it would confirm a guess at an earlier claim.
  await taker.do({ type: "queue", bundles: [table.ids("abcd")] });
  expect(taker.seat.queue).toEqual([table.ids("abcd")]);

  await ben.do({ type: "queue", bundles: ["abcd", "d"].map(table.ids) });
  await table.reach("finished");
  expect(table.division()).toEqual(["abc", "d"]);
  await taker.do({ type: "disclose" });
  expect(taker.seat).toMatchObject({ points: null, appraisal: null });
  expect((await taker.call("GET /claims")).body).toEqual({ total: 0, claims: [] });
  expect((await taker.call("GET /record")).body.chain.filter((link) => link.opening)).toEqual([]);
});

test("correcting an address withdraws the invitation that went to the wrong one", async () => {
  const created = await create(service.url, {
    parties: [{ name: "Ann", email: "an@example.org" }, "Ben"],
  });
  const [{ invite, partyId }] = created.invites;
  const facilitator = await Client.connect(service.url, created.facilitatorToken);
  await facilitator.do({
    type: "edit-party",
    partyId,
    party: { name: "Ann", email: "ann@example.org" },
  });
  expect((await accept({ invite })).status).toBe(410);
  const ann = await takeSeat(
    service.url,
    (await facilitator.call(`POST /parties/${partyId}/invites`)).body.invite,
  );
  expect(facilitator.view.parties[0].email).toBe("ann@example.org");
  expect(JSON.stringify(ann.view)).not.toContain("@");
  expect((await facilitator.call(`POST /parties/${partyId}/invites`)).status).toBe(409);
});

test("a party is present while any of its tabs is open", async () => {
  const { facilitator, parties } = await gather(service.url);
  const [ann, ben] = parties;
  const otherTab = await Client.connect(service.url, ann.token);
  ann.socket.close();
  ben.socket.close();
  expect(await facilitator.hears("presence", ({ online }) => online.length < 2)).toEqual({
    online: [ann.id],
  });
  otherTab.socket.close();
  expect(await facilitator.hears("presence", ({ online }) => !online.includes(ann.id))).toEqual({
    online: [],
  });
});

test("a client that lost its network resumes where it was", async () => {
  const table = await begin(service.url);
  const [ann, ben] = table.parties;
  await ben.do({ type: "queue", bundles: ["abcd", "abc"].map(table.ids) });
  ben.socket.io.engine.close();
  const version = await ann.do({ type: "claim", round: "1", items: table.ids("abcd") });
  await ben.hears("view", (view) => view.version === version);
  expect(ben.seat.queue).toEqual([table.ids("abc")]);
  expect((await ben.call("GET /claims")).body.claims).toEqual([
    { partyId: ben.id, round: "1", items: table.ids("abcd") },
  ]);
});
