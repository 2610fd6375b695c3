import assert from "node:assert/strict";
import type { Locale } from "@evenhand/protocol";
import { finishEstate, giveAll } from "../../due/estate";
import { gatherDepartment } from "../../ledger/department";
import { picture, shoot, upload } from "../../photos/upload";
import { call } from "../../support/client";
import { tokenIn } from "../../support/mailbox";
import { begin, gather, missDeadline, readCase } from "../../support/table";
import { FAR_AHEAD, type Scene, type Setting } from "./scene";

/** With photos of both kinds, every kind of term, a swap, an amendment, an objection and payments. */
export async function closedEstate({ url }: Setting): Promise<Scene> {
  const table = await gather(url, {
    title: "Mother’s house",
    unit: "EUR",
    timeZone: "Europe/Lisbon",
    parties: [
      { name: "Ann", weight: 2 },
      { name: "Ben", carried: 25.5 },
      { name: "Cleo", ceiling: 900 },
    ],
    items: [
      { name: "Piano", value: 480.25, description: "Upright, in need of tuning" },
      { name: "Ring", value: 120, only: ["Ann", "Cleo"] },
      { name: "Portrait", value: 75, group: "Pictures" },
      { name: "Landscape", value: 60, group: "Pictures" },
      { name: "Clock", value: 40, holder: "Ben" },
      { name: "Bible", value: 15 },
    ],
    rules: { procedure: "due", order: "lottery", settlement: "payments", decidedBy: "facilitator" },
  });
  const { facilitator, ids } = table;
  const [ann, ben, cleo] = table.parties;
  const [piano, bible, clock] = ids(["Piano", "Bible", "Clock"]);
  const photo = await picture(400, 20, "maroon").jpeg().toBuffer();
  assert.equal((await upload(facilitator, piano, photo)).status, 200);
  const chair = await shoot(facilitator, "Kitchen");
  const proposed = await shoot(ben, "Kitchen");
  await facilitator.do({ type: "answer-proposal", proposalId: proposed.id, accept: true });
  const item = { name: "Chair", category: "Kitchen", value: 12.1 };
  await facilitator.do({ type: "edit-item", itemId: chair.id, item });
  const fate = { kind: "bequest", partyId: cleo.id, charged: true } as const;
  await facilitator.do({ type: "assign-item", itemId: bible, fate });

  await facilitator.do({ type: "start" });
  await ann.do({ type: "points", points: [1, 1, 1, 1, 1, 1] });
  await ann.do({ type: "points", points: [90, 5, 3, 1, 0, 1], mustHaves: [piano] });
  await ann.do({ type: "lock-points" });
  const sets = [{ kind: "one-of" as const, items: ids(["Portrait", "Landscape"]) }];
  await ben.do({ type: "points", points: [10, 0, 50, 20, 30, 5], sets });
  await cleo.do({ type: "points", points: [5, 60, 5, 20, 1, 9], helper: "Her son" });
  await table.reach("finished");

  await ben.do({ type: "propose-exchange", moves: [{ itemId: clock, to: cleo.id }] });
  await cleo.do({ type: "answer-exchange", exchangeId: ben.view.exchanges[0].id, agree: true });
  const moves = [{ itemId: ids(["Ring"])[0], to: ben.id }];
  await facilitator.do({ type: "amend", revision: 1, moves, reason: "It was promised to him." });
  await cleo.do({ type: "object", revision: 2, reason: "Mother never said so." });
  for (const party of table.parties) await party.do({ type: "disclose" });
  for (const party of [ann, ben]) await party.do({ type: "confirm", revision: 2 });
  const until = new Date(Date.now() + 3_000).toISOString();
  await facilitator.do({ type: "invite-objections", revision: 2, until });
  await facilitator.until((view) => view.deadline?.missed);
  await facilitator.do({ type: "close", revision: 2 });
  await table.observe();
  const papers = ["agreement.pdf", "receipts.pdf", "collection.pdf", "shares.csv", "shares.xlsx"];
  return { everybody: table.everybody, papers };
}

/** With excuses, a colleague who sits out and one who is silent, letters, and objections still open. */
export async function department({ url, mailbox }: Setting): Promise<Scene> {
  const table = await gatherDepartment(url);
  const { facilitator, ids } = table;
  const [ann, ben, cy] = table.parties;
  const [library, website] = ids(["Library", "Website"]);
  await ben.do({ type: "ask-excuse", itemId: library });
  await ben.do({ type: "withdraw-excuse", itemId: library });
  await ben.do({ type: "ask-excuse", itemId: website, reason: "I am away in spring." });
  await facilitator.do({ type: "answer-excuse", partyId: ben.id, itemId: website, grant: true });
  await facilitator.do({ type: "start" });
  await ann.do({ type: "rate", ratherNot: [website] });
  await ben.do({ type: "rate", glad: [library] });
  await missDeadline(table);
  await facilitator.do({ type: "go-on" });
  await table.reach("finished");

  const email = "cy@example.org";
  await facilitator.do({ type: "edit-party", partyId: cy.id, party: { name: "Cy", email } });
  await facilitator.do({ type: "invite-objections", revision: 0, until: FAR_AHEAD });
  await facilitator.until(({ you }) => you.role === "facilitator" && !you.unnotified);
  const token = tokenIn((await mailbox.waitFor(email)).links.at(-1) as string);
  assert.equal((await call(url, "POST /mail/stop", undefined, { token })).status, 204);
  return { everybody: table.everybody, papers: ["roster.pdf", "roster.csv", "roster.xlsx"] };
}

/** The search ran out of time, and the facilitator adopted what it had found. */
export async function adopted({ hurriedUrl }: Setting): Promise<Scene> {
  const { setup, points } = readCase("cases/due/alike-6x9-short");
  const rules = { procedure: "due", decidedBy: "facilitator" } as const;
  const table = await begin(hurriedUrl, { ...setup, rules });
  await giveAll(table, points);
  const { offer } = await table.facilitator.until(
    (view) => view.order && !view.search && view.parties.every((one) => one.hasPoints),
  );
  assert(offer, "The search did not end with an offer.");
  await table.facilitator.do({ type: "adopt-offer", round: offer.round });
  return { everybody: table.everybody.slice(0, 2) };
}

/** No allocation is free of envy, so all accepted the balanced one. Its expiry is announced. */
export async function acceptedOffer({ url, age }: Setting): Promise<Scene> {
  const rules = { procedure: "envy-free", visibility: "open" } as const;
  const table = await begin(url, { items: "a", rules });
  await table.parties[0].do({ type: "queue", bundles: [table.ids("a"), []] });
  await table.parties[1].do({ type: "points", points: [1] });
  const { offer } = await table.reach("finished");
  for (const party of table.parties) await party.do({ type: "accept-offer", round: offer.round });
  await age(table.id, 36_500);
  return { everybody: table.everybody };
}

/** Called off, after all that can be done to a lobby, its seats and its addresses. */
export async function cancelled({ url, mailbox, operate }: Setting): Promise<Scene> {
  const table = await gather(url, { parties: ["Ann", "Ben", "Cy"] });
  const { facilitator } = table;
  const [ann, ben, cy] = table.parties;
  const [a, b] = table.ids("ab");
  await facilitator.do({ type: "open-sorting" });
  await facilitator.do({ type: "abandon-sorting" });
  const rules = { procedure: "due", order: "listed" } as const;
  await facilitator.do({ type: "configure", title: "Called off", unit: "CHF", rules });
  await facilitator.do({ type: "edit-item", itemId: a, item: { name: "a", only: [ann.id] } });
  await facilitator.do({ type: "remove-item", itemId: b });
  await ann.do({ type: "propose-item", item: { name: "e" } });
  await ann.do({ type: "withdraw-proposal", proposalId: ann.view.proposals[0].id });
  await facilitator.do({ type: "add-party", party: { name: "Di" } });
  await facilitator.do({ type: "remove-party", partyId: facilitator.view.parties[3].id });
  const party = { name: "Benno", weight: 2, carried: 5 };
  await facilitator.do({ type: "edit-party", partyId: ben.id, party });
  const benno = await table.reseat(ben);
  for (const admit of [true, false]) await facilitator.do({ type: "admit-observers", admit });
  await operate(["facilitator-link", table.id]);

  const email = "executor@example.org";
  for (const isRefused of [true, false]) {
    mailbox.answer = (to) => (isRefused && to === email ? "550 5.1.1 No such user" : undefined);
    await facilitator.do({ type: "set-facilitator-email", email });
    if (!isRefused) await mailbox.waitFor(email);
    await facilitator.until(
      ({ you }) => !!("emailRefused" in you && you.emailRefused) === isRefused,
    );
  }

  await facilitator.do({ type: "start" });
  await missDeadline(table);
  await facilitator.do({ type: "restart-without", partyId: cy.id });
  await facilitator.do({ type: "keep" });
  await facilitator.do({ type: "cancel" });
  return { everybody: [facilitator, ann, benno] };
}

/** A finished estate, with the name of its language for a title. */
export async function inLanguage({ url }: Setting, locale: Locale): Promise<Scene> {
  const title = new Intl.DisplayNames(locale, { type: "language" }).of(locale);
  const { everybody } = await finishEstate(url, { title, locale });
  return { everybody: everybody.slice(0, 2), papers: ["agreement.pdf"] };
}
