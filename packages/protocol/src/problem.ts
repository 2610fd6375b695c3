import { z } from "zod";
import { itemDraftSchema } from "./items";
import { LIMITS } from "./limits";
import { weightSchema } from "./parties";
import { pointsSchema } from "./points";
import { problemRulesSchema } from "./rules";
import { amountSchema, nameSchema } from "./scalars";

const partySchema = z
  .strictObject({
    name: nameSchema,
    weight: weightSchema.optional(),
    load: z.strictObject({ min: amountSchema, max: amountSchema }).partial().optional(),
    ranking: z.array(z.array(z.string())).optional(),
    points: pointsSchema.shape.points.optional(),
    sets: pointsSchema.shape.sets,
  })
  .refine((party) => party.ranking ?? party.points, "needs a ranking or points")
  .refine((party) => party.points ?? party.sets.length === 0, "has sets but no points");

/** A problem file. Items and parties go by name, and parties speak in the order listed. */
export const problemSchema = z.object({
  title: z.string().optional(),
  items: z
    .array(
      itemDraftSchema
        .pick({ name: true, group: true, only: true })
        // Only `due` reads it. The other rules take a file whatever it holds here.
        .extend({ value: z.unknown().optional() }),
    )
    .min(1, "needs at least one item")
    .max(LIMITS.listedItems, `holds at most ${LIMITS.listedItems} items`),
  parties: z
    .array(partySchema)
    .min(2, "needs at least two parties")
    .max(LIMITS.parties, `holds at most ${LIMITS.parties} parties`),
  rules: problemRulesSchema.prefault({}),
});
export type Problem = z.infer<typeof problemSchema>;
