// `proofp repl`

import type { Command } from "commander";
import type { ListenerOptions } from "../../frontend/interactive/listener.js";
import { loadBundle } from "../live/load.js";
import { requireFile, requireFolder } from "../terminal.js";
import { examples, positiveNumber } from "./options.js";

export function addRepl(program: Command): void {
  program
    .command("repl")
    .description("prove and evaluate form by form, with undo and the proof tools")
    .argument("[book]", "start with this book's forms, up to the first that fails")
    .option("--system-books <dir>", "the folder of :dir :system (default: ACL2_SYSTEM_BOOKS)")
    .option("--theorem-seconds <n>", "give up a proof after this time", positiveNumber)
    .addHelpText(
      ...examples("proofp repl", "proofp repl sort.lisp", "echo '(+ 1 2)' | proofp repl"),
    )
    .action(async (book: string | undefined, options: ListenerOptions) => {
      if (book !== undefined) requireFile(book);
      requireFolder(options.systemBooks);
      process.exitCode = await loadBundle("repl").runRepl({ ...options, book });
    });
}
