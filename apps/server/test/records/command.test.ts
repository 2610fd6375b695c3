import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { SessionRecord } from "@evenhand/record";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runCommand } from "../support/process";
import { useService } from "../support/service";
import { forged, linksOf } from "./forge";
import { mixed, recordFor } from "./samples";

const service = useService();
const folder = mkdtempSync(join(tmpdir(), "evenhand-verify-"));
let record: SessionRecord;

beforeAll(async () => {
  record = await recordFor((await mixed(service.url, { visibility: "open" })).parties[1]);
});
afterAll(() => rmSync(folder, { recursive: true }));

function verify(content: object | string, ...flags: string[]) {
  const file = join(folder, "record.json");
  const isText = typeof content === "string" || content instanceof Buffer;
  writeFileSync(file, isText ? content : JSON.stringify(content));
  return runCommand(["verify", file, ...flags]);
}

test("a record that passes exits with 0, and the report says what was not checked", async () => {
  const { status, stdout, stderr } = await verify(record);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/Checked:.*gives the same.*Not checked:.*compare its fingerprint/s);
  expect(stdout).toContain("Points: a 5, b 30, c 20, d -4, e 10, f 10");
  expect(stdout).toContain(record.fingerprint);
});

test("a record saved again as indented UTF-16 passes, with the flags heeded", async () => {
  const bytes = Buffer.from(`\ufeff${JSON.stringify(record, null, 2)}\r\n`, "utf16le");
  const flags = ["--json", "--budget", "0", "--fingerprint", record.fingerprint];
  const { verdict, findings } = JSON.parse((await verify(bytes, ...flags)).stdout);
  expect(verdict).toBe("passed");
  expect(findings).toMatchObject(
    expect.arrayContaining([
      expect.objectContaining({ status: "passed", code: "fingerprint" }),
      expect.objectContaining({ status: "unchecked", code: "out-of-time" }),
    ]),
  );
});

test("an altered record exits with 1, be its shape right or wrong", async () => {
  const renamed = await verify(JSON.stringify(record).replace("The estate", "An estate"));
  expect(renamed).toMatchObject({ status: 1, stderr: expect.stringMatching(/match its hash/) });
  expect(renamed.stdout).not.toContain("gets:");
  const misshapen = await verify({ ...record, chain: 7 }, "--json");
  expect([misshapen.status, JSON.parse(misshapen.stdout).verdict]).toEqual([1, "failed"]);
});

test.each([
  ["{", [], "not JSON"],
  ['{"items": []}', [], "not a record"],
  ['{"format": 99}', [], "format 99"],
  ["{}", ["--fingerprint", "abc"], "at least the first 32"],
  ["{}", ["--budget", "soon"], "Give seconds"],
])("%s with %j is bad input", async (content, flags, cause) => {
  const stderr = expect.stringContaining(cause);
  expect(await verify(content, ...flags)).toEqual({ status: 2, stdout: "", stderr });
});

test("a missing file is bad input", async () => {
  const { status, stderr } = await runCommand(["verify", join(folder, "absent.json")]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("no such file")]);
});

test("a record's text cannot steer the terminal", async () => {
  const { stdout } = await verify(
    forged(record, (copy) => (linksOf(copy, "started")[0].entry.title = "\u001b[2JAll is well")),
  );
  expect(stdout).toContain("\ufffd[2JAll is well");
});
