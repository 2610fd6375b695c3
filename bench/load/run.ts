import { closeSockets } from "../../apps/server/test/support/client";
import { startTestDatabase } from "../../apps/server/test/support/database";
import { reportBusy, reportSockets } from "./crowd";
import { readOptions } from "./options";
import { reportRounds } from "./rounds";
import { scriptPast } from "./script";
import { startBaseline, startEvenhand, type Target } from "./target";

const { parts, busy, seconds, sessions } = readOptions();

// Only an orderly exit ends the servers and the database too.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

// A server that stops answering would leave its clients waiting for ever.
setTimeout(
  () => {
    throw new Error("The load test has not ended in its time.");
  },
  (Math.max(sessions, ...busy, 1_000) * 0.4 + busy.length * seconds * 8) * 1000,
).unref();

console.log(
  [
    "Three parties and a facilitator per session, on loopback. Clients, server and PostgreSQL share the machine.",
    "The baseline is Socket.IO with one `pg` INSERT and a broadcast per claim. A claim is timed until the next party is told.",
    "CPU and memory are those of the server's process.",
  ].join("\n"),
);

const database = await startTestDatabase();
const targets: Target[] = [];
try {
  const baseline = await startBaseline(await database.createDatabase());
  const evenhand = await startEvenhand(await database.createDatabase());
  targets.push(baseline, evenhand);
  const crowds = targets.map((target) => ({ target, rooms: [] }));
  const script = scriptPast(6_000, 14);
  if (parts.includes("busy")) await reportBusy(busy, seconds, crowds, script);
  if (parts.includes("sockets")) await reportSockets(sessions, crowds, script);
  if (parts.includes("rounds")) await reportRounds(evenhand);
} finally {
  closeSockets();
  await Promise.all(targets.map(({ server }) => server.stop("SIGKILL")));
  await database.close();
}
