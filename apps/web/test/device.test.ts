import { uuidSchema } from "@evenhand/protocol";
import { afterEach, expect, test, vi } from "vitest";
import { request } from "@/client/http";
import { outboxOf } from "@/client/outbox";
import { randomId } from "@/client/random";
import { forgetSession, storedSessionIds } from "@/client/storage";
import { heldTokens, rememberToken, tokenForTab } from "@/client/tokens";

// Node has no localStorage, so these also show that a browser which refuses to store still works.
afterEach(() => {
  for (const id of storedSessionIds()) forgetSession(id);
  vi.unstubAllGlobals();
});

test("a new token replaces the old one of its seat, and no other", () => {
  rememberToken("s", { token: "chair", role: "facilitator" });
  rememberToken("s", { token: "old", role: "party", partyId: "a" });
  rememberToken("s", { token: "other", role: "party", partyId: "b" });
  rememberToken("s", { token: "new" });
  expect(heldTokens("s")).toHaveLength(4);

  rememberToken("s", { token: "new", role: "party", partyId: "a" });
  expect(heldTokens("s").map(({ token }) => token)).toEqual(["new", "other", "chair"]);
  expect(tokenForTab("s")).toBe("new");
});

test("opening a known link again keeps its role", () => {
  rememberToken("s", { token: "chair", role: "facilitator" });
  rememberToken("s", { token: "chair" });
  expect(heldTokens("s")).toEqual([{ token: "chair", role: "facilitator" }]);
});

test("an outbox belongs to one token, and goes with its session", () => {
  outboxOf("s", "anna").add({ id: "1", type: "keep" });
  outboxOf("s2", "anna").add({ id: "2", type: "keep" });
  expect(outboxOf("s", "anna").all()).toEqual([{ id: "1", type: "keep" }]);
  expect(outboxOf("s", "ben").all()).toEqual([]);

  forgetSession("s");
  expect(storedSessionIds()).toEqual(["s2"]);
});

test("command ids are UUIDs", () => {
  const ids = Array.from({ length: 100 }, randomId);
  expect(new Set(ids.map((id) => uuidSchema.parse(id))).size).toBe(100);
});

test.each([
  ["a refusal", Response.json({ code: "forbidden", message: "No." }, { status: 403 }), "forbidden"],
  ["a proxy's error page", new Response("<h1>Bad gateway</h1>", { status: 502 }), "unavailable"],
  ["a proxy's size limit", new Response("<h1>Too large</h1>", { status: 413 }), "too-large"],
])("%s becomes a code", async (_, response, code) => {
  vi.stubGlobal("fetch", async () => response);
  expect(await request("GET", "/service")).toMatchObject({ ok: false, code });
});
