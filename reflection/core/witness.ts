// A defined evaluator for given functions, which shows that their constraints can be met. It is an
// instance of the base's pattern, so nothing here searches for a proof.

import { acl2 } from "../../kernel/packages.js";
import { FunctionSubstitution } from "../../tactics/admit/replacement.js";
import { applyImplication, defineClique } from "../../tactics/admit/termination-facts.js";
import { proveImplication } from "../../tactics/admit/termination-facts.js";
import { CAR, CDR, EQUAL, builtin } from "../../tactics/builtins.js";
import type { CertificateBuilder } from "../../tactics/certificate/builder.js";
import { fingerprint } from "../../tactics/certificate/fingerprint.js";
import type { Replacement } from "../../tactics/hints.js";
import { fromEqual, toEqual } from "../../tactics/proof/connectives.js";
import { congruence, rightOf, trans } from "../../tactics/proof/equality.js";
import { eq, isTrue } from "../../tactics/proof/formula.js";
import { definitionLemma, factLemma } from "../../tactics/proof/library.js";
import { assume, by, clauseOf, close, theorem } from "../../tactics/proof/proof.js";
import type { Lemma, Proof } from "../../tactics/proof/proof.js";
import type { Definition, Fact } from "../../tactics/records.js";
import { bind, substitute } from "../../tactics/substitution.js";
import { app, call, variable, type App, type Fn, type Term } from "../../tactics/term.js";
import type { World } from "../../tactics/world.js";
import { FIRST_VALUE, alistOf, lookUps } from "./bindings.js";
import { compute, truthOf, type Computed } from "./compute.js";
import { copyClique } from "./copy.js";
import { A, CORE, PATTERN, X, baseFact, callTests, elementOf } from "./evaluator.js";
import { patternFact, patternFn, positions, renaming, type Evaluating } from "./evaluator.js";
import { functionalInstance, memoized, privateFn } from "./private.js";
import { quoteOperator } from "./quotation.js";

const APPLY = patternFn("QUOTED-APPLY", 2);
const FUNCTIONP = patternFn("QUOTED-FUNCTIONP", 1);
const ASSOC = builtin("ASSOC-EQUAL", 2);
const [FN, ARGS, RESULT] = ["FN", "ARGS", "RESULT"].map((name) => variable(acl2(name)));

export class Witness implements Evaluating {
  readonly ev: Fn;
  readonly evList: Fn;
  /** Follows from the functions. */
  readonly tag: string;
  /** Pairs each function's name with its call on the elements of ARGS. It is never run. */
  private readonly table: App;
  private readonly apply: Definition;
  private readonly replacements: Replacement[];

  constructor(
    private readonly world: World,
    private readonly functions: readonly Fn[],
  ) {
    const calls = functions.map((fn) =>
      app(
        fn,
        positions(fn.arity).map((i) => elementOf(ARGS, i)),
      ),
    );
    this.table = alistOf(functions.map(quoteOperator), calls);
    this.tag = fingerprint(this.table);
    this.ev = privateFn("WITNESS", 2, this.tag);
    this.evList = privateFn("WITNESS-LIST", 2, this.tag);
    const body = call(CDR, call(ASSOC, FN, this.table));
    this.apply = { fn: privateFn("APPLY", 2, this.tag), formals: [FN, ARGS], body };
    const applying = { fn: APPLY, formals: [FN, ARGS], body: call(this.apply.fn, FN, ARGS) };
    this.replacements = [...renaming(PATTERN, this), applying];
  }

  define(certificate: CertificateBuilder): void {
    if (certificate.has(this.ev.kernelName)) return;
    certificate.define([this.apply], [], []);
    const pattern = [PATTERN.ev, PATTERN.evList].map((fn) => this.world.info(fn).definition);
    const substitution = new FunctionSubstitution(this.replacements);
    defineClique(certificate, copyClique(pattern as Definition[], substitution));
  }

  /** The constraints, in the order of their numbers. */
  lemmas(): Lemma[] {
    const { world, functions } = this;
    const values = call(this.evList, call(CDR, X), A);
    const table = substitute(this.table, bind([ARGS], [values])) as App;
    const byResult = this.byResult(call(CDR, call(ASSOC, FN, table)), values);
    const found = lookUps(world, functions.map(quoteOperator), table, (link) => by(close(link)));
    const calls = functions.map((fn, i) => {
      const isFunction = compute(world, call(FUNCTIONP, quoteOperator(fn))) as Computed;
      const entry = by(FIRST_VALUE(), found[i]);
      const args = positions(fn.arity).map((index) => by(this.argument(index)));
      const result = trans(entry, congruence(rightOf(entry) as App, args));
      return close(by(byResult, [truthOf(isFunction), result]));
    });
    return [...CORE.map((each) => this.instance(patternFact(world, each))), ...calls];
  }

  private readonly instance = memoized((fact: Fact): Lemma =>
    functionalInstance(factLemma(fact), this.replacements),
  );

  private cite(name: string, x: Term = X): Proof {
    return by(this.instance(baseFact(this.world, name)), [], bind([X], [x]));
  }

  /** The constraint of any function FN, from what the table holds for it. */
  private byResult(entry: Term, values: Term): Lemma {
    const [isFunction, holds] = [isTrue(call(FUNCTIONP, FN)), eq(entry, RESULT)];
    const tests = callTests(FN);
    const given = [...tests.map(isTrue), isFunction].map(assume);
    const opened = fromEqual(applyImplication(this.cite("QUOTED-VALUE-OF-CALL"), given));
    const applied = by(definitionLemma(this.apply), [], bind([ARGS], [values]));
    const equation = toEqual(trans(trans(opened, applied), assume(holds)));
    const proof = proveImplication(tests, call(EQUAL, call(this.ev, X, A), RESULT), equation);
    return theorem(clauseOf([isFunction, holds], proof.claim), proof);
  }

  /** An element of the values of the arguments of X is the value of that argument. */
  private readonly argument = memoized((index: number): Lemma => {
    const inwards = (selected: App): Proof | undefined => {
      if (selected.op === this.evList) return undefined;
      const inside = congruence(selected, [inwards(selected.args[0] as App)]);
      const [list] = ((rightOf(inside) as App).args[0] as App).args;
      const name = `${selected.op === CAR ? "CAR" : "CDR"}-OF-QUOTED-VALUES`;
      return trans(inside, fromEqual(this.cite(name, list)));
    };
    return close(inwards(elementOf(call(this.evList, call(CDR, X), A), index)) as Proof);
  });
}
