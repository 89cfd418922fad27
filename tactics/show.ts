// Terms as plain text, for messages. The front end has a printer in the user's own syntax.

import { printSymbol, printValue } from "../kernel/printer.js";
import { Const, Fn, Var, type Term } from "./term.js";

const LONGEST = 2000;

export function showTerm(term: Term): string {
  let budget = LONGEST;
  const show = (part: Term): string => {
    if (budget-- < 0) return "...";
    if (part instanceof Var) return printSymbol(part.name);
    if (part instanceof Const) return `'${printValue(part.value)}`;
    const head =
      part.op instanceof Fn
        ? part.op.name.name
        : `(LAMBDA (${part.op.formals.map(show).join(" ")}) ${show(part.op.body)})`;
    return `(${[head, ...part.args.map(show)].join(" ")})`;
  };
  return show(term);
}
