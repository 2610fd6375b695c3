import { Readable } from "node:stream";
import { recordSchema } from "@evenhand/record";
import type { FastifyReply } from "fastify";
import { memberOf } from "../access/guard";
import { type Api, MEMBER, sessionParams as params } from "../http/api";
import { Refused } from "../http/errors";
import type { Services } from "../services";
import { notNow } from "../sessions/decision";
import { commitsAfter } from "../sessions/log";
import { recordText } from "../views/record";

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
    async (request, reply: FastifyReply) => {
      const { session, viewer } = memberOf(request);
      if (session.status !== "finished") throw new Refused(notNow(session));
      await limiter.require("exports", session.id);
      const text = recordText(session, commitsAfter(database, session.id, 0), viewer);
      return reply
        .type("application/json; charset=utf-8")
        .header("content-disposition", 'attachment; filename="record.json"')
        .send(Readable.from(text, { objectMode: false }));
    },
  );
}
