// Proves that a quoted term evaluates to the term itself, in about 35 steps for each distinct subterm.

import { beta, evaluation, refl, rightOf, symm, trans } from "../../tactics/proof/equality.js";
import { by, instantiate, type Proof } from "../../tactics/proof/proof.js";
import { bind, type Substitution } from "../../tactics/substitution.js";
import { Const, FALSE, Fn, Var, app, call } from "../../tactics/term.js";
import type { App, Lambda, Term } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";
import { alistOf, lookUps, makesPair } from "./bindings.js";
import { A, X } from "./evaluator.js";
import { tuple } from "./lists.js";
import { memoized } from "./private.js";
import { LAMBDA, QUOTE, listOf, pairOf, quote, quoteAll, quoteOperator } from "./quotation.js";
import type { UnquoteLemmas } from "./unquote-lemmas.js";

/** The alist that binds the name of each variable to the variable. */
export function environmentOf(variables: readonly Var[]): App {
  return alistOf(variables.map(quote), variables);
}

function makesList(items: readonly Const[]): Proof {
  return evaluation(app(tuple(items.length).fn, items), listOf(items).value);
}

export class Unquoter {
  private readonly here: Substitution;
  private readonly done = new Map<Term, Proof>();

  /** @param variables those of `environmentOf`. In any other alist, v stands for (ev 'v alist). */
  constructor(
    private readonly world: World,
    private readonly lemmas: UnquoteLemmas,
    readonly environment: Term,
    private readonly variables?: readonly Var[],
  ) {
    this.here = bind([A], [environment]);
  }

  /** (ev 'term environment) = term */
  meaning(term: Term): Proof {
    if (term instanceof Var) {
      if (!this.variables)
        return refl(call(this.lemmas.evaluator.ev, quote(term), this.environment));
      if (!this.done.has(term)) this.lookUp(this.variables, this.environment as App);
      return this.done.get(term) as Proof;
    }
    let proof = this.done.get(term);
    if (proof === undefined) this.done.set(term, (proof = this.open(term)));
    return proof;
  }

  private open(term: App | Const): Proof {
    const { lemmas, here } = this;
    // In two steps, each finds its terms in its premises, so the certificate compresses well.
    if (term instanceof Const) {
      const made = by(lemmas.constant(), [], new Map(here).set(X, term));
      return by(lemmas.same(), [makesList([QUOTE, term]), made]);
    }
    const { op, args } = term;
    if (op instanceof Fn) {
      const made = by(
        lemmas.call(op),
        args.map((arg) => this.meaning(arg)),
        here,
      );
      return by(lemmas.same(), [makesList([quoteOperator(op), ...args.map(quote)]), made]);
    }
    const values = args.map((arg) => rightOf(this.meaning(arg)));
    const premises = [
      makesList([LAMBDA, quoteAll(op.formals), quote(op.body)]),
      makesPair(quoteOperator(op), quoteAll(args)),
      this.meanings(args),
      instantiate(this.bodyOf(op), bind(op.formals, values)),
    ];
    return trans(by(lemmas.lambda(), premises), symm(beta(app(op, values))));
  }

  private readonly bodyOf = memoized(({ formals, body }: Lambda): Proof =>
    new Unquoter(this.world, this.lemmas, environmentOf(formals), formals).meaning(body),
  );

  /** (ev-list 'terms environment) = (list . terms) */
  private meanings(all: readonly Term[]): Proof {
    let rest = FALSE;
    let proof = by(this.lemmas.noArguments(), [], this.here);
    for (const term of all.toReversed()) {
      const premises = [makesPair(quote(term), rest), this.meaning(term), proof];
      proof = by(this.lemmas.moreArguments(), premises);
      rest = pairOf(quote(term), rest);
    }
    return proof;
  }

  private lookUp(variables: readonly Var[], environment: App): void {
    lookUps(this.world, variables.map(quote), environment).forEach((premises, i) =>
      this.done.set(variables[i], by(this.lemmas.variable(), premises)),
    );
  }
}
