import assert from "node:assert/strict";
import { type Division, type ErrorCode, holdersIn, type View } from "@evenhand/protocol";
import type { Draft, Member, Members } from "../clients/member";
import { stateTime } from "./deadline";

/** What a change may meet when another has overtaken it. The invariants judge those accepted. */
const OVERTAKEN: ErrorCode[] = ["out-of-date", "against-terms", "forbidden", "invalid"];

/** From the division until all have disclosed. Swaps, amendments and answers race each other. */
export async function settle(members: Members) {
  const { facilitator, parties } = members;
  const { rules } = await facilitator.sees((view) => view.division);
  const decides = rules.decidedBy === "facilitator";
  await Promise.all([
    proposeSwap(members).then((answer) => answer()),
    decides && amend(facilitator),
    ...parties.map((party) => party.random.oneIn(2) && respond(party, decides)),
  ]);

  const closed = decides ? await close(members) : undefined;
  await Promise.all([
    ...(closed ? tryChanges(members, closed) : parties.map((party) => respond(party, false))),
    ...parties.map((party) => party.send({ type: "disclose" })),
  ]);
  return closed?.division;
}

async function divided(member: Member) {
  return (await member.sees((view) => view.division)) as View & { division: Division };
}

/** Proposes a swap or a gift, and gives the function with which the others answer it. */
async function proposeSwap({ parties }: Members) {
  const [proposer, other] = parties[0].random.shuffled(parties);
  const { division } = await divided(proposer);
  const move = (from: Member, to: Member) => {
    const { items = [] } = division.shares.find(({ partyId }) => partyId === from.id) ?? {};
    return items.length > 0 ? [{ itemId: proposer.random.pick(items), to: to.id as string }] : [];
  };
  const moves = [...move(proposer, other), ...move(other, proposer)];
  const isOpen =
    moves.length > 0 && (await proposer.send({ type: "propose-exchange", moves }, OVERTAKEN));
  const exchange = isOpen ? (await proposer.sees()).exchanges.at(-1) : undefined;

  return async () => {
    if (!exchange) return;
    const { id: exchangeId, involved } = exchange;
    const asked = parties.filter((party) => party !== proposer && involved.includes(`${party.id}`));
    await Promise.all(
      asked.map((party) => {
        const agree = !party.random.oneIn(6);
        return party.send({ type: "answer-exchange", exchangeId, agree }, OVERTAKEN);
      }),
    );
  };
}

async function amend(facilitator: Member) {
  let isDone = false;
  while (!isDone) {
    const view = await divided(facilitator);
    isDone = await facilitator.send(amendment(facilitator, view), ["out-of-date"]);
  }
}

function amendment({ random }: Member, view: View & { division: Division }): Draft {
  const { id: itemId } = random.pick(view.items);
  const holder = holdersIn(view.division).get(itemId) ?? null;
  const others = [null, ...view.parties.map(({ id }) => id)].filter((id) => id !== holder);
  const moves = [{ itemId, to: random.pick(others) }];
  return { type: "amend", revision: view.division.revision, moves, reason: "It suits better." };
}

async function respond(party: Member, mayObject: boolean) {
  const { revision } = (await divided(party)).division;
  const objects = mayObject && party.random.oneIn(2);
  await party.send(
    objects ? { type: "object", revision, reason: "Too much." } : { type: "confirm", revision },
    ["out-of-date"],
  );
}

/** Closes once all have confirmed or their time is over. The answer to a last swap races with it. */
async function close(members: Members) {
  const { facilitator, parties } = members;
  let answerSwap = await proposeSwap(members);
  for (let isClosed = false; !isClosed; answerSwap = async () => {}) {
    const { division, parties: listed } = await divided(facilitator);
    const { revision } = division;
    if (parties.length === listed.length && facilitator.random.oneIn(2)) {
      await Promise.all(parties.map((party) => respond(party, false)));
    } else {
      const [until] = await Promise.all([
        stateTime(facilitator, (until) => ({ type: "invite-objections", revision, until })),
        ...parties.map((party) => respond(party, true)),
      ]);
      await facilitator.line.world.until(() => Date.now() > Date.parse(until));
    }
    [isClosed] = await Promise.all([
      facilitator.send({ type: "close", revision }, ["out-of-date"]),
      answerSwap(),
    ]);
  }
  return divided(facilitator);
}

/** Each of these would change the division if it were still open. */
function tryChanges({ facilitator, parties }: Members, view: View & { division: Division }) {
  const { revision } = view.division;
  const party = facilitator.random.pick(parties);
  const attempts: [Member, Draft][] = [
    [facilitator, amendment(facilitator, view)],
    [party, { type: "object", revision, reason: "Too late." }],
  ];
  return attempts.map(async ([member, draft]) => {
    const isAccepted = await member.send(draft, ["wrong-status"]);
    assert(!isAccepted, `A closed division took the command ${draft.type}.`);
  });
}
