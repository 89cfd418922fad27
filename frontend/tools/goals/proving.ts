// The commands that call on the prover.

import { NIL, T, list, type Value } from "../../../kernel/values.js";
import { BEYOND_SIMPLIFICATION, induct, pour } from "../../../tactics/goals/automatic.js";
import { proveOutright, useLemmas } from "../../../tactics/goals/automatic.js";
import type { Sequent } from "../../../tactics/goals/sequent.js";
import type { ProofState } from "../../../tactics/goals/state.js";
import type { Theory } from "../../../tactics/theory.js";
import { parseInstance } from "../../events/lemma-instances.js";
import { theoryOf, translateTheory } from "../../events/theories.js";
import { lisp } from "../../syntax/forms.js";
import { optionsAmong, type Commands, type Situation } from "./command.js";

function theoryFrom({ env }: Situation, form: Value): Theory {
  return theoryOf(env, translateTheory(env, form));
}

function prove(at: Situation, options: ReadonlyMap<string, Value>): ProofState {
  const given = at.proofOptions(options.get("HINTS"), options.get("OTF-FLG"));
  return at.after(proveOutright(at.means, at.wholeGoal, given));
}

/** Proves a goal that a command has just added. */
export function discharge(
  at: Situation,
  goal: Sequent,
  options: ReadonlyMap<string, Value>,
): ProofState {
  return at.state.within(goal, (state) => prove(at.moved(state), options));
}

export const proving: Commands = {
  prove: {
    usage: "prove [:hints H] [:otf-flg F]",
    summary: "Have the whole prover prove the goal",
    arity: [0, 4],
    run: (at, args) => prove(at, optionsAmong(args, "hints otf-flg")),
  },
  bash: {
    usage: "bash HINT...",
    summary: "Simplify the goal, and keep what is left as new goals",
    arity: [0, Infinity],
    run: (at, hints) =>
      at.after(
        pour(at.means, at.wholeGoal, at.proofOptions(list(hints)).hints, BEYOND_SIMPLIFICATION),
      ),
  },
  reduce: {
    usage: "reduce HINT...",
    summary: "As bash, with everything short of induction",
    arity: [0, Infinity],
    run: (at, hints) =>
      at.after(pour(at.means, at.wholeGoal, at.proofOptions(list(hints)).hints, [])),
  },
  elim: {
    usage: "elim",
    summary: "Eliminate destructors",
    arity: [0, 0],
    run: (at) => {
      const omitted = ["simplify", ...BEYOND_SIMPLIFICATION.slice(1)] as const;
      return at.after(pour(at.means, at.wholeGoal, [], omitted));
    },
  },
  split: {
    usage: "split",
    summary: "Split the goal into its propositional cases",
    arity: [0, 0],
    run: (at) => {
      const { means } = at.moved(
        at.state.withTheory(theoryFrom(at, lisp`(theory 'minimal-theory)`)),
      );
      return at.after(pour(means, at.wholeGoal, [], BEYOND_SIMPLIFICATION));
    },
  },
  induct: {
    usage: "induct [TERM]",
    summary: "Induct as the goal suggests, or the term",
    arity: [0, 1],
    run: (at, [scheme = T]) =>
      at.after(induct(at.means, at.wholeGoal, at.term(scheme === NIL ? T : scheme))),
  },
  use: {
    usage: "use LEMMA...",
    summary: "Add instances of lemmas as hypotheses",
    arity: [1, Infinity],
    run: (at, args) => {
      const lemmas = args.map((each) => parseInstance(at.runner.session, each));
      return at.after(useLemmas(at.means, at.wholeGoal, lemmas));
    },
  },
  "in-theory": {
    usage: "in-theory [THEORY]",
    summary: "Set the theory for later commands, or go back to the book's",
    arity: [0, 1],
    run: (at, args) =>
      at.state.withTheory(args.length > 0 ? theoryFrom(at, args[0]) : at.env.world.theory),
  },
};
