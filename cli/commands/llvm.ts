// `proofp llvm translate` and `proofp llvm run`

import { resolve } from "node:path";
import type { Command } from "commander";
import type { Runner } from "../runner.js";
import { print, requireFile, UsageError } from "../terminal.js";
import { examples, positiveNumber } from "./options.js";

const DEFAULT_STEPS = 10_000_000;
const TRANSLATE = "proofp llvm translate sumarr.ll --out sumarr.lisp";
const RUN = "proofp llvm run sumarr.ll sumarr i64:1,2,-1 3 10";

export function addLlvm(program: Command, runner: () => Runner): void {
  const llvm = program
    .command("llvm")
    .description("translate or run LLVM's textual IR")
    .addHelpText(...examples(TRANSLATE, RUN));
  llvm
    .command("translate")
    .description("write the functions of a .ll file as a book")
    .argument("<file>", "the .ll file")
    .requiredOption("--out <book>", "the book to write")
    .option("--json", "print the book's path as JSON, in a field `book`")
    .addHelpText(...examples(TRANSLATE))
    .action(async (file: string, { out, json }: { out: string; json?: boolean }) => {
      if (resolve(requireFile(file)) === resolve(out)) {
        throw new UsageError(`the book would replace ${file}`);
      }
      await runner().run("llvmTranslate", [file, out]);
      if (json) print(JSON.stringify({ book: out }));
    });
  llvm
    .command("run")
    .description("run a function's translation, and print its result and its arrays")
    .argument("<file>", "the .ll file")
    .argument("<function>", "the function's name")
    .argument("[args...]", "each an integer, or an array written as i16:-3,7,5")
    .option("--steps <n>", "stop after this many blocks", positiveNumber, DEFAULT_STEPS)
    .option("--json", "print JSON, with the fields `result` and `arrays`")
    .addHelpText(...examples(RUN))
    .action(
      async (file: string, name: string, args: string[], flags: { steps: number; json?: true }) => {
        const steps = Math.min(Math.ceil(flags.steps), Number.MAX_SAFE_INTEGER);
        const outcome = await runner().run("llvmRun", [requireFile(file), name, args, { steps }]);
        if ("usage" in outcome) throw new UsageError(outcome.usage);
        if (flags.json) print(JSON.stringify(outcome));
        else print([outcome.result ?? "void", ...outcome.arrays].join("\n"));
      },
    );
}
