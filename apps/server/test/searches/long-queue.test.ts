import { MessagePort } from "node:worker_threads";
import { afterEach, expect, test, vi } from "vitest";
import { Client } from "../support/client";
import { useService } from "../support/service";
import { begin } from "../support/table";

const service = useService();
const items = Array.from({ length: 200 }, (_, n) => `No. ${n}`);

afterEach(() => vi.restoreAllMocks());

/** Queues with which Ben's last bundle stops the procedure, in the round after `length`. */
async function queueUp(url: string, length: number) {
  const table = await begin(url, { items });
  const ids = table.ids(items);
  const pairs = ids.flatMap((first, at) => ids.slice(at + 1).map((second) => [first, second]));
  const [ann, ben] = table.parties;
  await ben.do({ type: "queue", bundles: [...pairs.slice(0, length), ids.slice(2)] });
  const version = ben.view.version;
  const sent = ann.send({ type: "queue", bundles: pairs.slice(0, length + 1) });
  return { table, version, sent, outcome: { round: String(length + 1), stoppedBy: ben.id } };
}

function bundlesIn(value: unknown): number {
  if (typeof value === "bigint") return 1;
  if (typeof value !== "object" || value === null || value instanceof MessagePort) return 0;
  return Object.values(value).reduce((sum, one) => sum + bundlesIn(one), 0);
}

test("a worker is sent each claim once, however often a queue is handed over", async () => {
  const posted = vi.spyOn(MessagePort.prototype, "postMessage");
  const { table, version, sent, outcome } = await queueUp(service.url, 1_000);
  await sent;
  const view = await table.reach("finished");
  expect(view.outcome).toMatchObject(outcome);
  expect(view.version - version).toBeGreaterThan(30);

  const bundles = posted.mock.calls.reduce((sum, [message]) => sum + bundlesIn(message), 0);
  expect(bundles).toBeGreaterThan(view.claimCount / 2);
  // With one session at a time, the pool starts one thread.
  expect(bundles).toBeLessThanOrEqual(view.claimCount);
});

test("other servers finish a queue whose server stopped halfway", async () => {
  const leaving = await service.another();
  await service.another();
  const { table, sent, outcome } = await queueUp(leaving.url, 1_000);
  // The answer may be lost with the server.
  sent.catch(() => {});
  const watcher = await Client.connect(service.url, table.facilitatorToken);
  await watcher.until((view) => view.claimCount > 0);
  await leaving.stop();
  const view = await watcher.until(({ status }) => status === "finished");
  expect(view).toMatchObject({ outcome, claimCount: 2_002 });
});
