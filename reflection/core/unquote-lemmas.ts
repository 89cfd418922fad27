// The lemmas that take an evaluator through one node of a quoted term.

import { FunctionSubstitution } from "../../tactics/admit/replacement.js";
import { applyImplication } from "../../tactics/admit/termination-facts.js";
import { builtin } from "../../tactics/builtins.js";
import { fromEqual, toEqual } from "../../tactics/proof/connectives.js";
import { congruence, rightOf, trans, transport } from "../../tactics/proof/equality.js";
import { eq, type Literal } from "../../tactics/proof/formula.js";
import { decide } from "../../tactics/proof/ground.js";
import { use, type Use } from "../../tactics/proof/lemma.js";
import { literal, term } from "../../tactics/proof/notation.js";
import { assume, by, once, type Lemma, type Proof } from "../../tactics/proof/proof.js";
import { bind } from "../../tactics/substitution.js";
import { app, call, type App, type Fn, type Term } from "../../tactics/term.js";
import { FIRST_VARIABLE, pairUses } from "./bindings.js";
import { A, X, renaming, type Constraint, type Evaluator } from "./evaluator.js";
import { numbered, tuple } from "./lists.js";
import { memoized, storedAfter } from "./private.js";
import { LAMBDA, QUOTE, quoteOperator } from "./quotation.js";

/** The names by which the lemmas below call the evaluator. */
const WRITTEN = { ev: builtin("EV", 2), evList: builtin("EV-LIST", 2) };

export class UnquoteLemmas {
  constructor(readonly evaluator: Evaluator) {}

  /** (ev p a) = u ... ⊢ (ev (list 'f p...) a) = (f u...) */
  readonly call = memoized((fn: Fn): Lemma => {
    const [parts, values] = [numbered("part", fn.arity), numbered("value", fn.arity)];
    const given = parts.map((part, i) => eq(call(this.evaluator.ev, part, A), values[i]));
    const items = [quoteOperator(fn), ...parts];
    const opened = this.open(fn, items);
    const right = rightOf(opened) as App;
    const args = right.args.map((arg, i) =>
      trans(congruence(arg as App, [tuple(items.length).element(items, i + 1)]), assume(given[i])),
    );
    return this.store(given, trans(opened, congruence(right, args)));
  });

  /** (ev (list 'quote x) a) = x */
  readonly constant = once((): Lemma => {
    const items = [QUOTE, X];
    return this.store([], trans(this.open("QUOTE", items), tuple(2).element(items, 1)));
  });

  /** made = x, (ev made a) = value ⊢ (ev x a) = value */
  readonly same = once((): Lemma => {
    const [made, value] = ["(= made x)", "(= (ev made a) value)"].map(this.read);
    const moved = congruence(value.args[0] as App, [assume(made)]);
    return this.store([made, value], transport(assume(value), moved));
  });

  /** (cons name names) = x, (bindingsp x (cons value vals) a) ⊢ (ev name a) = value */
  readonly variable = once((): Lemma => {
    const given = FIRST_VARIABLE().premises.slice(0, 2);
    const constraint = by(this.evaluator.lemma("VARIABLE"), [], bind([X], [term("name")]));
    return this.store(given, by(FIRST_VARIABLE(), [...given.map(assume), constraint]));
  });

  readonly noArguments = once(() =>
    this.decided([], "(= (ev-list nil a) nil)", [use(this.evaluator.lemma("ATOM"), "x-lst nil")]),
  );

  readonly moreArguments = once(() =>
    this.decided(
      ["(= (cons part parts) x)", "(= (ev part a) value)", "(= (ev-list parts a) vals)"].map(
        this.read,
      ),
      "(= (ev-list x a) (cons value vals))",
      [...pairUses("x part y parts"), use(this.evaluator.lemma("CONS"), "x-lst x")],
    ),
  );

  readonly lambda = once((): Lemma => {
    const { fn, isPair, element } = tuple(3);
    const items = [LAMBDA, term("names"), term("body")];
    const premises = [
      "(= (cons op parts) x)",
      "(= (ev-list parts a) vals)",
      "(= (ev body (pairlis$ names vals)) value)",
    ];
    return this.decided(
      [eq(app(fn, items), term("op")), ...premises.map(this.read)],
      "(= (ev x a) value)",
      [...pairUses("x op y parts"), use(this.evaluator.lemma("LAMBDA"))],
      [isPair(items), element(items, 1), element(items, 2)],
    );
  });

  /** The equation of a constraint, for the list of these items. */
  private open(constraint: Constraint, items: readonly Term[]): Proof {
    const { fn, isPair, element } = tuple(items.length);
    const rule = by(this.evaluator.lemma(constraint), [], bind([X], [app(fn, items)]));
    return fromEqual(applyImplication(rule, [isPair(items), toEqual(element(items, 0))]));
  }

  private readonly read = (text: string): Literal =>
    new FunctionSubstitution(renaming(WRITTEN, this.evaluator)).apply(literal(text));

  private store(given: readonly Literal[], proof: Proof): Lemma {
    return storedAfter(this.evaluator.define, "UNQUOTE", given, proof.claim, () => proof);
  }

  private decided(
    given: readonly Literal[],
    conclusion: string,
    uses: readonly Use[],
    known: readonly Proof[] = [],
  ): Lemma {
    const goal = this.read(conclusion);
    return storedAfter(this.evaluator.define, "UNQUOTE", given, goal, () =>
      decide(goal, {
        facts: [...given.map(assume), ...known],
        instances: uses.map((each) => each()),
      }),
    );
  }
}
