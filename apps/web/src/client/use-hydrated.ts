import { useSyncExternalStore } from "react";

const never = (): (() => void) => () => {};

/** False in a prerendered page, whose controls would take a tap and do nothing with it. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
