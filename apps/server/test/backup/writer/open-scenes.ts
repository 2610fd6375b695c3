import { ESTATE, POINTS } from "../../due/estate";
import { shoot } from "../../photos/upload";
import { Client } from "../../support/client";
import { begin, create, gather, takeSeat } from "../../support/table";
import { FAR_AHEAD, type Scene, type Setting } from "./scene";

// Each has one best allocation, so a later engine may settle ties as it likes.

/** The list is being made of photos. A proposal is open, and Ben has not opened his invitation. */
export async function lobby({ url }: Setting): Promise<Scene> {
  const setup = { items: [], listLater: true, rules: { procedure: "due" as const } };
  const { facilitatorToken, invites } = await create(url, setup);
  const facilitator = await Client.connect(url, facilitatorToken);
  const ann = await takeSeat(url, invites[0].invite);
  await shoot(facilitator, "Attic");
  const proposal = await shoot(ann, "Attic");
  return {
    everybody: [facilitator, ann, invites[1].invite],
    moves: [
      [0, { type: "answer-proposal", proposalId: proposal.id, accept: true }],
      [0, { type: "start" }],
      [1, { type: "points", points: [1, 9] }],
      [2, { type: "points", points: [9, 1] }],
    ],
  };
}

/** Ann has ticked what she wants. */
export async function sorting({ url }: Setting): Promise<Scene> {
  const { facilitator, parties, everybody, ids } = await gather(url, {
    rules: { procedure: "due" },
  });
  await facilitator.do({ type: "open-sorting" });
  await parties[0].do({ type: "sort", wanted: ids("abc") });
  return {
    everybody,
    moves: [
      [2, { type: "sort", wanted: ids("bc") }],
      [0, { type: "start" }],
      [1, { type: "points", points: [9, 1] }],
      [2, { type: "points", points: [1, 9] }],
    ],
  };
}

/** After a sorting round, Ann has locked her points, Ben may change his, and Cleo's are missing. */
export async function points({ url }: Setting): Promise<Scene> {
  const items = [...ESTATE.items, "Lamp"];
  const table = await gather(url, { ...ESTATE, items, rules: { procedure: "due" } });
  const { facilitator, parties, everybody } = table;
  await facilitator.do({ type: "open-sorting" });
  for (const party of parties) await party.do({ type: "sort", wanted: table.ids(ESTATE.items) });
  await facilitator.do({ type: "start" });
  await facilitator.do({ type: "set-deadline", deadline: FAR_AHEAD, timeZone: "Asia/Tokyo" });
  await parties[0].do({ type: "points", points: POINTS[0] });
  await parties[0].do({ type: "lock-points" });
  await parties[1].do({ type: "points", points: [10, 5, 50, 35] });
  return { everybody, moves: [[3, { type: "points", points: [5, 80, 10, 5] }]] };
}

/** Paused, with a queue waiting, after a check that stalled and was then passed by a worker. */
export async function paused({ url, commit }: Setting): Promise<Scene> {
  const table = await begin(url);
  const { facilitator, parties, everybody, ids } = table;
  await table.recite([["abcd"], ["abc"]]);
  await commit(table.id, [
    { type: "search-began", kind: "check", seconds: 10 },
    { type: "search-stalled" },
  ]);
  await table.reach("unproven");
  await facilitator.do({ type: "search-longer", seconds: 10 });
  await table.reach("running");
  await parties[1].do({ type: "queue", bundles: [ids("cd")] });
  for (const type of ["pause", "resume", "pause"] as const) await facilitator.do({ type });
  return {
    everybody,
    moves: [
      [0, { type: "resume" }],
      [1, { type: "claim", round: "2", items: ids("ab") }],
    ],
  };
}
