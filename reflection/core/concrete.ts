// A defined evaluator for given functions. It is the witness of a DEFEVALUATOR, and what stands in
// for a constrained evaluator on a goal with other functions. Nothing here searches for a proof.

import { acl2 } from "../../kernel/packages.js";
import { NIL } from "../../kernel/values.js";
import { FunctionSubstitution } from "../../tactics/admit/replacement.js";
import { applyImplication, defineClique } from "../../tactics/admit/termination-facts.js";
import { proveImplication } from "../../tactics/admit/termination-facts.js";
import { CAR, CDR, builtin } from "../../tactics/builtins.js";
import type { CertificateBuilder } from "../../tactics/certificate/builder.js";
import { fingerprint } from "../../tactics/certificate/fingerprint.js";
import type { Replacement } from "../../tactics/hints.js";
import { chooseBranch, fromEqual, toEqual } from "../../tactics/proof/connectives.js";
import { congruence, rightOf, trans } from "../../tactics/proof/equality.js";
import { eq, isTrue, sides } from "../../tactics/proof/formula.js";
import { definitionLemma, factLemma } from "../../tactics/proof/library.js";
import { assume, by, type Lemma, type Proof } from "../../tactics/proof/proof.js";
import type { Definition, Fact } from "../../tactics/records.js";
import { bind } from "../../tactics/substitution.js";
import { FALSE, Fn, IF, app, call, constant, variable } from "../../tactics/term.js";
import type { App, Term } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";
import { compute, truthOf, type Computed } from "./compute.js";
import { copyClique } from "./copy.js";
import {
  A,
  patternFn,
  PATTERN,
  X,
  baseFact,
  callTests,
  elementOf,
  patternFact,
} from "./evaluator.js";
import { positions, renaming, statement, type Constraint, type Evaluator } from "./evaluator.js";
import { functionalInstance, memoized, privateFn, storedAfter } from "./private.js";
import { listOf, quoteOperator } from "./quotation.js";

const APPLY = patternFn("QUOTED-APPLY", 2);
const FUNCTIONP = patternFn("QUOTED-FUNCTIONP", 1);
const MEMBER = builtin("MEMBER-EQUAL", 2);
const [FN, ARGS] = ["FN", "ARGS"].map((name) => variable(acl2(name)));

/** Halves the functions at each test, so that finding one takes few steps. */
function dispatch(functions: readonly Fn[]): Term {
  if (functions.length === 0) return FALSE;
  if (functions.length === 1) {
    return app(
      functions[0],
      positions(functions[0].arity).map((i) => elementOf(ARGS, i)),
    );
  }
  const half = functions.length >> 1;
  const [left, right] = [functions.slice(0, half), functions.slice(half)];
  const test = call(MEMBER, FN, listOf(left.map(quoteOperator)));
  return call(IF, test, dispatch(left), dispatch(right));
}

export class ConcreteEvaluator implements Evaluator {
  readonly ev: Fn;
  readonly evList: Fn;
  /** Follows from the functions. */
  readonly tag: string;
  private readonly apply: Definition;
  private readonly replacements: Replacement[];

  constructor(
    private readonly world: World,
    readonly functions: ReadonlySet<Fn>,
  ) {
    const body = dispatch([...functions]);
    this.tag = fingerprint(body);
    this.ev = privateFn("EVALUATE", 2, this.tag);
    this.evList = privateFn("EVALUATE-LIST", 2, this.tag);
    this.apply = { fn: privateFn("APPLY", 2, this.tag), formals: [FN, ARGS], body };
    const applying = { fn: APPLY, formals: [FN, ARGS], body: call(this.apply.fn, FN, ARGS) };
    this.replacements = [...renaming(PATTERN, this), applying];
  }

  readonly define = (certificate: CertificateBuilder): void => {
    if (!certificate.has(this.apply.fn.kernelName)) certificate.define([this.apply], [], []);
    if (certificate.has(this.ev.kernelName)) return;
    const pattern = [PATTERN.ev, PATTERN.evList].map((fn) => this.world.info(fn).definition);
    const substitution = new FunctionSubstitution(this.replacements);
    defineClique(certificate, copyClique(pattern as Definition[], substitution));
  };

  readonly lemma = memoized((constraint: Constraint): Lemma => {
    if (!(constraint instanceof Fn)) return this.instance(patternFact(this.world, constraint));
    const claim = isTrue(statement(this.world, this, constraint));
    return storedAfter(this.define, "EVALUATES", [], claim, () => this.proveCall(constraint));
  });

  private readonly instance = memoized((fact: Fact): Lemma =>
    functionalInstance(this.define, "EVALUATES", factLemma(fact), this.replacements),
  );

  private cite(name: string, bindings = new Map<typeof X, Term>()): Proof {
    return by(this.instance(baseFact(this.world, name)), [], bindings);
  }

  private proveCall(fn: Fn): Proof {
    const name = constant(fn.name);
    const tests = callTests(fn);
    const isFunction = truthOf(compute(this.world, call(FUNCTIONP, name)) as Computed);
    const given = [...tests.map((test) => assume(isTrue(test))), isFunction];
    let proof = fromEqual(
      applyImplication(this.cite("QUOTED-VALUE-OF-CALL", bind([FN], [name])), given),
    );
    const actuals = bind([FN, ARGS], (rightOf(proof) as App).args);
    proof = trans(proof, by(definitionLemma(this.apply), [], actuals));
    for (let rest = [...this.functions]; rest.length > 1;) {
      const conditional = rightOf(proof) as App;
      const test = compute(this.world, conditional.args[0]) as Computed;
      proof = trans(proof, chooseBranch(conditional, truthOf(test)));
      const half = rest.length >> 1;
      rest = test.value === NIL ? rest.slice(half) : rest.slice(0, half);
    }
    const args = positions(fn.arity).map((i) => by(this.argument(i)));
    const equal = toEqual(trans(proof, congruence(rightOf(proof) as App, args)));
    return proveImplication(tests, sides(equal.claim)[0], equal);
  }

  /** An element of the values of the arguments of X is the value of that argument. */
  private readonly argument = memoized((index: number): Lemma => {
    const element = elementOf(call(this.evList, call(CDR, X), A), index);
    const claim = eq(element, call(this.ev, elementOf(X, index + 1), A));
    const inwards = (selected: App): Proof | undefined => {
      if (selected.op === this.evList) return undefined;
      const inside = congruence(selected, [inwards(selected.args[0] as App)]);
      const [list] = ((rightOf(inside) as App).args[0] as App).args;
      const name = `${selected.op === CAR ? "CAR" : "CDR"}-OF-QUOTED-VALUES`;
      return trans(inside, fromEqual(this.cite(name, bind([X], [list]))));
    };
    return storedAfter(this.define, "ARGUMENT", [], claim, () => inwards(element) as Proof);
  });
}
