import { InvalidArgumentError, Option } from "commander";

export function budgetOption(description: string): Option {
  return new Option("--budget <seconds>", description).argParser(secondsOf);
}

function secondsOf(text: string): number {
  if (!/^\d*\.?\d+$/.test(text)) throw new InvalidArgumentError("Give seconds, such as 60 or 0.5.");
  return Number(text);
}
