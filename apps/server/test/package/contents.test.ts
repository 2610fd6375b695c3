import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { linkSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { contentsOf } from "./contents";

function installed(...names: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "evenhand-contents-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of names) {
    mkdirSync(join(folder, "node_modules", name), { recursive: true });
    writeFileSync(join(folder, "node_modules", name, "package.json"), "{}");
  }
  return folder;
}

test("an installation's size is what du says, links included", () => {
  const folder = installed("pg");
  writeFileSync(join(folder, "library"), randomBytes(2 ** 20));
  linkSync(join(folder, "library"), join(folder, "second-name"));
  symlinkSync(folder, join(folder, "circle"));
  const kilobytes = Number.parseInt(execFileSync("du", ["-sk", folder], { encoding: "utf8" }), 10);
  const { onDisk, apparent } = contentsOf(folder);
  expect(Math.ceil(onDisk * 1024)).toBe(kilobytes);
  expect(apparent).toBeCloseTo(1, 1);
});

test("development tools are found at any depth, and libraries are not taken for them", () => {
  const libraries = ["pg", "next-tick", "@prisma/adapter-pg", "@types/node"];
  const folder = installed(
    ...libraries,
    "prisma",
    "@playwright/test",
    "pg/node_modules/typescript",
  );
  expect(contentsOf(folder)).toMatchObject({
    packages: 7,
    tools: ["@playwright/test", "prisma", "typescript"],
  });
});
