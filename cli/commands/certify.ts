// `proofp certify`

import type { Command } from "commander";
import { certifyOne } from "../certify-book.js";
import type { ProjectFlags } from "../project/run.js";
import type { Runner } from "../runner.js";
import { isFolder } from "../terminal.js";
import { examples, positiveInteger, positiveNumber } from "./options.js";

export function addCertify(program: Command, runner: () => Runner): void {
  program
    .command("certify")
    .description("prove books, and write certificates that the kernel has checked")
    .argument("<books...>", "each a book, BOOK.lisp, or a folder to search for books")
    .option("--out <dir>", "the folder for the certificates and their imports", ".proofp")
    .option("--keep-going", "assume each claim that fails, and go on")
    .option("--system-books <dir>", "the folder of :dir :system (default: ACL2_SYSTEM_BOOKS)")
    .option("--theorem-seconds <n>", "give up a proof after this time", positiveNumber)
    .option("-j, --jobs <n>", "books to prove at once (default: one a core)", positiveInteger)
    .option("--watch", "certify again whenever a file changes")
    .option("--verbose", "print each form with its time")
    .option("--json", "print the report as JSON")
    .addHelpText(
      ...examples(
        "proofp certify sort.lisp",
        "proofp certify books --out certificates --jobs 4",
        "proofp certify . --watch",
      ),
    )
    .action(async (books: string[], { jobs, watch, ...flags }: ProjectFlags) => {
      if (books.length === 1 && !watch && !isFolder(books[0])) {
        return certifyOne(books[0], flags, (options, onProgress) =>
          runner().run("certify", [books[0], options], onProgress),
        );
      }
      return (await import("../project/run.js")).certifyProject(books, { ...flags, jobs, watch });
    });
}
