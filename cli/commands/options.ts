// What the commands share in reading their arguments and showing their help.

import { InvalidArgumentError } from "commander";

export function positiveNumber(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("It must be a positive number.");
}

export function positiveInteger(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a positive whole number.");
}

/** The arguments of `addHelpText` for these command lines. */
export function examples(...lines: readonly string[]): ["after", string] {
  const title = lines.length === 1 ? "Example" : "Examples";
  return ["after", `\n${title}:\n${lines.map((line) => `  ${line}`).join("\n")}`];
}
