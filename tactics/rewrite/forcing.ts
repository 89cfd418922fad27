// Forced hypotheses. Each is assumed at once and proved in a later round, if the proof that assumed
// it turns out to need it.

import { negation } from "../builtins.js";
import { assertion, denial, type Clause } from "../clause.js";
import { disjunction, hasTruth, negate, type Literal } from "../proof/formula.js";
import { Lemma, ProofError, by, once, type Proof, type Why } from "../proof/proof.js";
import { restate } from "../induction/connectives.js";
import { substitute, variablesOf } from "../substitution.js";
import type { Term } from "../term.js";
import type { TypeAlist } from "../types/alist.js";
import { Shape, X, typeTerm } from "../types/shape.js";
import { Types } from "../types/type-set.js";
import type { Typed } from "../types/typed.js";

export class ForcedGoal {
  /** Set by whoever proves the clause. */
  proof: Proof | undefined = undefined;
  readonly lemma: Lemma;

  constructor(readonly clause: Clause) {
    const refutation = (): Proof => {
      if (this.proof === undefined) throw new ProofError("a forced hypothesis was never proved");
      return this.proof;
    };
    this.lemma = new Lemma(disjunction(clause.map((literal) => negate(denial(literal)))), {
      rule: "inline",
      get refutation(): Proof {
        return refutation();
      },
    });
  }
}

/** The assumptions that share variables with the term, directly or through one another. */
function relevantTypes(term: Term, alist: TypeAlist): Typed[] {
  const newest = new Map<Term, Typed>();
  for (let entry = alist.entries; entry !== undefined; entry = entry.rest) {
    if (!newest.has(entry.term)) newest.set(entry.term, entry.typed);
  }
  const variables = new Set(variablesOf(term));
  const isRelevant = (subject: Term): boolean => {
    const own = variablesOf(subject);
    return own.length === 0 || own.some((each) => variables.has(each));
  };
  for (let size = -1; size !== variables.size;) {
    size = variables.size;
    for (const subject of [...newest.keys()].filter(isRelevant)) {
      for (const each of variablesOf(subject)) variables.add(each);
    }
  }
  return [...newest.values()].filter((typed) => isRelevant(typed.term)).reverse();
}

/** The type as a hypothesis about X. A Boolean term that is true is simply asserted. */
function hypothesisFor({ types }: Typed, isBoolean: boolean): Term {
  if (types === Types.Nil) return negation(X);
  return types === Types.NonNil || (types === Types.T && isBoolean) ? X : typeTerm(types, X);
}

export class Forcing {
  /** The goals that proofs have called for, and that nobody has taken yet. */
  private pending: ForcedGoal[] = [];
  private readonly known = new Map<Literal, ForcedGoal>();
  /** Whether anything was ever assumed. */
  wasUsed = false;

  constructor(private readonly isBoolean: (term: Term) => boolean) {}

  /** Proves `hasTruth(atom, truth)` from the alist, by a goal that is yet to be proved. */
  force(atom: Term, truth: boolean, alist: TypeAlist): Why {
    this.wasUsed = true;
    return once(() => {
      const facts = relevantTypes(atom, alist).map((typed) => {
        const shape = hypothesisFor(typed, this.isBoolean(typed.term));
        const literal = negation(substitute(shape, new Map([[X, typed.term]])));
        return {
          literal,
          proof: restate(typed.proveShape(Shape.of(assertion(shape))), denial(literal)),
        };
      });
      const claim = truth ? atom : negation(atom);
      const fresh = new ForcedGoal([...facts.map(({ literal }) => literal), claim]);
      const goal = this.known.get(fresh.lemma.formula) ?? fresh;
      if (goal === fresh) {
        this.known.set(fresh.lemma.formula, fresh);
        this.pending.push(fresh);
      }
      const proof = by(
        goal.lemma,
        facts.map((fact) => fact.proof),
      );
      return restate(proof, hasTruth(atom, truth));
    });
  }

  takePending(): ForcedGoal[] {
    const { pending } = this;
    this.pending = [];
    return pending;
  }
}
