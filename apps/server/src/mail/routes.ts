import { tokenSchema } from "@evenhand/protocol";
import { z } from "zod";
import { findGrant } from "../access/tokens";
import { ANYBODY, type Api } from "../http/api";
import { Refused, requireOk } from "../http/errors";
import type { Services } from "../services";
import { refuse } from "../sessions/decision";
import { SYSTEM } from "../sessions/events";
import { once } from "../sessions/ids";
import { stopMail } from "./contacts";

export function mailRoutes(api: Api, { database, sessions }: Services): void {
  api.post(
    "/mail/stop",
    {
      config: ANYBODY,
      schema: { summary: "Stop all mail about a session", body: z.object({ token: tokenSchema }) },
    },
    async ({ body }, reply) => {
      const grant = await findGrant(database, body.token);
      const session = grant?.role === "recipient" && (await sessions.read(grant.sessionId));
      if (!session) {
        throw new Refused(
          refuse("not-found", "This link is incomplete, or its session is deleted."),
        );
      }
      if (stopMail(session, grant).length > 0) {
        // As the system's doing, it does not put off the session's expiry.
        requireOk(await sessions.execute(session.id, once(SYSTEM), (now) => stopMail(now, grant)));
      }
      return reply.status(204).send();
    },
  );
}
