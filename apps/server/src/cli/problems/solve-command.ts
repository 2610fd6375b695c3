import { RULE_NAMES } from "@evenhand/protocol/rule-names";
import { Command, Option } from "commander";
import { budgetOption } from "./budget-option";
import { withPointsOptions } from "./file-options";
import type { SolveOptions } from "./solve-files";

export function solveCommand(): Command {
  const command = new Command("solve")
    .description("the outcome of each problem")
    .argument("<file...>", "a problem in JSON, or a table of points or a form's answers")
    .addOption(new Option("--procedure <rule>", "overrides the file's rule").choices(RULE_NAMES))
    .option("--json", "one line of JSON per file")
    .addOption(
      budgetOption("the time to an answer, per file (default: 10, and no limit on rankings)"),
    );
  return withPointsOptions(command).action(async (files: string[], options: SolveOptions) => {
    const { solveFiles } = await import("./solve-files");
    await solveFiles(files, options);
  });
}
