// One of several terms, by the value of a variable. The tests form a balanced tree, so that the
// proof of each choice grows only with the logarithm of their number.

import { NIL, T } from "../../kernel/values.js";
import { EQUAL, LESS } from "../builtins.js";
import { conjunction } from "../induction/connectives.js";
import { chooseBranch, fromEqual } from "../proof/connectives.js";
import { congruence, evaluation, trans, transportBack } from "../proof/equality.js";
import { hasTruth, isTrue } from "../proof/formula.js";
import { assume, cases, type Proof } from "../proof/proof.js";
import { substitute, type Substitution } from "../substitution.js";
import { IF, app, call, constant, type App, type Const, type Term, type Var } from "../term.js";

/** So few choices are tested for one after another. */
const FEW = 3;

const numberIn = (term: Term | undefined): number => (term as Const).value as number;

export class Selection {
  readonly term: Term;

  constructor(
    private readonly member: Var,
    private readonly choices: readonly Term[],
    private readonly otherwise: Term,
  ) {
    const among = (from: number, to: number): Term => {
      if (from === to) return otherwise;
      if (to - from <= FEW) {
        return call(IF, call(EQUAL, member, constant(from)), choices[from], among(from + 1, to));
      }
      const middle = (from + to) >> 1;
      return call(IF, call(LESS, member, constant(middle)), among(from, middle), among(middle, to));
    };
    this.term = among(0, choices.length);
  }

  /** term/σ = choice/σ, where σ puts a number for the variable. */
  at(substitution: Substitution): Proof {
    return choose(substitute(this.term, substitution), numberIn(substitution.get(this.member)));
  }

  /** term = choice, from (equal variable 'index) ≠ NIL. */
  given(index: number, isMember: Proof): Proof {
    return choose(this.term, index, fromEqual(isMember));
  }

  /** Joins a proof for each choice, and one for none, each given that the term equals it. */
  byCases(prove: (index: number, equation: Proof) => Proof): Proof {
    const from = (rest: App, sofar: Proof | undefined): Proof => {
      const test = rest.args[0] as App;
      const taking = (truth: boolean): Proof => {
        const equation = trans(sofar, chooseBranch(rest, assume(hasTruth(test, truth))));
        if (truth && test.op === EQUAL) return prove(numberIn(test.args[1]), equation);
        const branch = rest.args[truth ? 1 : 2];
        if (branch === this.otherwise) return prove(this.choices.length, equation);
        return from(branch as App, equation);
      };
      return cases(
        isTrue(test),
        () => taking(true),
        () => taking(false),
      );
    };
    return from(this.term as App, undefined);
  }
}

/** tree = its choice of that index. The tests hold the index, or a term that `isIndex` equates to it. */
function choose(tree: Term, index: number, isIndex?: Proof): Proof {
  let proof: Proof | undefined;
  for (let rest = tree as App; ;) {
    const test = rest.args[0] as App;
    const bound = test.args[1];
    const holds = test.op === EQUAL ? index === numberIn(bound) : index < numberIn(bound);
    const value = trans(
      isIndex && congruence(test, [isIndex]),
      evaluation(app(test.op, [constant(index), bound]), holds ? T : NIL),
    );
    proof = trans(proof, chooseBranch(rest, holds ? transportBack(conjunction([]), value) : value));
    if (holds && test.op === EQUAL) return proof;
    rest = rest.args[holds ? 1 : 2] as App;
  }
}
