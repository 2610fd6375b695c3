import { figure, printTable, verdict } from "./markdown";
import { Meter } from "./meter";
import { Room } from "./room";
import { PARTIES, type Script } from "./script";
import { type Target, usageOf } from "./target";

/** The sessions that are open on one server. */
export interface Crowd {
  readonly target: Target;
  readonly rooms: Room[];
}

const OPENING_AT_ONCE = 50;
const STRETCHES = 3;
/** The targets, as multiples of the baseline's figures. */
const LEAST_RATE = 1;
const MOST_MEMORY = 1.7;

async function growTo(count: number, { target, rooms }: Crowd, script: Script): Promise<void> {
  let left = count - rooms.length;
  const open = async (): Promise<void> => {
    while (left-- > 0) rooms.push(await Room.open(target, script));
  };
  await Promise.all(Array.from({ length: OPENING_AT_ONCE }, open));
}

/** Every session claims as fast as it is told whose turn it is. */
async function keepBusy(rooms: readonly Room[], seconds: number): Promise<number[]> {
  const times: number[] = [];
  const end = performance.now() + seconds * 1000;
  await Promise.all(
    rooms.map(async (room) => {
      while (performance.now() < end) times.push(await room.claim());
    }),
  );
  return times;
}

/** The servers take turns, so that both meet the same noise from the rest of the machine. */
async function race(
  count: number,
  seconds: number,
  crowds: readonly Crowd[],
  script: Script,
): Promise<Meter[]> {
  const runners = crowds.map((crowd) => ({ crowd, meter: new Meter(crowd.target) }));
  for (const { crowd } of runners) {
    await growTo(count, crowd, script);
    await keepBusy(crowd.rooms, seconds);
  }
  for (let stretch = 0; stretch < STRETCHES; stretch++) {
    for (const { crowd, meter } of runners)
      await meter.measure(() => keepBusy(crowd.rooms, seconds));
  }
  return runners.map(({ meter }) => meter);
}

/** The baseline's crowd comes first. */
export async function reportBusy(
  counts: readonly number[],
  seconds: number,
  crowds: readonly Crowd[],
  script: Script,
): Promise<void> {
  const rows: (string | number)[][] = [];
  const ratios: number[] = [];
  for (const count of counts) {
    const meters = await race(count, seconds, crowds, script);
    for (const meter of meters) {
      const ratio = meter.perSecond / (meters[0]?.perSecond ?? NaN);
      const times = [meter.percentileMs(0.5), meter.percentileMs(0.99), meter.cpuMsPerClaim];
      rows.push([count, meter.target.name, meter.perSecond, ratio, ...times]);
      if (meter !== meters[0]) ratios.push(ratio);
    }
  }
  const columns = [
    "claims/s",
    "of baseline",
    "median ms",
    "99th percentile ms",
    "CPU ms per claim",
  ];
  printTable("Busy sessions", ["sessions", "server", ...columns], rows);
  console.log(`At least the baseline's rate: ${verdict(Math.min(...ratios) >= LEAST_RATE)}.`);
}

/** Closes each crowd before the next grows, since a process may hold only so many sockets. */
export async function reportSockets(
  count: number,
  crowds: readonly Crowd[],
  script: Script,
): Promise<void> {
  const sockets = count * (PARTIES + 1);
  const usages: { name: string; sessions: number; megabytes: number }[][] = [];
  for (const crowd of crowds) {
    const { name } = crowd.target;
    const before = { name, sessions: crowd.rooms.length, ...(await usageOf(crowd.target)) };
    await growTo(count, crowd, script);
    // A claim in every session shows that the sockets are in use, and not merely open.
    await Promise.all(crowd.rooms.map((room) => room.claim()));
    usages.push([before, { name, sessions: count, ...(await usageOf(crowd.target)) }]);
    const connected = crowd.rooms.reduce((sum, room) => sum + room.connected, 0);
    if (connected !== sockets) throw new Error(`Only ${connected} sockets stayed connected.`);
    for (const room of crowd.rooms) room.close();
  }
  const measured = usages.flatMap((usage) =>
    usage.map((row, at) => ({
      ...row,
      ratio: row.megabytes / (usages[0]?.[at]?.megabytes ?? NaN),
    })),
  );
  const rows = measured.map(({ sessions, name, megabytes, ratio }) => [
    sessions,
    sessions * (PARTIES + 1),
    name,
    megabytes,
    ratio,
  ]);
  const columns = ["sessions", "sockets", "server", "resident MB", "of baseline"];
  printTable("Connected sockets", columns, rows);
  const met = verdict((measured.at(-1)?.ratio ?? NaN) <= MOST_MEMORY);
  console.log(`${figure(sockets)} sockets in ${MOST_MEMORY} times the baseline's memory: ${met}.`);
}
