// The lemmas that take an evaluator through one node of a quoted term. Each has an evaluation as its
// first premise, which says how the node is made of its parts.

import { applyImplication } from "../../tactics/admit/termination-facts.js";
import { FunctionSubstitution } from "../../tactics/admit/replacement.js";
import { CDR, CONS, CONSP, builtin } from "../../tactics/builtins.js";
import type { CertificateBuilder } from "../../tactics/certificate/builder.js";
import { fromEqual, toEqual } from "../../tactics/proof/connectives.js";
import { congruence, rightOf, symm, trans } from "../../tactics/proof/equality.js";
import { eq, isTrue, type Literal } from "../../tactics/proof/formula.js";
import { decide, type Instance } from "../../tactics/proof/ground.js";
import { use, type Use } from "../../tactics/proof/lemma.js";
import { axiom, definitionLemma, stored } from "../../tactics/proof/library.js";
import { literal, term } from "../../tactics/proof/notation.js";
import { assume, by, once, type Lemma, type Proof } from "../../tactics/proof/proof.js";
import type { Definition } from "../../tactics/records.js";
import { bind } from "../../tactics/substitution.js";
import { FALSE, Fn, app, call, type App, type Term, type Var } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";
import { A, patternFn, X, elementOf, positions, renaming, type Evaluator } from "./evaluator.js";
import { memoized, privateFn, storedAfter } from "./private.js";
import { QUOTE, quoteOperator } from "./quotation.js";

const BINDINGSP = patternFn("QUOTED-BINDINGSP", 3);

export const numbered = (prefix: string, count: number): Var[] =>
  positions(count).map((i) => term(`${prefix}${i}`) as Var);

export function listTerm(items: readonly Term[]): Term {
  return items.reduceRight<Term>((rest, item) => call(CONS, item, rest), FALSE);
}

interface Tuple {
  /** LIST, as a function of so many arguments. */
  readonly fn: Fn;
  isPair(items: readonly Term[]): Proof;
  /** `elementOf((fn . items), index)` = that item */
  element(items: readonly Term[], index: number): Proof;
}

export const tuple = memoized((size: number): Tuple => {
  const formals = numbered("item", size);
  const definition = { fn: privateFn("LIST", size, `${size}`), formals, body: listTerm(formals) };
  const whole = app(definition.fn, formals);
  const define = (certificate: CertificateBuilder): void => {
    if (!certificate.has(definition.fn.kernelName)) certificate.define([definition], [], []);
  };
  const ofPair = (name: string, pair: Term): Proof =>
    by(axiom(name), [], bind([X, term("y") as Var], (pair as App).args));
  const select = (part: App): Proof => {
    if (part === whole) return by(definitionLemma(definition));
    const inside = congruence(part, [select(part.args[0] as App)]);
    const [pair] = (rightOf(inside) as App).args;
    return trans(inside, ofPair(part.op === CDR ? "cdr-cons" : "car-cons", pair));
  };
  const pair = storedAfter(define, "LIST", [], isTrue(call(CONSP, whole)), () =>
    decide(isTrue(call(CONSP, whole)), {
      facts: [select(whole), ofPair("consp-cons", definition.body)],
    }),
  );
  const elements = formals.map((formal, i) =>
    storedAfter(define, "LIST", [], eq(elementOf(whole, i), formal), () =>
      select(elementOf(whole, i)),
    ),
  );
  return {
    fn: definition.fn,
    isPair: (items) => by(pair, [], bind(formals, items)),
    element: (items, index) => by(elements[index], [], bind(formals, items)),
  };
});

/** The parts of (cons x y). */
const pairUses = (bindings: string): Use[] =>
  ["consp-cons", "car-cons", "cdr-cons"].map((name) => use(name, bindings));

export class UnquoteLemmas {
  constructor(
    private readonly world: World,
    readonly evaluator: Evaluator,
  ) {}

  /** (list 'f p...) = x, (ev p a) = u ... ⊢ (ev x a) = (f u...) */
  readonly call = memoized((fn: Fn): Lemma => {
    const [parts, values] = [numbered("part", fn.arity), numbered("value", fn.arity)];
    const given = parts.map((part, i) => eq(call(this.evaluator.ev, part, A), values[i]));
    return this.byShape(fn, parts, given, app(fn, values), (right, element) =>
      congruence(
        right,
        right.args.map((arg, i) =>
          trans(congruence(arg as App, [element(i + 1)]), assume(given[i])),
        ),
      ),
    );
  });

  /** (list 'quote c) = x ⊢ (ev x a) = c */
  readonly constant = once((): Lemma => {
    const value = term("value");
    return this.byShape("QUOTE", [value], [], value, (_, element) => element(1));
  });

  readonly variable = once(() =>
    this.decided(
      ["(= (cons name names) x)", "(bindingsp x (cons value vals) a)"],
      "(= (ev name a) value)",
      [...this.firstBinding(), use(this.evaluator.lemma("VARIABLE"), "x name")],
    ),
  );

  readonly otherVariables = once(() =>
    this.decided(
      ["(= (cons name names) x)", "(bindingsp x (cons value vals) a)"],
      "(bindingsp names vals a)",
      this.firstBinding(),
    ),
  );

  readonly noArguments = once(() =>
    this.decided([], "(= (ev-list nil a) nil)", [use(this.evaluator.lemma("ATOM"), "x-lst nil")]),
  );

  readonly moreArguments = once(() =>
    this.decided(
      ["(= (cons part parts) x)", "(= (ev part a) value)", "(= (ev-list parts a) vals)"],
      "(= (ev-list x a) (cons value vals))",
      [...pairUses("x part y parts"), use(this.evaluator.lemma("CONS"), "x-lst x")],
    ),
  );

  readonly lambda = once((): Lemma => {
    const { fn, isPair, element } = tuple(3);
    const items = ["'lambda", "names", "body"].map(term);
    const premises = [
      "(= (cons op parts) x)",
      "(= (ev-list parts a) vals)",
      "(= (ev body (pairlis$ names vals)) value)",
    ];
    return this.decided(
      [eq(app(fn, items), term("op")), ...premises],
      "(= (ev x a) value)",
      [...pairUses("x op y parts"), use(this.evaluator.lemma("LAMBDA"))],
      [isPair(items), element(items, 1), element(items, 2)],
    );
  });

  private firstBinding(): Use[] {
    const definition = this.world.info(BINDINGSP).definition as Definition;
    return [
      use(definitionLemma(definition), "names x vals (cons value vals)"),
      ...pairUses("x name y names"),
      ...pairUses("x value y vals"),
    ];
  }

  /** `finish` equates the right side of the constraint with the value. */
  private byShape(
    constraint: Fn | "QUOTE",
    parts: readonly Term[],
    given: readonly Literal[],
    value: Term,
    finish: (right: App, element: (index: number) => Proof) => Proof,
  ): Lemma {
    const items = [constraint instanceof Fn ? quoteOperator(constraint) : QUOTE, ...parts];
    const { fn, isPair, element } = tuple(items.length);
    const made = app(fn, items);
    const whole = call(this.evaluator.ev, X, A);
    return stored("UNQUOTE", [eq(made, X), ...given], eq(whole, value), () => {
      const rule = by(this.evaluator.lemma(constraint), [], bind([X], [made]));
      const opened = fromEqual(applyImplication(rule, [isPair(items), toEqual(element(items, 0))]));
      const rest = finish(rightOf(opened) as App, (index) => element(items, index));
      return trans(congruence(whole, [symm(assume(eq(made, X)))]), trans(opened, rest));
    });
  }

  private decided(
    premises: readonly (string | Literal)[],
    conclusion: string,
    uses: readonly Use[],
    known: readonly Proof[] = [],
  ): Lemma {
    const written = { ev: builtin("EV", 2), evList: builtin("EV-LIST", 2) };
    const formals = numbered("x", 3);
    const substitution = new FunctionSubstitution([
      ...renaming(written, this.evaluator),
      { fn: builtin("BINDINGSP", 3), formals, body: app(BINDINGSP, formals) },
    ]);
    const read = (text: string | Literal): Literal =>
      typeof text === "string" ? substitution.apply(literal(text)) : text;
    const [given, goal] = [premises.map(read), read(conclusion)];
    return stored("UNQUOTE", given, goal, () => {
      const instances = uses.map((each): Instance => each());
      return decide(goal, { facts: [...given.map(assume), ...known], instances });
    });
  }
}
