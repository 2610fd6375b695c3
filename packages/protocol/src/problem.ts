import { z } from "zod";
import { LIMITS } from "./limits";
import { pointsSchema } from "./points";
import { rulesSchema } from "./rules";
import { nameSchema } from "./scalars";

const partySchema = z
  .strictObject({
    name: nameSchema,
    ranking: z.array(z.array(z.string().trim())).optional(),
    points: pointsSchema.shape.points.optional(),
    sets: pointsSchema.shape.sets,
  })
  .refine((party) => party.ranking ?? party.points, "needs a ranking or points")
  .refine((party) => party.points ?? party.sets.length === 0, "has sets but no points");

/** A problem file. Items and parties go by name, and parties speak in the order listed. */
export const problemSchema = z.object({
  title: z.string().optional(),
  items: z
    .array(z.object({ name: nameSchema }))
    .min(1, "needs at least one item")
    .max(LIMITS.items, `holds at most ${LIMITS.items} items`),
  parties: z
    .array(partySchema)
    .min(2, "needs at least two parties")
    .max(LIMITS.parties, `holds at most ${LIMITS.parties} parties`),
  rules: rulesSchema.prefault({}),
});
export type Problem = z.infer<typeof problemSchema>;
