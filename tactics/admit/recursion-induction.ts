// Induction on a clique's own recursion, where each hypothesis comes guarded by the tests of its
// call. No case analysis is needed, so the proof grows with the calls and not with the paths.
//
// The induction is on (if GUARD claim t) with measure (if GUARD measure 0). Putting a call's tests
// for GUARD gives its guarded hypothesis, and lowers the measure whether or not they hold. A
// clique's claims become one through a further variable that says which member is meant.

import { acl2 } from "../../kernel/packages.js";
import { T } from "../../kernel/values.js";
import { EQUAL, ORDINALP, ORDINAL_LESS, ZERO, builtin, conjoin } from "../builtins.js";
import { conjunct, conjunction } from "../induction/connectives.js";
import { descentIsT, ordinalIsT } from "../induction/ordinals.js";
import { byInduction } from "../induction/principle.js";
import { chooseBranch, intoBranch } from "../proof/connectives.js";
import { congruence, evaluation } from "../proof/equality.js";
import { transport, transportBack } from "../proof/equality.js";
import { isFalse, isTrue, type Literal } from "../proof/formula.js";
import { lemma, use } from "../proof/lemma.js";
import { factLemma, stored } from "../proof/library.js";
import { assume, by, cases, close, haveAll, instantiate } from "../proof/proof.js";
import type { Lemma, Proof, Why } from "../proof/proof.js";
import type { Definition, Recursion, RecursiveCall } from "../records.js";
import { bind, substitute, type Substitution } from "../substitution.js";
import { IF, TRUE, call, constant, variable } from "../term.js";
import type { App, Term, Var } from "../term.js";
import { Selection } from "./selection.js";
import { applyImplication, proveImplication } from "./termination-facts.js";

export interface RecursiveClaim {
  /** About the formals of a function. */
  readonly term: Term;
  /** term ≠ NIL. It may assume `hypothesisAt` each recursive call of that function. */
  readonly step: Proof;
}

export function hypothesisAt(recorded: RecursiveCall, callee: Definition, claim: Term): Literal {
  const instance = substitute(claim, bind(callee.formals, (recorded.call as App).args));
  return isTrue(call(IF, conjoin(recorded.tests), instance, TRUE));
}

interface Hypothesis {
  readonly guard: Term;
  readonly substitution: Substitution;
  /** (implies guard (o< measure/substitution measure)) ≠ NIL */
  readonly decreases: Proof;
}

const finiteness = (x: string): ReturnType<typeof use>[] => [
  use(builtin("O-FINP", 1), `x ${x}`),
  use(builtin("ATOM", 1), `x ${x}`),
];
const zeroIsOrdinal = lemma("zero-is-ordinal", [], "(o-p 0)", [
  use(() => close(evaluation(call(ORDINALP, ZERO), T))),
]);
const zeroIsLeast = lemma("zero-is-least", ["(o-p x)", "(o< x y)"], "(o< 0 y)", [
  use(ORDINAL_LESS),
  use(ORDINAL_LESS, "x 0"),
  use(ORDINALP),
  use(builtin("NATP", 1)),
  ...finiteness("0"),
  use("integer-implies-rational"),
  use("acl2-numberp-cases"),
  use("<-total", "x 0 y x"),
  use("<-transitive", "x 0 y x z y"),
]);
const guardedOrdinal = lemma("guarded-ordinal", ["(o-p m)"], "(o-p (if g m 0))", [
  use(zeroIsOrdinal),
]);
const guardedDescent = lemma(
  "guarded-descent",
  ["(implies p (o< x m))", "g", "(o< 0 m)"],
  "(o< (if p x 0) (if g m 0))",
);
const nothingBelowZero = lemma(
  "nothing-below-zero",
  ["(implies p (o< x m))", "(o-p x)", "(not (o< 0 m))"],
  "(not p)",
  [use(zeroIsLeast, "y m")],
);

/** An IF ≠ NIL, from its test and the same of the branch taken. */
function fromBranch(conditional: App, test: Proof, branch: Proof): Proof {
  return transportBack(branch, chooseBranch(conditional, test));
}

function freshVariable(name: string, clique: readonly Definition[]): Var {
  const made = variable(acl2(name));
  return clique.some(({ formals }) => formals.includes(made))
    ? freshVariable(`${name}*`, clique)
    : made;
}

/** `step` ≠ NIL outright, where `step` assumes (if guard conjecture/substitution t) ≠ NIL for each. */
function guardedInduction(
  guard: Var,
  step: Proof,
  conjecture: Term,
  isOrdinal: Proof,
  hypotheses: readonly Hypothesis[],
): Proof {
  const [measure] = ((isOrdinal.claim.args[0] as App).args[0] as App).args;
  const whole = call(IF, guard, conjecture, TRUE);
  const guardedMeasure = call(IF, guard, measure, ZERO);
  const isPositive = call(ORDINAL_LESS, ZERO, measure);
  const stepLemma = close(step);
  const holds = fromBranch(
    whole,
    assume(isTrue(guard)),
    by(stepLemma, stepLemma.premises.map(assume)),
  );
  const vacuously = (term: App, test: Proof): Proof => fromBranch(term, test, conjunction([]));
  const atZero = (): Proof => {
    const facts = hypotheses.map(({ guard: tests, substitution, decreases }): [Literal, Why] => {
      const instance = call(IF, tests, substitute(conjecture, substitution), TRUE);
      const premises = [
        decreases,
        instantiate(isOrdinal, substitution),
        assume(isFalse(isPositive)),
      ];
      return [isTrue(instance), () => vacuously(instance, by(nothingBelowZero(), premises))];
    });
    return haveAll(new Map(facts), holds);
  };
  const induction = byInduction({
    conjecture: whole,
    measure: guardedMeasure,
    isOrdinal: () =>
      ordinalIsT(by(guardedOrdinal(), [isOrdinal], isTrue(call(ORDINALP, guardedMeasure)))),
    cases: [
      {
        tests: [guard, isPositive],
        hypotheses: hypotheses.map(({ guard: tests, substitution, decreases }) => ({
          substitution: new Map([...substitution, [guard, tests]]),
          decreases: () =>
            descentIsT(
              by(guardedDescent(), [decreases, assume(isTrue(guard)), assume(isTrue(isPositive))]),
            ),
        })),
        prove: () => holds,
      },
    ],
    otherwise: (known) =>
      known.includes(isFalse(guard)) ? vacuously(whole, assume(isFalse(guard))) : atZero(),
  });
  return intoBranch(by(induction, [], bind([guard], [TRUE])), conjunction([]));
}

type Justification = NonNullable<Recursion["justification"]>;

interface UsedCall {
  readonly caller: number;
  readonly callee: number;
  readonly recorded: RecursiveCall;
  readonly hypothesis: Literal;
  readonly actuals: Substitution;
}

/** Proves each claim outright. There is one for each function of the clique. */
export function byRecursion(
  clique: readonly Definition[],
  claims: readonly RecursiveClaim[],
): Why[] {
  const used = clique.flatMap(({ recursion }, caller) =>
    (recursion?.justification?.calls ?? []).flatMap((recorded): UsedCall[] => {
      const { op, args } = recorded.call as App;
      const callee = clique.findIndex(({ fn }) => fn === op);
      const hypothesis = hypothesisAt(recorded, clique[callee], claims[callee].term);
      if (!claims[caller].step.assumes(hypothesis)) return [];
      return [
        { caller, callee, recorded, hypothesis, actuals: bind(clique[callee].formals, args) },
      ];
    }),
  );
  if (used.length === 0) return claims.map((claim) => () => claim.step);
  if (clique.length > 1) return simultaneously(clique, claims, used);
  const { isOrdinal } = clique[0].recursion?.justification as Justification;
  const hypotheses = used.map(({ recorded, actuals }) => ({
    guard: conjoin(recorded.tests),
    substitution: actuals,
    decreases: by(factLemma(recorded.decreases)),
  }));
  const [{ term, step }] = claims;
  const guard = freshVariable("GUARD", clique);
  return [() => guardedInduction(guard, step, term, by(factLemma(isOrdinal)), hypotheses)];
}

function simultaneously(
  clique: readonly Definition[],
  claims: readonly RecursiveClaim[],
  used: readonly UsedCall[],
): Why[] {
  const member = freshVariable("MEMBER-NUMBER", clique);
  const justifications = clique.map(({ recursion }) => recursion?.justification as Justification);
  const terms = claims.map(({ term }) => term);
  const ordinals = justifications.map(({ ordinal }) => ordinal);
  const conjecture = new Selection(member, terms, TRUE);
  const measure = new Selection(member, ordinals, ZERO);
  const supplies = clique.map(() => new Map<Literal, Why>());
  const hypotheses = used.map(({ caller, callee, recorded, hypothesis, actuals }): Hypothesis => {
    const isCaller = call(EQUAL, member, constant(caller));
    const tests = conjoin(recorded.tests);
    const substitution = new Map([...actuals, [member, constant(callee)]]);
    const guard = conjoin([isCaller, tests]);
    const instance = substitute(conjecture.term, substitution);
    supplies[caller].set(hypothesis, () => {
      const wanted = (hypothesis.args[0] as App).args[0] as App;
      const guardHolds = conjunction([assume(isTrue(isCaller)), assume(isTrue(tests))]);
      const holds = intoBranch(assume(isTrue(call(IF, guard, instance, TRUE))), guardHolds);
      return cases(
        isTrue(tests),
        () =>
          fromBranch(wanted, assume(isTrue(tests)), transport(holds, conjecture.at(substitution))),
        () => fromBranch(wanted, assume(isFalse(tests)), conjunction([])),
      );
    });
    const descent = call(ORDINAL_LESS, substitute(measure.term, substitution), measure.term);
    const each = recorded.tests.map((_, i) =>
      conjunct(assume(isTrue(tests)), recorded.tests.length, i),
    );
    const sides = [measure.at(substitution), measure.given(caller, assume(isTrue(isCaller)))];
    const lower = transportBack(
      applyImplication(by(factLemma(recorded.decreases)), each),
      congruence(descent, sides),
    );
    return { guard, substitution, decreases: proveImplication([isCaller, tests], descent, lower) };
  });
  const isOrdinal = measure.byCases((i, equation) =>
    transportBack(
      by(i < clique.length ? factLemma(justifications[i].isOrdinal) : zeroIsOrdinal()),
      congruence(call(ORDINALP, measure.term), [equation]),
    ),
  );
  const step = conjecture.byCases((i, equation) =>
    transportBack(
      i < clique.length ? haveAll(supplies[i], claims[i].step) : conjunction([]),
      equation,
    ),
  );
  const all: Lemma = stored("CLIQUE", [], isTrue(conjecture.term), () =>
    guardedInduction(freshVariable("GUARD", clique), step, conjecture.term, isOrdinal, hypotheses),
  );
  return clique.map((_, i) => () => {
    const chosen = bind([member], [constant(i)]);
    return transport(by(all, [], chosen), conjecture.at(chosen));
  });
}
