// Turns the theorems that a recursion was admitted by into the forms that their users need.

import { IMPLIES, ORDINALP, conjoin } from "../builtins.js";
import type { CertificateBuilder } from "../certificate/builder.js";
import { assertion } from "../clause.js";
import { conjunct, conjunction, detach, restate } from "../induction/connectives.js";
import { descentIsT, ordinalIsT } from "../induction/ordinals.js";
import { disjunction, eq, hasTruth, isFalse, isTrue, negate } from "../proof/formula.js";
import type { Literal } from "../proof/formula.js";
import { decide } from "../proof/ground.js";
import { lemma } from "../proof/lemma.js";
import { factLemma, stored } from "../proof/library.js";
import { ProofError, absurd, assume, by, haveAll, refute, theorem } from "../proof/proof.js";
import type { Lemma, Proof, Why } from "../proof/proof.js";
import type { Definition, Fact, RecursiveCall } from "../records.js";
import { Const, TRUE, call, type App, type Term } from "../term.js";
import { callSites, conditionOf, type Branch } from "./calls.js";

const failedHypothesis = lemma("failed-hypothesis", ["(not (implies p q))"], "p");
const failedConclusion = lemma("failed-conclusion", ["(not (implies p q))"], "(not q)");

/** `implication(tests, conclusion)` ≠ NIL, from a proof that assumes that each test ≠ NIL. */
export function proveImplication(tests: readonly Term[], conclusion: Term, proof: Proof): Proof {
  if (tests.length === 0) return proof;
  const whole = call(IMPLIES, conjoin(tests), conclusion);
  const denied = assume(isFalse(whole));
  const hypothesis = by(failedHypothesis(), [denied]);
  const given = tests.map((test, i): [Literal, Why] => [
    isTrue(test),
    () => conjunct(hypothesis, tests.length, i),
  ]);
  const contradiction = absurd(haveAll(new Map(given), proof), by(failedConclusion(), [denied]));
  return refute(isTrue(whole), contradiction);
}

/** The conclusion of `implication(tests, conclusion)`, from proofs that each test ≠ NIL. */
export function applyImplication(implication: Proof, tests: readonly Proof[]): Proof {
  return tests.length === 0 ? implication : detach(implication, conjunction(tests));
}

/** The comparison of ordinals that a call's fact concludes. */
function descentOf({ tests, decreases }: Pick<RecursiveCall, "tests" | "decreases">): Term {
  return tests.length === 0 ? decreases.term : (decreases.term as App).args[1];
}

/** (o-p ordinal) = T */
export function ordinalLemma(isOrdinal: Fact): Lemma {
  return stored("ORDINAL", [], eq(isOrdinal.term, TRUE), () =>
    ordinalIsT(by(factLemma(isOrdinal))),
  );
}

/** From the assertion of each test, (o< smaller ordinal) = T. */
export function decreaseLemma(recorded: RecursiveCall): Lemma {
  const { tests, decreases } = recorded;
  return stored("DESCENT", tests.map(assertion), eq(descentOf(recorded), TRUE), () => {
    const given = tests.map((test) => restate(assume(assertion(test)), isTrue(test)));
    return descentIsT(applyImplication(by(factLemma(decreases)), given));
  });
}

/** The condition of a branch ≠ NIL, assuming what the kernel assumes on that branch. */
function proveCondition(branch: Branch): Proof {
  const taken = assume(hasTruth(branch.test, branch.truth));
  const wanted = isTrue(conditionOf(branch));
  return branch.test instanceof Const ? decide(wanted, { facts: [taken] }) : restate(taken, wanted);
}

/** Gives the kernel a clique. `cite` proves a fact that may not be a theorem yet. */
export function defineClique(
  certificate: CertificateBuilder,
  clique: readonly Definition[],
  cite: (fact: Fact) => Proof = (fact) => by(factLemma(fact)),
): void {
  const fns = clique.map(({ fn }) => fn);
  const measures: Term[] = [];
  const obligations: Lemma[] = [];
  for (const { body, recursion } of clique) {
    if (recursion?.justification === undefined) continue;
    const { ordinal, isOrdinal, calls } = recursion.justification;
    measures.push(ordinal);
    obligations.push(theorem(eq(call(ORDINALP, ordinal), TRUE), ordinalIsT(cite(isOrdinal))));
    for (const { call: recursiveCall, governors } of callSites(body, fns, "all")) {
      const conditions = governors.map(conditionOf);
      const recorded = calls.find(
        (each) => each.call === recursiveCall && each.tests.every((t) => conditions.includes(t)),
      );
      if (recorded === undefined) throw new ProofError("a recursive call has no justification");
      const given = recorded.tests.map((test) =>
        proveCondition(governors[conditions.indexOf(test)]),
      );
      const escapes = governors.map(({ test, truth }) => negate(hasTruth(test, truth)));
      const descent = descentIsT(applyImplication(cite(recorded.decreases), given));
      obligations.push(theorem(disjunction([...escapes, descent.claim]), descent));
    }
  }
  certificate.define(clique, measures, obligations);
}
