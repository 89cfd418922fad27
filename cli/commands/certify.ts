// `proofp certify`

import type { Command } from "commander";
import { certifyOne, type CertifyFlags } from "../certify-book.js";
import type { Runner } from "../runner.js";
import { examples, positiveNumber } from "./options.js";

export function addCertify(program: Command, runner: () => Runner): void {
  program
    .command("certify")
    .description("prove a book, and write a certificate that the kernel has checked")
    .argument("<book>", "the book, BOOK.lisp")
    .option("--out <dir>", "the folder for the certificate and its imports", ".proofp")
    .option("--keep-going", "assume each claim that fails, and go on")
    .option("--system-books <dir>", "the folder of :dir :system (default: ACL2_SYSTEM_BOOKS)")
    .option("--theorem-seconds <n>", "give up a proof after this time", positiveNumber)
    .option("--verbose", "print each form with its time")
    .option("--json", "print the report as JSON")
    .addHelpText(...examples("proofp certify sort.lisp"))
    .action((book: string, flags: CertifyFlags) => certifyOne(book, flags, runner));
}
