// A theorem is stated with nothing simplified, but its rules must have (- 1) as -1 to match.

import { storeFact } from "../../tactics/admit/context.js";
import { beta, congruence, evaluation, rightOf } from "../../tactics/proof/equality.js";
import { symm, trans, transport } from "../../tactics/proof/equality.js";
import { factLemma } from "../../tactics/proof/library.js";
import { by, type Proof } from "../../tactics/proof/proof.js";
import type { Fact } from "../../tactics/records.js";
import { type App, Const, type Term } from "../../tactics/term.js";
import type { Session } from "./session.js";

/** The theorem with its calls of primitives on constants evaluated. */
export function foldedFact(session: Session, fact: Fact): Fact {
  const fold = (term: Term): Term => session.env.language.foldPrimitives(term);
  const done = new Map<Term, Proof>();

  /** `to` is `from` with some ground calls replaced by their values. */
  const equate = (from: Term, to: Term): Proof | undefined => {
    if (from === to) return undefined;
    const known = done.get(from);
    if (known !== undefined && rightOf(known) === to) return known;
    const proof = equateCalls(from as App, to);
    done.set(from, proof);
    return proof;
  };
  const equateCalls = (from: App, to: Term): Proof => {
    if (to instanceof Const) {
      const ground = congruence(
        from,
        from.args.map((arg) => equate(arg, fold(arg))),
      );
      return trans(ground, evaluation(rightOf(ground) as App, to.value));
    }
    const { op, args } = to as App;
    if (op === from.op)
      return congruence(
        from,
        from.args.map((arg, i) => equate(arg, args[i])),
      );
    const [left, right] = [beta(from), beta(to as App)];
    return trans(trans(left, equate(rightOf(left), rightOf(right))), symm(right));
  };

  const term = fold(fact.term);
  if (term === fact.term) return fact;
  return storeFact(session, "FOLDED", term, () =>
    transport(by(factLemma(fact)), equate(fact.term, term)),
  );
}
