import { LIMITS } from "@evenhand/protocol";
import Fastify, { type FastifyInstance, LogController, type RouteOptions } from "fastify";
import type { ZodType } from "zod";
import { parse } from "../platform/limits/parse";
import { Refused } from "../platform/runtime/refusals";
import type { Dependencies } from "../store/dependencies";
import { type Api, describeApi } from "./api/api";
import { sendError } from "./api/errors";
import { guardRoutes } from "./api/guard";
import { deviceRoutes } from "./device/routes";
import { endIdleConnectionsOnClose } from "./idle-connections";
import { exportRoutes } from "./routes/documents";
import { mailRoutes } from "./routes/mail";
import { monitor } from "./routes/monitoring";
import { overviewRoutes } from "./routes/overview";
import { photoRoutes } from "./routes/photos";
import { recordRoutes } from "./routes/records";
import { seatRoutes } from "./routes/seats";
import { serviceRoutes } from "./routes/service";
import { sessionRoutes } from "./routes/sessions";
import { registerSite } from "./site";
import { withoutSecret } from "./site/mangled-links";

const ROUTES = [
  serviceRoutes,
  sessionRoutes,
  seatRoutes,
  overviewRoutes,
  photoRoutes,
  exportRoutes,
  recordRoutes,
  mailRoutes,
];

/** Every HTTP route, for the server and for tests. `onRoute` hears of each as it is added. */
export async function buildApp(
  dependencies: Dependencies,
  onRoute?: (route: RouteOptions) => void,
): Promise<FastifyInstance> {
  const app = Fastify({
    loggerInstance: dependencies.log,
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: LIMITS.bodyBytes,
    requestTimeout: 120_000,
    frameworkErrors: sendError,
    rewriteUrl: withoutSecret,
  });
  if (onRoute) app.addHook("onRoute", onRoute);
  endIdleConnectionsOnClose(app);
  app.setErrorHandler(sendError);
  app.setValidatorCompiler<ZodType>(({ schema }) => validate.bind(null, schema));
  // Response schemas type and document the routes. What may go out is decided in `views`.
  app.setSerializerCompiler(() => JSON.stringify);

  await registerSite(app, dependencies.settings);
  monitor(app, dependencies);
  await app.register(
    async (scope) => {
      const api: Api = scope.withTypeProvider();
      await describeApi(api);
      guardRoutes(scope, dependencies);
      for (const addRoutes of ROUTES) addRoutes(api, dependencies);
    },
    { prefix: "/api/v1" },
  );
  await app.register(async (scope) => {
    guardRoutes(scope, dependencies);
    await deviceRoutes(scope.withTypeProvider(), dependencies);
  });
  return app;
}

function validate(schema: ZodType, input: unknown): { value: unknown } | { error: Error } {
  const parsed = parse(schema, input);
  return "refusal" in parsed ? { error: new Refused(parsed.refusal) } : parsed;
}
