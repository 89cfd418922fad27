// The step that a rule takes.

import { matchProof } from "../match.js";
import { symm } from "../proof/equality.js";
import { by } from "../proof/proof.js";
import type { DefinitionRule, RewriteRule } from "../rules/rule.js";
import { substitute, type Substitution } from "../substitution.js";
import type { Term } from "../term.js";
import type { Relief } from "../types/type-of.js";
import type { Trace } from "./trace.js";

export function unconditionally(bindings: Substitution): Relief {
  return { bindings, premises: () => [] };
}

/** From a term that the left side matched, to the instance of the right side. */
export function ruleTrace(rule: RewriteRule | DefinitionRule, term: Term, relief: Relief): Trace {
  return (chain) => {
    const matched = matchProof(substitute(rule.left, relief.bindings), term);
    chain.addEqual(matched && symm(matched));
    chain.add(rule.equivalence, by(rule.lemma(), relief.premises(), relief.bindings));
  };
}
