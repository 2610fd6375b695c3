import type { Budget } from "@evenhand/engine";
import { SingleBar } from "cli-progress";

/** A search that ends sooner would only make the bar flicker. */
const BAR_AFTER_MS = 250;

/** Runs a search against the clock, with a progress bar if standard error is a terminal. */
export function timedSearch<T>(
  seconds: number,
  search: (budget: Budget<{ readonly done: number }>) => T,
): T {
  const start = performance.now();
  const bar = new SingleBar({
    format: "Searching {bar} {percentage}% | {seconds} s",
    clearOnComplete: true,
    // Otherwise Ctrl-C would leave the terminal without line wrapping.
    linewrap: true,
  });
  let done = 0;
  try {
    return search({
      report(progress): void {
        done = progress.done;
      },
      expired(): boolean {
        const elapsed = performance.now() - start;
        if (process.stderr.isTTY && elapsed > BAR_AFTER_MS) {
          const limit = Number.isFinite(seconds) ? ` of ${Math.ceil(seconds)}` : "";
          const shown = { seconds: `${Math.floor(elapsed / 1000)}${limit}` };
          if (bar.isActive) bar.update(done, shown);
          else bar.start(1, done, shown);
        }
        return elapsed >= seconds * 1000;
      },
    });
  } finally {
    bar.stop();
  }
}
