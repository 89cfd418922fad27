// The tools for looking into proofs, as commands of the REPL.

import type { ToolHost, Tools } from "../interactive/tool.js";
import { verifyCommand } from "./goals/verify.js";
import { Search } from "./search.js";
import { Tracing } from "./tracing.js";
import { Watching } from "./watching.js";

export function createTools(host: ToolHost): Tools {
  const watching = new Watching(host);
  const tracing = new Tracing(host);
  const search = new Search(host).commands;
  return {
    commands: [...search, ...watching.commands, ...tracing.commands, verifyCommand(host, search)],
    aroundEvent: (run) => watching.around(run),
    evaluate: (form) => tracing.evaluate(form),
  };
}
