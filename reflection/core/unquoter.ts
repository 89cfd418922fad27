// Proves that a quoted term evaluates to the term itself, in about 30 steps for each distinct subterm.

import { T } from "../../kernel/values.js";
import { applyImplication } from "../../tactics/admit/termination-facts.js";
import { CONS, builtin } from "../../tactics/builtins.js";
import { constantTruth } from "../../tactics/proof/connectives.js";
import { beta, evaluation, refl, rightOf } from "../../tactics/proof/equality.js";
import { symm, trans, transportBack } from "../../tactics/proof/equality.js";
import { factLemma } from "../../tactics/proof/library.js";
import { terms } from "../../tactics/proof/notation.js";
import { by, instantiate, once, type Proof } from "../../tactics/proof/proof.js";
import { bind, type Substitution } from "../../tactics/substitution.js";
import { App, Const, FALSE, Fn, TRUE, Var, app, call } from "../../tactics/term.js";
import type { Lambda, Term } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";
import { A, patternFn, baseFact } from "./evaluator.js";
import { memoized } from "./private.js";
import { LAMBDA, QUOTE, listOf, pairOf, quote, quoteAll, quoteOperator } from "./quotation.js";
import { listTerm, tuple, type UnquoteLemmas } from "./unquote-lemmas.js";

const PAIRLIS = builtin("PAIRLIS$", 2);
const VARIABLESP = patternFn("QUOTED-VARIABLESP", 1);
const NAMES_AND_VALUES = once(() => terms("names vals") as Var[]);

/** The alist that binds the name of each variable to the variable. */
export function environmentOf(variables: readonly Var[]): App {
  return call(PAIRLIS, quoteAll(variables), listTerm(variables));
}

function citeAbout(world: World, name: string, environment: App): Proof {
  return by(factLemma(baseFact(world, name)), [], bind(NAMES_AND_VALUES(), environment.args));
}

/** (alistp environment) ≠ NIL */
export function isAlist(world: World, environment: App): Proof {
  return citeAbout(world, "QUOTED-ENVIRONMENT-IS-ALISTP", environment);
}

const makesPair = (car: Const, cdr: Const): Proof =>
  evaluation(call(CONS, car, cdr), pairOf(car, cdr).value);

const makesList = (items: readonly Const[]): Proof =>
  evaluation(app(tuple(items.length).fn, items), listOf(items).value);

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
    if (term instanceof Const) return by(lemmas.constant(), [makesList([QUOTE, term])], here);
    const { op, args } = term;
    if (op instanceof Fn) {
      const shape = makesList([quoteOperator(op), ...args.map(quote)]);
      return by(lemmas.call(op), [shape, ...args.map((arg) => this.meaning(arg))], here);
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
    const { world, lemmas } = this;
    const areDistinct = evaluation(call(VARIABLESP, environment.args[0]), T);
    let bindings = applyImplication(citeAbout(world, "QUOTED-BINDINGSP-OF-PAIRLIS$", environment), [
      transportBack(constantTruth(TRUE), areDistinct),
    ]);
    const tails = [FALSE];
    for (const each of variables.toReversed())
      tails.push(pairOf(quote(each), tails.at(-1) as Const));
    variables.forEach((each, i) => {
      const premises = [makesPair(quote(each), tails[variables.length - 1 - i]), bindings];
      this.done.set(each, by(lemmas.variable(), premises));
      bindings = by(lemmas.otherVariables(), premises);
    });
  }
}
