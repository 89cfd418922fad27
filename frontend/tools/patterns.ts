// Terms with wildcards. A variable matches any term, the same one throughout; `_` matches any term.

import { acl2 } from "../../kernel/packages.js";
import { Cons, Sym, type Value } from "../../kernel/values.js";
import { match } from "../../tactics/match.js";
import { subterms } from "../../tactics/substitution.js";
import { App, Lambda, type Term } from "../../tactics/term.js";
import type { Environment } from "../events/environment.js";
import { QUOTE } from "../syntax/forms.js";

export function parsePattern(env: Environment, form: Value): Term {
  let count = 0;
  const distinct = (part: Value): Value => {
    if (part instanceof Sym && part.name === "_") return acl2(`_${++count}`);
    if (!(part instanceof Cons) || part.car === QUOTE) return part;
    return new Cons(distinct(part.car), distinct(part.cdr));
  };
  return env.logicTerm(distinct(form));
}

/** Lambda bodies are searched too. */
export function occursIn(pattern: Term, term: Term): boolean {
  for (const part of subterms([term])) {
    if (match(pattern, part) !== undefined) return true;
    if (part instanceof App && part.op instanceof Lambda && occursIn(pattern, part.op.body)) {
      return true;
    }
  }
  return false;
}
