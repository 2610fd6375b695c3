import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { io } from "socket.io-client";

// A small session, played from outside through the public contract alone. It needs no Vitest.

export interface Study {
  id: string;
  facilitator: string;
  seats: string[];
}

export async function call(url: string, path: string, token?: string, body?: object) {
  const response = await fetch(`${url}/api/v1/${path}`, {
    method: body ? "POST" : "GET",
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { "content-type": "application/json" }),
    },
    body: JSON.stringify(body),
  });
  if (!response.ok) assert.fail(`${path}: ${response.status} ${await response.text()}`);
  return response;
}

async function json(...request: Parameters<typeof call>) {
  return JSON.parse(await (await call(...request)).text());
}

async function send(url: string, token: string | undefined, command: object) {
  const socket = io(url, { transports: ["websocket"], auth: { token }, forceNew: true });
  try {
    const sent = { id: randomUUID(), ...command };
    const answer = await socket.timeout(60_000).emitWithAck("command", sent);
    assert.ok(answer.ok, answer.message);
  } finally {
    socket.close();
  }
}

export function viewOf(url: string, study: Study, token = study.facilitator) {
  return json(url, `sessions/${study.id}`, token);
}

/** Leaves the session running, with only the second party's points still to come. */
export async function beginStudy(url: string): Promise<Study> {
  const { id, facilitatorToken, invites } = await json(url, "sessions", undefined, {
    title: "The study",
    items: [{ name: "Desk" }, { name: "Chair" }, { name: "Ваза 花瓶" }],
    parties: [{ name: "Ann" }, { name: "Björn" }],
    rules: { order: "listed" },
  });
  const seats: string[] = [];
  for (const { invite } of invites) {
    seats.push((await json(url, "invites/accept", undefined, { invite })).token);
  }
  await send(url, facilitatorToken, { type: "start" });
  await send(url, seats[0], { type: "points", points: [10, 20, 70] });
  return { id, facilitator: facilitatorToken, seats };
}

/** Gives the last points, which sets off the jump in a worker, and checks the outcome. */
export async function finishStudy(url: string, study: Study): Promise<void> {
  await send(url, study.seats[1], { type: "points", points: [60, 30, 10] });
  let view = await viewOf(url, study);
  for (let tries = 0; view.status !== "finished" && tries < 600; tries++) {
    await sleep(100);
    view = await viewOf(url, study);
  }
  const [desk, chair, vase] = view.items.map((item: { id: string }) => item.id);
  const shares = view.outcome?.shares.map((share: { items: string[] }) => share.items);
  assert.deepEqual(shares, [[vase], [desk, chair]]);
}
