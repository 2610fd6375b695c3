import { Command } from "commander";

// The actions load their code late, so that the other commands start fast.

export function backupCommand(): Command {
  return new Command("backup")
    .description("save the database at DATABASE_URL or in DATA_DIR, also while servers run")
    .argument("<file>", "where to write, or - for standard output")
    .action(async (file: string) => (await import("./files")).backUpToFile(file));
}

export function restoreCommand(): Command {
  return new Command("restore")
    .description("load a backup into the empty database at DATABASE_URL or in DATA_DIR")
    .argument("<file>", "the backup, or - for standard input")
    .action(async (file: string) => (await import("./files")).restoreFromFile(file));
}
