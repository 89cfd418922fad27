// The command line of `proofp`.

import { Command, CommanderError } from "commander";
import { addCertify } from "./commands/certify.js";
import { addAudit, addCheck, addExport, addReport } from "./commands/certificates.js";
import { addEval } from "./commands/eval.js";
import { addLlvm } from "./commands/llvm.js";
import { addLsp } from "./commands/lsp.js";
import { examples } from "./commands/options.js";
import { addRepl } from "./commands/repl.js";
import { addX86 } from "./commands/x86.js";
import { reportFailure } from "./failure.js";
import type { Runner } from "./runner.js";
import { EXIT_USAGE } from "./terminal.js";

/** Put in by the bundler. */
declare const VERSION: string;

const COMMANDS = [
  addCertify,
  addRepl,
  addLsp,
  addCheck,
  addAudit,
  addReport,
  addExport,
  addEval,
  addLlvm,
  addX86,
];

/** `runner` gives a worker with the default limits, which may have a head start. */
export async function runProgram(args: readonly string[], runner: () => Runner): Promise<void> {
  const program = new Command("proofp")
    .description("Prove ACL2 books, with certificates that a small kernel checks.")
    .version(VERSION)
    .showHelpAfterError("Run proofp --help for usage.")
    .addHelpText(...examples("proofp certify sort.lisp", "proofp check .proofp/sort.pcert"))
    .exitOverride();
  for (const add of COMMANDS) add(program, runner);
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
    else process.exitCode = reportFailure(error);
  }
}
