// The rewriter as linear arithmetic sees it.

import type { Host } from "../arithmetic/host.js";
import { assertion, atomOf } from "../clause.js";
import { assume, type Proof } from "../proof/proof.js";
import { ONLY_EQUAL } from "./equivalence.js";
import { relieveHypotheses } from "./hypotheses.js";
import { CaseSplit, type Place } from "./place.js";
import type { Rewriter } from "./rewriter.js";
import { equationOf } from "./trace.js";

export function hostAt(rewriter: Rewriter, place: Place): Host {
  const { world, theory, task } = rewriter;
  return {
    world,
    theory,
    nonlinear: task.settings.nonlinear,
    currentLiteral: rewriter.literal?.index,
    droppedLiterals: rewriter.changedLiterals,
    typeOf: (term) => rewriter.types.typeOf(term, place.alist),
    relieve: (rule, bindings, pot) =>
      relieveHypotheses(rewriter, rule, bindings, place.withPot(pot)),
    rewrite: (given, bindings, pot) => {
      const { term, trace } = rewriter.rewrite(
        given,
        bindings,
        place.withPot(pot),
        undefined,
        ONLY_EQUAL,
      );
      return { term, why: trace && (() => equationOf(world, trace) as Proof) };
    },
    split: (term) => {
      if (task.forcing === undefined) return undefined;
      const split = new CaseSplit(atomOf(term), assertion(term));
      rewriter.used.push(split);
      return () => assume(split.assumed);
    },
  };
}
