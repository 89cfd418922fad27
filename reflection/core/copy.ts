// The text of a definition, with its functions renamed.

import type { FunctionSubstitution } from "../../tactics/admit/replacement.js";
import type { Definition, Fact } from "../../tactics/records.js";
import { app, type Fn } from "../../tactics/term.js";

/** `copyFact` restates the theorems of termination, which mostly mention no renamed function. */
export function copyClique(
  clique: readonly Definition[],
  substitution: FunctionSubstitution,
  copyFact: (fact: Fact) => Fact = (fact) => fact,
): Definition[] {
  return clique.map(({ fn, formals, body, recursion }) => ({
    fn: substitution.apply(app(fn, formals)).op as Fn,
    formals,
    body: substitution.apply(body),
    recursion: recursion?.justification && {
      ...recursion,
      justification: {
        ordinal: substitution.apply(recursion.justification.ordinal),
        isOrdinal: copyFact(recursion.justification.isOrdinal),
        calls: recursion.justification.calls.map(({ tests, call, decreases }) => ({
          tests: tests.map((test) => substitution.apply(test)),
          call: substitution.apply(call),
          decreases: copyFact(decreases),
        })),
      },
    },
  }));
}
