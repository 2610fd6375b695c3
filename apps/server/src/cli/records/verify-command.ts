import { Command } from "commander";
import { budgetOption } from "../problems/budget-option";
import type { VerifyFlags } from "./verify-file";

export function verifyCommand(): Command {
  return new Command("verify")
    .description("check a session's record, and say what could and could not be checked")
    .argument("<record>", "the exported record, or - for standard input")
    .option("--fingerprint <digits>", "compare with one that you hold, such as the agreement's")
    .addOption(budgetOption("how long to spend computing the outcome again").default(60))
    .option("--json", "print the report as JSON")
    .action(async (file: string, flags: VerifyFlags) =>
      (await import("./verify-file")).verifyFile(file, flags),
    );
}
