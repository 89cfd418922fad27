// `proofp x86 run`

import type { Command } from "commander";
import type { Runner } from "../runner.js";
import { printError, requireFile } from "../terminal.js";
import { examples } from "./options.js";

export function addX86(program: Command, runner: () => Runner): void {
  program
    .command("x86")
    .description("use the model of x86-64")
    .addHelpText(...examples("proofp x86 run ./hello"))
    .command("run")
    .description("run a program on the model, with its input, output and exit status")
    .argument("<program>", "a static Linux ELF executable")
    .option("--stats", "end standard error with the number of instructions run")
    .addHelpText(...examples("proofp x86 run ./wc --stats < input.txt"))
    .action(async (path: string, { stats }: { stats?: boolean }) => {
      const { status, problem, instructions } = await runner().run("x86", [requireFile(path)]);
      if (problem !== undefined) printError(`proofp: ${problem}`);
      if (stats) printError(`instructions: ${instructions}`);
      process.exitCode = status;
    });
}
