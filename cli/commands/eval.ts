// `proofp eval`

import type { Command } from "commander";
import type { EvaluateOptions } from "../../frontend/books/evaluate.js";
import type { Runner } from "../runner.js";
import { print, printBytes, requireFile, requireFolder } from "../terminal.js";
import { examples } from "./options.js";

export function addEval(program: Command, runner: () => Runner): void {
  program
    .command("eval")
    .description("print the value of a form")
    .argument("<form>", "Lisp text, read in package ACL2")
    .option("--book <book>", "include this book first")
    .option("--system-books <dir>", "the folder of :dir :system (default: ACL2_SYSTEM_BOOKS)")
    .option("--json", "print the value as JSON, in a field `value`")
    .addHelpText(
      ...examples('proofp eval "(expt 2 100)"', `proofp eval "(isort '(3 1 2))" --book sort.lisp`),
    )
    .action(async (form: string, { json, ...options }: EvaluateOptions & { json?: boolean }) => {
      if (options.book !== undefined) requireFile(options.book);
      requireFolder(options.systemBooks);
      const value = await runner().run("evaluate", [Buffer.from(form).toString("latin1"), options]);
      if (json) print(JSON.stringify({ value }));
      else printBytes(Buffer.from(`${value}\n`, "latin1"));
    });
}
