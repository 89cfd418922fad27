// `proofp lsp`

import { type Command, Option } from "commander";
import { loadBundle } from "../live/load.js";
import type { Settings } from "../lsp/settings.js";
import { requireFolder } from "../terminal.js";
import { examples, positiveNumber } from "./options.js";

export function addLsp(program: Command): void {
  program
    .command("lsp")
    .description("serve an editor by the Language Server Protocol")
    .option("--stdio", "use standard input and output, as is the default")
    .option("--system-books <dir>", "the folder of :dir :system (default: ACL2_SYSTEM_BOOKS)")
    .option("--theorem-seconds <n>", "give up a proof after this time", positiveNumber, 10)
    // VS Code passes it, and the protocol's library reads it.
    .addOption(new Option("--clientProcessId <id>").hideHelp())
    .addHelpText(...examples("proofp lsp --stdio --theorem-seconds 30"))
    .action(({ systemBooks, theoremSeconds }: Settings) => {
      requireFolder(systemBooks);
      loadBundle("lsp").serve({ systemBooks, theoremSeconds });
    });
}
