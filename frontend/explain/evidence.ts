// Shows a counterexample, and how the claim fails on it.

import { printSymbol } from "../../kernel/printer.js";
import { NIL } from "../../kernel/values.js";
import { conjuncts, IMPLIES, NOT } from "../../tactics/builtins.js";
import { betaReduce } from "../../tactics/substitution.js";
import { App, FALSE, IF, isCall, Lambda, type Term } from "../../tactics/term.js";
import type { Counterexample } from "../counterexamples/find.js";
import { printForm } from "../syntax/printer.js";
import type { Shown } from "./shown.js";

export function bindingsOf({ claim, values }: Counterexample): Record<string, string> {
  const pairs = claim.variables.map(({ name }, i) => [printSymbol(name), printForm(values[i])]);
  return Object.fromEntries(pairs) as Record<string, string>;
}

export function valueLine(shown: Shown, { claim, values }: Counterexample, term: Term): string[] {
  const value = claim.valueOf(term, values);
  return value === undefined ? [] : [`${shown.term(term)} = ${shown.form(value)}`];
}

/** The values of the arguments in the innermost part of the conclusion that is false. */
export function evidenceOf(shown: Shown, found: Counterexample): string[] {
  const isFalse = (term: Term): boolean => found.claim.valueOf(term, found.values) === NIL;
  const inner = (term: Term): Term | undefined => {
    if (isCall(term, IMPLIES)) return term.args[1];
    if (term instanceof App && term.op instanceof Lambda) return betaReduce(term.op, term.args);
    if (!isCall(term, IF)) return undefined;
    const [test, yes, no] = term.args;
    return no === FALSE
      ? conjuncts(term).find(isFalse)
      : test === yes
        ? undefined
        : isFalse(test)
          ? no
          : yes;
  };
  let part = found.claim.conclusion;
  for (let next = inner(part); next instanceof App; next = inner(part)) part = next;
  const atom = isCall(part, NOT) ? part.args[0] : part;
  const calls =
    atom instanceof App ? [...new Set(atom.args)].filter((arg) => arg instanceof App) : [];
  const isWhole = part === found.claim.conclusion && calls.length > 0;
  return [...calls, ...(isWhole || !(part instanceof App) ? [] : [part])].flatMap((term) =>
    valueLine(shown, found, term),
  );
}
