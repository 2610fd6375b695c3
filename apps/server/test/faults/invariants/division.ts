import assert from "node:assert/strict";
import { allocationOf, type Division, holdersIn, type Move, type View } from "@evenhand/protocol";
import type { Accepted, Journal } from "../clients/journal";

/** The division is the outcome with the acknowledged changes, and shows the acknowledged answers. */
export function checkDivision(journal: Journal, view: View, division: Division) {
  const model = new Model(view);
  for (const command of journal.accepted) model.take(command);

  const holders = holdersIn(division);
  const heldCount = division.shares.flatMap(({ items }) => items).length;
  assert.equal(heldCount + division.unassigned.length, view.items.length, "An item is doubled.");
  assert.deepEqual(holders, model.holders, "The holdings are not the outcome plus the changes.");
  assert.equal(division.revision, model.revision, "A change was lost or counted twice.");
  assert.deepEqual(
    division.amendments.map(({ revision }) => revision),
    model.amendments,
    "The amendments are not those acknowledged.",
  );
  const answers = [
    ...division.confirmations.map(({ partyId }) => `${partyId} confirm`),
    ...division.objections.map(({ partyId }) => `${partyId} object`),
  ];
  const expected = [...model.answers].map((answer) => answer.join(" "));
  assert.deepEqual(answers.sort(), expected.sort(), "The answers are not those acknowledged.");
  assert.equal(division.closedAt !== null, model.isClosed, "The closing is not as acknowledged.");
}

/** The rules of docs/api.md, apart from the server's code. It follows one swap at a time. */
class Model {
  readonly holders = new Map<string, string>();
  readonly answers = new Map<string | null, "confirm" | "object">();
  /** The revision that each made. */
  readonly amendments: number[] = [];
  revision = 0;
  isClosed = false;
  #swap?: { moves: readonly Move[]; involved: string[]; agreed: Set<string | null> };

  constructor(private readonly view: View) {
    for (const { id, fate } of view.items) {
      if ("partyId" in fate) this.holders.set(id, fate.partyId);
    }
    for (const { party, items } of allocationOf(view.outcome)?.shares ?? []) {
      for (const id of items) this.holders.set(id, party);
    }
  }

  take(command: Accepted) {
    const { type, by } = command;
    assert(!this.isClosed || type === "disclose", `A closed division took the command ${type}.`);
    if ("revision" in command) {
      assert.equal(command.revision, this.revision, `An outdated ${type} was accepted.`);
    }
    if (type === "confirm" || type === "object") this.answers.set(by, type);
    else if (type === "close") this.isClosed = true;
    else if (type === "propose-exchange") this.#propose(by, command.moves);
    else if (type === "answer-exchange") this.#answer(by, command.agree);
    else if (type === "amend") {
      this.#move(command.moves);
      this.amendments.push(this.revision);
    }
  }

  #propose(by: string | null, moves: readonly Move[]) {
    const concerns = (id: string) =>
      moves.some(({ itemId, to }) => to === id || (this.holders.get(itemId) ?? id) === id);
    const involved = this.view.parties.map(({ id }) => id).filter(concerns);
    this.#swap = { moves, involved, agreed: new Set([by]) };
  }

  #answer(by: string | null, agree: boolean) {
    const swap = this.#swap;
    assert(swap, "A swap was answered after it had lapsed.");
    if (!agree) this.#swap = undefined;
    else if (swap.agreed.add(by).size === swap.involved.length) {
      const { decidedBy, settlement } = this.view.rules;
      const spares = decidedBy === "facilitator" && settlement !== "payments";
      this.#move(swap.moves, spares ? swap.involved : undefined);
    }
  }

  #move(moves: readonly Move[], concerned = [...this.answers.keys()]) {
    this.revision++;
    for (const { itemId, to } of moves) {
      if (to === null) this.holders.delete(itemId);
      else this.holders.set(itemId, to);
      if (this.#swap?.moves.some((move) => move.itemId === itemId)) this.#swap = undefined;
    }
    for (const id of concerned) if (this.answers.get(id) === "confirm") this.answers.delete(id);
  }
}
