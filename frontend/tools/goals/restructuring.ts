// The commands that change a goal's hypotheses.

import { acl2 } from "../../../kernel/packages.js";
import { Cons, NIL, elements, type Value } from "../../../kernel/values.js";
import { implication } from "../../../tactics/builtins.js";
import { Inapplicable, type Sequent, type Step } from "../../../tactics/goals/sequent.js";
import type { ProofState } from "../../../tactics/goals/state.js";
import { caseSplit, claim, contrapose, demote, drop } from "../../../tactics/goals/structure.js";
import { forwardChain, generalize, isImplication } from "../../../tactics/goals/structure.js";
import { promote, retain } from "../../../tactics/goals/structure.js";
import { variablesOf } from "../../../tactics/substitution.js";
import { variable, type Term, type Var } from "../../../tactics/term.js";
import { parseVariable } from "../../language/names.js";
import { isKeyword } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";
import { naturals, optionsAmong, type Commands, type Situation } from "./command.js";
import { discharge } from "./proving.js";

function promoteAll(state: ProofState): ProofState {
  const { sequent } = state.current;
  if (!isImplication(sequent.conclusion)) return state;
  const step = promote(sequent);
  const next = state.after(step);
  return next.goals.at(0)?.sequent === step.next ? promoteAll(next) : next;
}

/** Options, which may follow an atom that says, as an atom for :hints does, not to try a proof. */
export function parseOwing(args: Value[], known: string): Map<string, Value> {
  const defers = args.length > 0 && !isKeyword(args[0]);
  const options = optionsAmong(args.slice(Number(defers)), `hints otf-flg ${known}`);
  return defers ? options.set("HINTS", 0) : options;
}

/** Takes a step whose one new goal is proved at once, unless the options leave it open. */
export function owing(at: Situation, step: Step, options: ReadonlyMap<string, Value>): ProofState {
  const [goal] = step.added as Sequent[];
  const hints = options.get("HINTS") ?? NIL;
  const state = at.after(step);
  if (hints !== NIL && !(hints instanceof Cons)) return state.within(goal, promoteAll);
  return discharge(at.moved(state), goal, options);
}

function parseGeneralization(at: Situation, pairs: Value[]): Map<Term, Var> {
  const taken = new Set(variablesOf(...at.state.goals.map(({ sequent }) => sequent.term)));
  const fresh = (number: number): Var => {
    const candidate = variable(acl2(number < 0 ? "_" : `_${number}`));
    return taken.has(candidate) ? fresh(number + 1) : candidate;
  };
  return new Map(
    pairs.map((pair) => {
      const [term, name, ...rest] = elements(pair);
      if (name === undefined || rest.length > 0)
        throw new Inapplicable(`${brief(pair)} is not (term variable)`);
      const chosen =
        name === NIL ? fresh(-1) : typeof name === "number" ? fresh(name) : parseVariable(name);
      taken.add(chosen);
      return [at.term(term), chosen];
    }),
  );
}

export const restructuring: Commands = {
  promote: {
    usage: "promote [T]",
    summary: "Make hypotheses of an implication's antecedent; with T, just one",
    arity: [0, 1],
    run: (at, [whole = NIL]) => at.after(promote(at.wholeGoal, whole === NIL)),
  },
  pro: {
    usage: "pro",
    summary: "Promote as often as possible",
    arity: [0, 0],
    run: (at) =>
      isImplication(at.wholeGoal.conclusion) ? promoteAll(at.state) : at.after(promote(at.goal)),
  },
  demote: {
    usage: "demote N...",
    summary: "Move these hypotheses, or all, into the conclusion",
    arity: [0, Infinity],
    run: (at, args) => at.after(demote(at.wholeGoal, naturals(args))),
  },
  drop: {
    usage: "drop N...",
    summary: "Drop these hypotheses, or all",
    arity: [0, Infinity],
    run: (at, args) => at.after(drop(at.goal, naturals(args))),
  },
  retain: {
    usage: "retain N...",
    summary: "Drop all hypotheses but these",
    arity: [1, Infinity],
    run: (at, args) => at.after(retain(at.goal, naturals(args))),
  },
  "contrapose contradict": {
    usage: "contrapose [N]",
    summary: "Exchange a hypothesis and the conclusion, negating both",
    arity: [0, 1],
    run: (at, args) => at.after(contrapose(at.wholeGoal, naturals(args).at(0) ?? 1)),
  },
  casesplit: {
    usage: "casesplit TERM",
    summary: "Assume the term here, and its opposite in a new goal",
    arity: [1, 3],
    run: (at, [form, isGoverned = NIL, whole = NIL]) => {
      const governors = isGoverned === NIL ? [] : at.focus.governors.map(({ term }) => term);
      return at.after(caseSplit(at.goal, implication(governors, at.term(form)), whole === NIL));
    },
  },
  claim: {
    usage: "claim TERM [0|:hints H]",
    summary: "Prove a term and add it as a hypothesis; with 0, leave its proof as a goal",
    arity: [1, 8],
    run: (at, [form, ...rest]) => {
      const options = parseOwing(rest, "do-not-flatten");
      const flattens = (options.get("DO-NOT-FLATTEN") ?? NIL) === NIL;
      return owing(at, claim(at.goal, at.term(form), flattens), options);
    },
  },
  forwardchain: {
    usage: "forwardchain N [HINTS]",
    summary: "Prove the antecedent of a hypothesis, and keep its consequent",
    arity: [1, 3],
    run: (at, [number, hints = NIL]) =>
      owing(at, forwardChain(at.goal, naturals([number])[0]), new Map([["HINTS", hints]])),
  },
  generalize: {
    usage: "generalize (TERM VAR)...",
    summary: "Replace terms by new variables throughout the goal",
    arity: [1, Infinity],
    run: (at, pairs) => at.after(generalize(at.goal, parseGeneralization(at, pairs))),
  },
};
