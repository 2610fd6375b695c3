import { z } from "zod";
import { decimalSchema } from "./scalars";

const bundleSchema = z.array(z.string());

/** `null` means not proven either way. */
const auditSchema = z.object({
  paretoOptimal: z.boolean().nullable(),
  balanced: z.boolean().nullable(),
});

const allocationSchema = z.object({
  round: decimalSchema,
  stoppedBy: z.string(),
  shares: z.array(z.object({ party: z.string(), items: bundleSchema, rank: decimalSchema })),
  leftover: bundleSchema,
  audit: auditSchema,
});
export type AllocationJson = z.infer<typeof allocationSchema>;

const solutions = { solutions: z.array(z.array(bundleSchema)), moreSolutions: z.boolean() };

/** Items and parties go by name in files, and by id in a session. */
export const outcomeSchema = z.discriminatedUnion("status", [
  allocationSchema.extend({
    status: z.literal("allocated"),
    ...solutions,
    /** The parties in the order in which the IDDP parts them. */
    parting: z.array(z.string()),
  }),
  /** `balanced` is the IDDP's outcome on the same lists. */
  z.object({ status: z.literal("none"), balanced: allocationSchema }),
  /** `party` has no claim for `round`. */
  z.object({ status: z.literal("incomplete"), party: z.string(), round: decimalSchema }),
  /** The best allocation found, and the earliest round not yet ruled out. */
  allocationSchema.extend({ status: z.literal("unproven"), ...solutions, bound: decimalSchema }),
]);
export type OutcomeJson = z.infer<typeof outcomeSchema>;
