import { recordSchema } from "@evenhand/record";
import { memberOf } from "../access/guard";
import { type Api, MEMBER, sessionParams as params } from "../http/api";
import { Refused } from "../http/errors";
import type { Services } from "../services";
import { notNow } from "../sessions/decision";
import type { Commit } from "../sessions/events";
import { commitsAfter } from "../sessions/log";
import { recordOf } from "../views/record";

export function recordRoutes(api: Api, { database, limiter }: Services): void {
  api.get(
    "/sessions/:id/record",
    {
      config: MEMBER,
      schema: {
        summary: "The record of a finished session",
        params,
        response: { 200: recordSchema },
      },
    },
    async (request, reply) => {
      const { session, viewer } = memberOf(request);
      if (session.status !== "finished") throw new Refused(notNow(session));
      await limiter.require("exports", session.id);
      const log: Commit[] = [];
      for await (const commit of commitsAfter(database, session.id, 0)) log.push(commit);
      const record = await recordOf(session, log, viewer);
      reply.header("content-disposition", 'attachment; filename="record.json"');
      return record;
    },
  );
}
