import { afterEach, expect, test } from "vitest";
import { ROUTES } from "../access/who-may";
import { Client, call, closeSockets } from "../support/client";
import { createDatabase, query } from "../support/database";
import { spawnServer } from "../support/process";
import { useService } from "../support/service";
import { begin } from "../support/table";

const service = useService({ METRICS_TOKEN: "operator" });
afterEach(closeSockets);

test("no token, name or preference reaches the log, even when the database rejects a row", async () => {
  const DATABASE_URL = await createDatabase();
  const server = await spawnServer({ DATABASE_URL, LOG_LEVEL: "trace" });
  const table = await begin(server.url, { parties: ["Annabel", "Benedict"] });
  const [ann, ben] = table.parties;
  await ann.do({ type: "claim", round: "1", items: table.ids("abc") });
  await fetch(`${server.url}/session/?token=${ann.token}`);
  await fetch(`${server.url}/api/v1/${ann.token}`);
  await call(server.url, "POST /invites/accept", undefined, { invite: table.invites[0].invite });
  await Client.connect(server.url, `${ann.token}x`).catch(() => {});
  await query(DATABASE_URL, "ALTER TABLE commits ADD CHECK (false) NOT VALID");
  expect(await ben.send({ type: "points", points: [4321, 1, 1, 1] })).toMatchObject({
    code: "internal",
  });
  await expect(begin(server.url, { parties: ["Annabel", "Benedict"] })).rejects.toThrow();
  await server.stop();

  const log = server.output();
  const lines = log
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(expect.objectContaining({ route: "/api/v1/sessions", status: 201 }));
  expect(lines.filter(({ msg }) => msg === "unexpected error")).toHaveLength(2);
  const tokens = [...table.everybody.map(({ token }) => token), table.invites[0].invite];
  for (const secret of [...tokens, ...table.ids("abcd"), "Annabel", "4321,", "Failing row"]) {
    expect(log).not.toContain(secret);
  }
});

test("metrics count commands and sockets", async () => {
  await begin(service.url);
  const response = await fetch(`${service.url}/metrics`, {
    headers: { authorization: "Bearer operator" },
  });
  const text = await response.text();
  expect(text).toContain('evenhand_command_seconds_count{answer="ok"} 1\n');
  expect(text).toContain("evenhand_sockets 3\n");
});

test("the OpenAPI document has every route, with its schemas", async () => {
  const { paths } = (await call(service.url, "GET /openapi.json")).body;
  const documented = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map(
      (method) => `${method.toUpperCase()} ${path.replace(/{(\w+)}/g, ":$1")}`,
    ),
  );
  const expected = Object.keys(ROUTES).filter((route) => /\/api\/v1\/(?!openapi)/.test(route));
  expect(documented.sort()).toEqual(expected.sort());
  const { schema } = paths["/api/v1/sessions"].post.requestBody.content["application/json"];
  expect(schema.required).toEqual(["title", "items", "parties"]);
});
