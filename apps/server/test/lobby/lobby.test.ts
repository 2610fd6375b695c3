import { expect, test } from "vitest";
import { Client, call } from "../support/client";
import { useService } from "../support/service";
import { gather } from "../support/table";

const service = useService();

const names = (count: number) => Array.from({ length: count }, (_, n) => ({ name: `No. ${n}` }));
const valid = { title: "The estate", items: names(4), parties: names(2) };

test("a new session is sealed, goes by lottery and uses the IDDP", async () => {
  const { status, body } = await call(service.url, "POST /sessions", undefined, valid);
  expect(status).toBe(201);
  const view = (await call(service.url, `GET /sessions/${body.id}`, body.facilitatorToken)).body;
  expect(view).toMatchObject({ status: "lobby", turn: null, outcome: null, items: valid.items });
  expect(view.rules).toMatchObject({ visibility: "sealed", order: "lottery", procedure: "iddp" });
  expect(body.invites.map(({ partyId }) => partyId)).toEqual(view.parties.map(({ id }) => id));
});

test.each([
  [{ title: " " }, "invalid", "title"],
  [{ items: [] }, "invalid", "at least one item"],
  [{ parties: names(1) }, "invalid", "two parties"],
  [{ parties: names(31) }, "invalid", "at most 30"],
  [{ items: names(1001) }, "invalid", "at most 1000"],
  [{ items: [{ name: "a\u0000" }] }, "invalid", "items[0].name"],
  [{ items: [{ name: "\ud800" }] }, "invalid", "items[0].name"],
  [{ items: [{ name: "Café" }, { name: "Cafe\u0301 " }] }, "duplicate-name", "Caf"],
  [{ rules: { leftover: true } }, "invalid", "leftover"],
  [{ rules: { bundleSize: { min: 3 } } }, "bundle-size", "4 items"],
  [{ rules: { bundleSize: { max: 1 } } }, "bundle-size", "4 items"],
  [{ items: names(17), rules: { procedure: "mddp" } }, "mddp-too-large", "envy-free"],
])("creation refuses fault %#", async (fault, code, cause) => {
  expect(await call(service.url, "POST /sessions", undefined, { ...valid, ...fault })).toEqual({
    status: 400,
    body: { code, message: expect.stringContaining(cause) },
  });
});

test("users' text comes back as it went in", async () => {
  const texts = [
    "<script>x</script>",
    "'); DROP TABLE commits;--",
    '{"a\\u0000}',
    "王小明 🕰️",
    "__proto__",
  ];
  const table = await gather(service.url, { items: texts.slice(0, 1) });
  const items = texts.slice(1).map((name) => ({ name, description: `${name}\n${name}` }));
  await table.facilitator.do({ type: "add-items", items });
  const elsewhere = await service.another();
  const { view } = await Client.connect(elsewhere.url, table.facilitatorToken);
  expect(view.items).toMatchObject([{ name: texts[0] }, ...items]);
});

test("edits reach the parties and stand in the activity log", async () => {
  const table = await gather(service.url, { parties: ["Ann", "Ben", "Cy"] });
  const { facilitator, ids } = table;
  const [ann, ben, cy] = table.parties;
  const [a, b, c, d] = ids("abcd");
  await facilitator.do({ type: "configure", title: "The house", unit: "EUR" });
  await facilitator.do({ type: "edit-item", itemId: a, item: { name: "Desk", value: 120.5 } });
  await facilitator.do({ type: "remove-item", itemId: b });
  await facilitator.do({
    type: "assign-item",
    itemId: c,
    fate: { kind: "bequest", partyId: ben.id },
  });
  await facilitator.do({
    type: "assign-item",
    itemId: d,
    fate: { kind: "bequest", partyId: cy.id },
  });
  await facilitator.do({ type: "remove-party", partyId: cy.id });
  await facilitator.do({ type: "add-party", party: { name: "Di" } });
  await ann.do({ type: "propose-item", item: { name: "Clock" } });
  await ann.do({ type: "propose-item", item: { name: "Cat" } });
  const [clock, cat] = ann.view.proposals;
  await facilitator.do({ type: "answer-proposal", proposalId: clock.id, accept: true });
  const version = await facilitator.do({
    type: "answer-proposal",
    proposalId: cat.id,
    accept: false,
  });

  expect(await ben.until((view) => view.version === version)).toMatchObject({
    title: "The house",
    unit: "EUR",
    proposals: [],
    parties: [{ name: "Ann" }, { name: "Ben" }, { name: "Di", joined: false }],
    items: [
      { id: a, name: "Desk", value: 120.5 },
      { id: c, fate: { kind: "bequest", partyId: ben.id } },
      { id: d, fate: { kind: "divided" } },
      { name: "Clock" },
    ],
  });
  expect(await cy.hears("dismissed")).toEqual({ reason: "revoked" });
  expect((await ben.call("GET /activity?from=4")).body.entries).toMatchObject([
    { type: "title-changed", formerly: "The estate" },
    { type: "unit-changed" },
    { type: "item-edited", item: "Desk", formerly: "a" },
    { type: "item-removed", item: "b" },
    { type: "item-bequeathed", item: "c", party: "Ben" },
    { type: "item-bequeathed", item: "d", party: "Cy" },
    { type: "party-removed", party: "Cy" },
    { type: "party-added", party: "Di" },
    { type: "item-proposed", party: "Ann", item: "Clock" },
    { type: "item-proposed", party: "Ann", item: "Cat" },
    { type: "items-added", item: "Clock", count: 1 },
    { type: "proposal-declined", item: "Cat" },
  ]);
});

test("an edit that would spoil the table is refused, and the start locks it", async () => {
  const { facilitator, ids, parties } = await gather(service.url, {
    rules: { bundleSize: { min: 2 } },
  });
  const [itemId] = ids("a");
  const partyId = parties[0].id;
  const codeOf = async (command) => (await facilitator.send(command)).code;
  expect(await codeOf({ type: "edit-item", itemId, item: { name: "b" } })).toBe("duplicate-name");
  expect(await codeOf({ type: "add-party", party: { name: "Ann" } })).toBe("duplicate-name");
  expect(await codeOf({ type: "remove-party", partyId })).toBe("limit");
  expect(await codeOf({ type: "remove-item", itemId: "z" })).toBe("unknown-item");
  expect(await codeOf({ type: "configure", rules: { bundleSize: { min: 3 } } })).toBe(
    "bundle-size",
  );

  await facilitator.do({ type: "assign-item", itemId, fate: { kind: "set-aside" } });
  expect(await codeOf({ type: "start" })).toBe("bundle-size");
  await facilitator.do({ type: "configure", rules: {} });
  await facilitator.do({ type: "start" });
  expect(await codeOf({ type: "add-items", items: [{ name: "e" }] })).toBe("wrong-status");
  expect(await codeOf({ type: "edit-party", partyId, party: { name: "Anne" } })).toBe(
    "wrong-status",
  );
});

test("a sorting round leaves only the contested items to the procedure", async () => {
  const table = await gather(service.url, { items: [..."abcd", ...names(996)] });
  const { facilitator, ids } = table;
  const [ann, ben] = table.parties;
  expect(await facilitator.send({ type: "start" })).toMatchObject({ code: "too-many-items" });

  const [bequest] = ids(["No. 0"]);
  await facilitator.do({
    type: "assign-item",
    itemId: bequest,
    fate: { kind: "bequest", partyId: ben.id },
  });
  await facilitator.do({ type: "open-sorting" });
  expect(await ann.send({ type: "sort", wanted: [bequest] })).toMatchObject({
    code: "unknown-item",
  });
  await ann.do({ type: "sort", wanted: ids("d") });
  await ann.do({ type: "sort", wanted: ids("abc") });
  expect(ann.view).toMatchObject({
    status: "sorting",
    waiting: { to: "sort", partyIds: [ben.id] },
  });
  await ben.do({ type: "sort", wanted: ids("bc") });
  expect(ben.view.items.slice(0, 5).map(({ fate }) => fate)).toEqual([
    { kind: "uncontested", partyId: ann.id },
    { kind: "divided" },
    { kind: "divided" },
    { kind: "unwanted" },
    { kind: "bequest", partyId: ben.id },
  ]);

  await facilitator.do({ type: "start" });
  const { division } = await table.recite([
    ["bc", "b"],
    ["bc", "c"],
  ]);
  expect(table.division()).toEqual(["ab", "cNo. 0"]);
  expect(division.unassigned).toHaveLength(996);
});

test("with nothing contested the start is the end; a new party or duties undo the sorting", async () => {
  const table = await gather(service.url);
  const sort = async () => {
    await table.facilitator.do({ type: "open-sorting" });
    await table.parties[0].do({ type: "sort", wanted: table.ids("a") });
    await table.parties[1].do({ type: "sort", wanted: table.ids("bc") });
  };
  await sort();
  await table.facilitator.do({ type: "add-party", party: { name: "Cy" } });
  const { items, parties } = table.facilitator.view;
  expect(items.map(({ fate }) => fate.kind)).toEqual(Array(4).fill("divided"));
  await table.facilitator.do({ type: "remove-party", partyId: parties[2].id });
  await sort();
  await table.facilitator.do({ type: "configure", rules: { kind: "chores" } });
  expect(table.facilitator.view.items).toEqual(items);
  await table.facilitator.do({ type: "configure", rules: {} });
  await sort();
  await table.facilitator.do({ type: "start" });
  expect(table.division()).toEqual(["a", "bc"]);
});
