/** The sessions for which this device keeps tokens. */
export function storedSessionIds(): string[] {
  try {
    return Object.keys(localStorage).flatMap(
      (key) => /^evenhand:session:([^:]+):tokens$/.exec(key)?.[1] ?? [],
    );
  } catch {
    return [];
  }
}
