// LIST as a function, of which one evaluation shows how a quoted call is made of its parts.

import { CDR, CONS, CONSP } from "../../tactics/builtins.js";
import type { CertificateBuilder } from "../../tactics/certificate/builder.js";
import { congruence, rightOf, trans } from "../../tactics/proof/equality.js";
import { eq, isTrue } from "../../tactics/proof/formula.js";
import { decide } from "../../tactics/proof/ground.js";
import { axiom, builtinLemma, definitionLemma } from "../../tactics/proof/library.js";
import { term } from "../../tactics/proof/notation.js";
import { by, type Lemma, type Proof } from "../../tactics/proof/proof.js";
import { bind } from "../../tactics/substitution.js";
import { FALSE, app, call, type App, type Fn, type Term, type Var } from "../../tactics/term.js";
import { X, elementOf, positions } from "./evaluator.js";
import { memoized, privateFn, storedAfter } from "./private.js";

export const numbered = (prefix: string, count: number): Var[] =>
  positions(count).map((i) => term(`${prefix}${i}`) as Var);

export function listTerm(items: readonly Term[]): Term {
  return items.reduceRight<Term>((rest, item) => call(CONS, item, rest), FALSE);
}

interface Tuple {
  /** LIST, as a function of so many arguments. */
  readonly fn: Fn;
  readonly lemmas: readonly Lemma[];
  readonly isPair: (items: readonly Term[]) => Proof;
  /** `elementOf((fn . items), index)` = that item */
  readonly element: (items: readonly Term[], index: number) => Proof;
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
    lemmas: [pair, ...elements],
    isPair: (items) => by(pair, [], bind(formals, items)),
    element: (items, index) => by(elements[index], [], bind(formals, items)),
  };
});

/** The base library proves the lemmas for calls of the usual lengths. */
const LONGEST_USUAL = 5;
for (let size = 1; size <= LONGEST_USUAL; size++) {
  for (const index of positions(size + 1)) builtinLemma(() => tuple(size).lemmas[index]);
}
