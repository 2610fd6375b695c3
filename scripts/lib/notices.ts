import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Manifest, manifestOf } from "./packages";
import { root } from "./shell.mjs";

const LEGAL_FILE = /^(licen[cs]e|copying|notice)/i;
const RULE = "=".repeat(80);

interface Library extends Manifest {
  readonly folder: string;
}

/**
 * npm cannot see the libraries that are built into `dist`. So their licences go into
 * dist/third-party, with a bill of materials that a vulnerability scanner can read.
 */
export function writeNotices(part: "server" | "web", folders: readonly string[]): void {
  const libraries = [...new Set(folders)]
    .map((folder): Library => ({ ...manifestOf(folder), folder }))
    .filter(({ name }) => !name.startsWith("@evenhand/"))
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
  const target = join(root, "dist/third-party");
  mkdirSync(target, { recursive: true });
  writeFileSync(join(target, `${part}.txt`), libraries.map(noticeOf).join("\n"));
  writeFileSync(join(target, `${part}.cdx.json`), billOfMaterials(libraries));
}

function noticeOf({ name, version, license, author, folder }: Library): string {
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), "utf8").trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} names no licence, so it cannot be shipped.`);
    const by = author ? ` Its author is ${typeof author === "string" ? author : author.name}.` : "";
    texts.push(`This package names the licence ${license}, and includes no text of it.${by}`);
  }
  return `${RULE}\n${name} ${version}\n${RULE}\n\n${texts.join("\n\n")}\n`;
}

function billOfMaterials(libraries: readonly Library[]): string {
  const components = libraries.map(({ name, version, license }) => ({
    type: "library",
    name,
    version,
    purl: `pkg:npm/${name.replace("@", "%40")}@${version}`,
    licenses: license ? [{ expression: license }] : [],
  }));
  return `${JSON.stringify({ bomFormat: "CycloneDX", specVersion: "1.5", components }, null, 2)}\n`;
}
