// What the tools' commands share.

import { Sym, type Value } from "../../kernel/values.js";
import type { Tool } from "../interactive/tool.js";

/** A symbol's name in lower case, whatever its package. */
export function wordOf(form: Value | undefined): string | undefined {
  return form instanceof Sym ? form.name.toLowerCase() : undefined;
}

/** ACL2's spelling of a command. With no summary, it stays out of the help. */
export function alias(name: string, run: Tool["run"]): Tool {
  return { name, usage: `:${name}`, summary: "", run };
}
