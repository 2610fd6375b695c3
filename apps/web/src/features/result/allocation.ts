import type { AllocationJson, View } from "@evenhand/protocol";

/** The allocation that the outcome holds, be it the procedure's own or a way out. */
export function allocationOf({ outcome }: View): AllocationJson | undefined {
  if (!outcome || outcome.status === "incomplete") return undefined;
  return outcome.status === "none" ? outcome.balanced : outcome;
}
