import { printTable, verdict } from "./markdown";
import { Meter } from "./meter";
import { Room } from "./room";
import { scriptPast } from "./script";
import type { Target } from "./target";

const EARLY = 30;
const LATE = [
  { round: 3_000, items: 13 },
  { round: 30_000, items: 16 },
] as const;
const STRETCHES = 10;
const CLAIMS = 30;

async function claims(room: Room): Promise<number[]> {
  const times: number[] = [];
  while (times.length < CLAIMS) times.push(await room.claim());
  return times;
}

/** One claim at a time, in sessions with the same lists. Each early stretch has a fresh session. */
export async function reportRounds(target: Target): Promise<void> {
  const rows: (string | number)[][] = [];
  const ratios: number[] = [];
  for (const { round, items } of LATE) {
    const script = scriptPast(round, items);
    const [early, late] = [new Meter(target), new Meter(target)];
    const old = await Room.open(target, script);
    await old.skipTo(round);
    for (let stretch = 0; stretch < STRETCHES; stretch++) {
      const young = await Room.open(target, script);
      await young.skipTo(EARLY);
      await early.measure(() => claims(young));
      await late.measure(() => claims(old));
      young.close();
    }
    old.close();

    const [time, cpu] = [early.percentileMs(0.5), early.cpuMsPerClaim];
    const [lateTime, lateCpu] = [late.percentileMs(0.5), late.cpuMsPerClaim];
    rows.push([items, script.rounds, EARLY, time, 1, cpu, 1]);
    rows.push([items, script.rounds, round, lateTime, lateTime / time, lateCpu, lateCpu / cpu]);
    ratios.push(Math.max(lateTime / time, lateCpu / cpu));
  }
  const columns = ["median ms", "of round 30", "CPU ms per claim", "of round 30"];
  printTable("Late rounds", ["items", "stops in about", "from round", ...columns], rows);
  console.log(`Round 3,000 at most twice round 30: ${verdict((ratios[0] ?? NaN) <= 2)}.`);
}
