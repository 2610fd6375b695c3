import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { contentsOf, MAX_MEGABYTES, MEGABYTE } from "../../apps/server/test/package/contents";
import { followDockerfile } from "../../apps/server/test/package/dockerfile";
import { type Installation, installTarball, pack } from "../../apps/server/test/package/install";
import { printTable, verdict } from "../load/markdown";

function row(name: string, { folder }: Installation): (string | number)[] {
  const { onDisk, apparent, packages, tools } = contentsOf(folder);
  const met = onDisk <= MAX_MEGABYTES && tools.length === 0;
  return [name, onDisk, apparent, packages, tools.join(", ") || "none", verdict(met)];
}

const scratch = mkdtempSync(join(tmpdir(), "evenhand-size-"));
try {
  const tarball = await pack(scratch);
  printTable(
    `Installed on ${process.platform}-${process.arch}`,
    ["from", "on disk, MB", "apparent, MB", "packages", "development tools", `${MAX_MEGABYTES} MB`],
    [
      row("the tarball", await installTarball(scratch, tarball)),
      row("the Dockerfile", await followDockerfile(scratch)),
    ],
  );
  console.log(
    [
      "On disk is what `du -sm` counts: whole blocks, and 2^20 bytes to the MB. Apparent is the files' lengths.",
      "The tarball's row is `node_modules` after `npm install` in an empty project.",
      "The Dockerfile's row is the image's `/app`, made by its instructions without a Docker engine.",
      `Both include PostgreSQL, and neither includes Node. The tarball itself has ${Math.round(statSync(tarball).size / MEGABYTE)} MB.`,
    ].join("\n"),
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
