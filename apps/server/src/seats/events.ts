import { sealedFromNextHolder } from "../claims/run";
import type { Evolvers } from "../sessions/events";
import { amend } from "../sessions/session";

export type SeatEvent =
  | { type: "joined"; partyId: string; contribution: string | null }
  | { type: "seat-reissued"; partyId: string };

export const seatEvolvers: Evolvers<SeatEvent> = {
  joined: ({ parties, lottery }, { partyId, contribution }) => ({
    parties: amend(parties, partyId, () => ({ joined: true })),
    lottery: contribution
      ? { ...lottery, contributions: [...lottery.contributions, contribution] }
      : lottery,
  }),
  "seat-reissued": ({ parties, run }, { partyId }) => ({
    parties: amend(parties, partyId, (party) => ({
      joined: false,
      generation: party.generation + 1,
    })),
    run: run && sealedFromNextHolder(run, partyId),
  }),
};
