/**
 * Resolves when the process is asked to stop, or its terminal is closed. The listeners stay, since
 * npm passes on a Ctrl-C that the terminal has sent here already.
 */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"]) process.on(signal, () => resolve());
  });
}
