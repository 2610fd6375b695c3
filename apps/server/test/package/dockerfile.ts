import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { cp } from "node:fs/promises";
import { basename, join } from "node:path";
import type { Installation } from "./install";
import { exec, newFolder, root } from "./terminal";

const WORKDIR = "/app/";

/**
 * Fills a folder as the Dockerfile fills the image's /app, by following its instructions without a
 * Docker engine. The checkout, which must be built, stands for the stage `build`. The last stage's
 * RUN is left out, since it changes the system outside that folder.
 */
export async function followDockerfile(scratch: string): Promise<Installation> {
  const text = readFileSync(join(root, "Dockerfile"), "utf8").replaceAll("\\\n", "");
  const folders = new Map([["build", root]]);
  for (const stage of text.split(/^FROM /m).slice(1)) {
    const name = /^\S+ AS (\w+)/.exec(stage)?.[1] ?? "image";
    if (folders.has(name)) continue;
    const folder = newFolder(scratch, name);
    folders.set(name, folder);
    for (const [, instruction, rest = ""] of stage.matchAll(/^(COPY|RUN) (.+)/gm)) {
      if (instruction === "COPY") await copy(rest.split(/\s+/), folders, folder);
      else if (name !== "image") await exec(folder, ["sh", "-c", rest]);
    }
  }
  const folder = join(scratch, "image");
  return { folder, command: join(folder, "dist/evenhand.js") };
}

async function copy(args: string[], stages: Map<string, string>, folder: string): Promise<void> {
  const stage = /^--from=(\w+)/.exec(args[0] ?? "")?.[1];
  const [from, target] = [stage ? stages.get(stage) : root, args.at(-1)];
  assert.ok(from && target, `Cannot follow COPY ${args.join(" ")}`);
  for (const source of args.slice(stage ? 1 : 0, -1)) {
    const to = join(folder, target, target.endsWith("/") ? basename(source) : "");
    await cp(join(from, source.replace(WORKDIR, "")), to, {
      recursive: true,
      verbatimSymlinks: true,
    });
  }
}
