import assert from "node:assert/strict";
import type { Division, View } from "@evenhand/protocol";

const cents = (amount = 0) => Math.round(amount * 100);
const sum = (amounts: (number | undefined)[]) =>
  amounts.reduce<number>((total, amount) => total + cents(amount), 0);

/** The balances follow the holdings and add up to zero, and any payments clear each of them. */
export function checkBalances({ items, parties, rules }: View, division: Division) {
  const { shares, balances = [], payments } = division;
  assert.equal(balances.length, parties.length, "A balance is missing.");
  assert.equal(sum(balances.map(({ balance }) => balance)), 0, "The balances do not add to zero.");
  assert.equal(!!payments, rules.settlement === "payments", "The payments are not as ruled.");

  const total = sum(balances.map(({ received }) => received));
  const weights = parties.reduce((all, { weight = 1 }) => all + weight, 0);
  for (const [at, { id, carried, weight = 1 }] of parties.entries()) {
    const { due, received, balance } = balances[at];
    const values = items.filter((item) => shares[at].items.includes(item.id)).map((i) => i.value);
    assert.equal(cents(received), sum([...values, carried]), "A balance is not of the holdings.");
    assert(Math.abs(cents(due) - (total * weight) / weights) < 1, "A due is not by weight.");
    assert.equal(sum([received, balance]), cents(due), "A balance is not due less received.");
    if (!payments) continue;
    const net = payments.map(({ from, to, amount }) => amount * (+(to === id) - +(from === id)));
    assert.equal(sum(net), cents(balance), "The payments do not clear a balance.");
  }
}
