import type { Fleet } from "./fleet";
import { isUpload, PROCESS_FAULTS, type ProcessFault, STEPS } from "./kinds";
import type { FaultyProxy, Link } from "./proxy";
import type { Random } from "./random";
import type { World } from "./world";

const LATER_ROUND = [...PROCESS_FAULTS, "server killed", "server killed"] as const;

/** Breaks one process after another while `goOn` holds. Every kind comes once, and then half are kills. */
export async function breakProcesses(
  world: World,
  fleet: Fleet,
  proxy: FaultyProxy,
  random: Random,
  goOn: () => boolean,
) {
  const accepted = () => world.tally.of("commands accepted");
  let round: readonly ProcessFault[] = PROCESS_FAULTS;
  for (; ; round = random.shuffled(LATER_ROUND)) {
    for (const fault of round) {
      const [gap, isForUpload] = [random.int(10, 60), random.oneIn(2)];
      let steps = STEPS.filter((step) => world.coverage.lacks(step, fault));
      if (steps.length === 0) {
        // Counted in commands, so that sessions get on between two faults.
        const due = accepted() + gap;
        await world.until(() => accepted() >= due || !goOn());
        if (isForUpload && round !== PROCESS_FAULTS) steps = STEPS.filter(isUpload);
      }

      const isAimedAt = ({ sender }: Link) => steps.some((step) => step === sender?.step);
      const aim = () => proxy.soundLinks().find(isAimedAt);
      await world.until(() => steps.length === 0 || aim() || !goOn());
      if (!goOn()) return;
      await fleet.suffer(fault, random, proxy.soundLinks(), aim());
    }
  }
}
