import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { inject } from "vitest";

const folder = mkdtempSync(join(inject("scratch"), "problems-"));

/** Writes text or bytes as they are, and anything else as JSON. */
export function file(name: string, content: unknown) {
  const raw = typeof content === "string" || content instanceof Uint8Array;
  writeFileSync(join(folder, name), raw ? content : JSON.stringify(content));
  return join(folder, name);
}

export const inCases = (name: string) =>
  fileURLToPath(new URL(`../../../../cases/${name}`, import.meta.url));

export const study = {
  title: "The study",
  items: [{ name: "Desk" }, { name: "Chair" }, { name: "Vase" }],
  parties: [
    {
      name: "A",
      ranking: [["Desk", "Chair", "Vase"], ["Desk", "Vase"], ["Chair", "Vase"], ["Vase"]],
    },
    {
      name: "B",
      points: [20, 10, 40],
      sets: [{ kind: "together", items: ["Desk", "Chair"], points: 45 }],
    },
  ],
  rules: { procedure: "ddp" },
};
