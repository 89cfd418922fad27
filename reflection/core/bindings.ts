// Alists with known keys and symbolic values. Each value is found in a constant number of steps.

import { T } from "../../kernel/values.js";
import { FunctionSubstitution } from "../../tactics/admit/replacement.js";
import { applyImplication } from "../../tactics/admit/termination-facts.js";
import { CONS, builtin } from "../../tactics/builtins.js";
import { constantTruth } from "../../tactics/proof/connectives.js";
import { evaluation, transportBack } from "../../tactics/proof/equality.js";
import { decide } from "../../tactics/proof/ground.js";
import { use, type Use } from "../../tactics/proof/lemma.js";
import { builtinLemma, factLemma, stored } from "../../tactics/proof/library.js";
import { literal, terms } from "../../tactics/proof/notation.js";
import { Lemma, assume, by, type Proof } from "../../tactics/proof/proof.js";
import { bind } from "../../tactics/substitution.js";
import { FALSE, TRUE, app, call } from "../../tactics/term.js";
import type { App, Const, Term, Var } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";
import { baseFact, patternFn } from "./evaluator.js";
import { listTerm, numbered } from "./lists.js";
import { listOf, pairOf } from "./quotation.js";

const PAIRLIS = builtin("PAIRLIS$", 2);
const VARIABLESP = patternFn("QUOTED-VARIABLESP", 1);
const BINDINGSP = patternFn("QUOTED-BINDINGSP", 3);

/** The parts of (cons x y). */
export const pairUses = (bindings: string): Use[] =>
  ["consp-cons", "car-cons", "cdr-cons"].map((name) => use(name, bindings));

/** About the first of some bindings. These hold for every evaluator, so the base proves them. */
function bindingLemma(premises: readonly string[], conclusion: string): () => Lemma {
  return builtinLemma(() => {
    const formals = numbered("x", 3);
    const body = app(BINDINGSP, formals);
    const read = new FunctionSubstitution([{ fn: builtin("BINDINGSP", 3), formals, body }]);
    const equation = literal(`(= (bindingsp names vals a)
      (if (consp names)
          (and (symbolp (car names)) (car names)
               (equal (cdr (assoc-equal (car names) a)) (car vals))
               (bindingsp (cdr names) (cdr vals) a))
        t))`);
    const definition = new Lemma(read.apply(equation), { rule: "axiom", name: BINDINGSP.name });
    const first = ["(= (cons name names) x)", "(bindingsp x (cons value vals) a)"];
    const given = [...first, ...premises].map((text) => read.apply(literal(text)));
    const goal = read.apply(literal(conclusion));
    const uses = [
      use(definition, "names x vals (cons value vals)"),
      ...pairUses("x name y names"),
      ...pairUses("x value y vals"),
    ];
    return stored("BINDING", given, goal, () =>
      decide(goal, { facts: given.map(assume), instances: uses.map((each) => each()) }),
    );
  });
}

export const FIRST_VARIABLE = bindingLemma(
  ["(implies (symbolp name) (equal result (and name (cdr (assoc-equal name a)))))"],
  "(= result value)",
);

export const FIRST_VALUE = bindingLemma([], "(= (cdr (assoc-equal name a)) value)");

const OTHER_BINDINGS = bindingLemma([], "(bindingsp names vals a)");

/** The names must be distinct symbols other than NIL. */
export function alistOf(names: readonly Const[], values: readonly Term[]): App {
  return call(PAIRLIS, listOf(names), listTerm(values));
}

function citeAbout(world: World, name: string, alist: App): Proof {
  return by(factLemma(baseFact(world, name)), [], bind(terms("names vals") as Var[], alist.args));
}

/** (alistp alist) ≠ NIL */
export function isAlist(world: World, alist: App): Proof {
  return citeAbout(world, "QUOTED-ENVIRONMENT-IS-ALISTP", alist);
}

export function makesPair(car: Const, cdr: Const): Proof {
  return evaluation(call(CONS, car, cdr), pairOf(car, cdr).value);
}

/**
 * For each name of the alist, the first two premises of FIRST_VALUE and FIRST_VARIABLE.
 * @param keep wraps the proof that the next name needs too
 */
export function lookUps(
  world: World,
  names: readonly Const[],
  alist: App,
  keep: (proof: Proof) => Proof = (proof) => proof,
): Proof[][] {
  const areDistinct = evaluation(call(VARIABLESP, alist.args[0]), T);
  let bindings = applyImplication(citeAbout(world, "QUOTED-BINDINGSP-OF-PAIRLIS$", alist), [
    transportBack(constantTruth(TRUE), areDistinct),
  ]);
  const tails = [FALSE];
  for (const name of names.toReversed()) tails.push(pairOf(name, tails[tails.length - 1]));
  return names.map((name, i) => {
    const premises = [makesPair(name, tails[names.length - 1 - i]), keep(bindings)];
    bindings = by(OTHER_BINDINGS(), premises);
    return premises;
  });
}
