// Patterned congruences: inside a call that matches the pattern, one part may be rewritten under
// the rule's relation. Parts are rewritten one at a time, since doing two at once is unsound.

import { NO_BINDINGS, matchExactly } from "../match.js";
import { by } from "../proof/proof.js";
import { substitute } from "../substitution.js";
import type { App, Fn, Term } from "../term.js";
import { allows, coarsen, type Allowed } from "./equivalence.js";
import type { Place } from "./place.js";
import type { Rewriter } from "./rewriter.js";
import { after, same, stepsOf, type Rewrite, type Trace } from "./trace.js";

export function rewritePatterns(
  rewriter: Rewriter,
  term: App,
  place: Place,
  allowed: Allowed,
): Rewrite {
  const { world, theory } = rewriter;
  let result = same(term);
  for (const rule of world.info(term.op as Fn).patternedCongruences.toReversed()) {
    if ((rule.rune && !theory.has(rule.rune)) || !allows(world, allowed, rule.outer)) continue;
    const bindings = matchExactly(rule.left, result.term);
    if (bindings === undefined) continue;
    const part = bindings.get(rule.from) as Term;
    const inner = rewriter.rewrite(part, NO_BINDINGS, place, undefined, [rule.inner]);
    if (inner.term === part) continue;
    const others = new Map([...bindings].filter(([variable]) => variable !== rule.from));
    const trace: Trace = (chain) => {
      for (const { equivalence, proof } of stepsOf(world, inner.trace)) {
        chain.add(
          rule.outer,
          by(rule.lemma(), [coarsen(world, proof, equivalence, rule.inner)], others),
        );
      }
    };
    const changed = substitute(rule.left, new Map(others).set(rule.from, inner.term));
    result = after(result.trace, { term: changed, trace });
  }
  return result;
}
