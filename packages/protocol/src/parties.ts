import { z } from "zod";
import { nameSchema } from "./scalars";

export const emailSchema = z.email("must be an e-mail address").max(254);

export const partyDraftSchema = z.object({ name: nameSchema, email: emailSchema.optional() });
export type PartyDraft = z.infer<typeof partyDraftSchema>;
