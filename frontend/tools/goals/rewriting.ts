// The commands that change the current subterm.

import { NIL, Sym, T, list, type Value } from "../../../kernel/values.js";
import { knownReplacement, replaceAndOwe } from "../../../tactics/goals/equality.js";
import { replacementsAt, replaceThroughout } from "../../../tactics/goals/equality.js";
import { applyEquation, applyInequality, equationsFor } from "../../../tactics/goals/rules.js";
import { expandCall, inequalitiesFor, type Instantiation } from "../../../tactics/goals/rules.js";
import { Inapplicable } from "../../../tactics/goals/sequent.js";
import { simplifySubterm } from "../../../tactics/goals/simplification.js";
import type { ProofState } from "../../../tactics/goals/state.js";
import { allows } from "../../../tactics/rewrite/equivalence.js";
import type { Equivalence, Rule } from "../../../tactics/rules/rule.js";
import { TRUE } from "../../../tactics/term.js";
import { withHint } from "../../../tactics/waterfall/goal.js";
import { EQUALITY, SAME_TRUTH } from "../../../tactics/world.js";
import { parseBindings } from "../../events/lemma-instances.js";
import { parseRune, requireDesignated } from "../../events/runes.js";
import { limitOf } from "../../events/tables.js";
import { untranslate } from "../../language/untranslate.js";
import { keyword, lisp, properList, quote } from "../../syntax/forms.js";
import { brief } from "../../syntax/printer.js";
import { wordOf } from "../arguments.js";
import { naturals, optionsAmong, type Commands, type Situation } from "./command.js";
import { owing, parseOwing } from "./restructuring.js";

const MOST_ROUNDS = 10;
const HINT_OPTIONS = ["IN-THEORY", "HANDS-OFF", "EXPAND"];
const OPTIONS = "rewrite linear normalize backchain-limit repeat in-theory hands-off expand";

/** By its number among those that fit, by its name or by its rune. NIL is the first. */
export function chooseRule<Chosen extends Rule>(
  at: Situation,
  rules: readonly Chosen[],
  id: Value,
): Chosen {
  const { env } = at;
  const subject = (): string => brief(untranslate(at.focus.term));
  if (id === NIL || typeof id === "number") {
    const rule = rules[id === NIL ? 0 : (id as number) - 1] as Chosen | undefined;
    if (rule !== undefined) return rule;
    throw new Inapplicable(
      `${rules.length === 0 ? "no rule fits" : `no rule ${brief(id)} is among the ${rules.length} that fit`} ${subject()}`,
    );
  }
  requireDesignated(env, id);
  const wanted = parseRune(env, id);
  const rule = rules.find(({ rune }) =>
    wanted ? rune === wanted : id instanceof Sym && rune.name === env.tables.dealias(id),
  );
  // Books write (:rewrite f) for a definition too, and leave out the number of a corollary.
  const found = rule ?? rules.find(({ rune }) => rune.name === wanted?.name);
  if (found === undefined) throw new Inapplicable(`${brief(id)} does not fit ${subject()}`);
  return found;
}

function parseInstantiation(
  { env }: Situation,
  [pairs = NIL, bindsFree = NIL]: Value[],
): Instantiation {
  return {
    bindings: parseBindings(env, properList(pairs, "A substitution")),
    bindsFree: bindsFree !== NIL,
  };
}

function simplify(at: Situation, args: Value[]): ProofState {
  const options = optionsAmong(args, OPTIONS);
  const isOn = (key: string): boolean => options.get(key) !== NIL;
  const hint = at.hint(new Map([...options].filter(([key]) => HINT_OPTIONS.includes(key))));
  const backchainLimit = limitOf(options.get("BACKCHAIN-LIMIT") ?? 0);
  const settings = withHint(at.means.settings, { ...hint, backchainLimit });
  const repeat = options.get("REPEAT") ?? 0;
  const how = {
    normalizes: isOn("NORMALIZE"),
    rewrites: isOn("REWRITE"),
    isLinear: isOn(options.has("LINEAR") ? "LINEAR" : "REWRITE"),
    rounds: 1 + (repeat === T ? MOST_ROUNDS : naturals([repeat])[0]),
  };
  return at.after(simplifySubterm({ ...at.means, settings }, at.focus, how));
}

function expandAndSimplify(at: Situation, args: Value[]): ProofState {
  optionsAmong(args, OPTIONS);
  const opened = at.after(expandCall(at.means, at.focus, true));
  try {
    return simplify(at.moved(opened), args);
  } catch (error) {
    if (!(error instanceof Inapplicable)) throw error;
    return at.after(expandCall(at.means, at.focus, false));
  }
}

function parseEquivalence({ env }: Situation, form: Value = NIL): Equivalence {
  const equivalence =
    form === NIL ? EQUALITY : env.world.info(env.requireFunction(form).fn).equivalence;
  if (equivalence === undefined)
    throw new Inapplicable(`${brief(form)} is not a known equivalence`);
  return equivalence;
}

function equate(at: Situation, args: Value[]): ProofState {
  const { focus } = at;
  const { world } = at.env;
  if (args.length === 0) {
    const found = replacementsAt(focus).find(
      ({ from, to, equivalence }) =>
        from === focus.term && to !== from && allows(world, focus.allowed, equivalence),
    );
    if (found === undefined)
      throw new Inapplicable("nothing that is assumed equates the current subterm to another");
    return at.after(replaceThroughout(focus, found));
  }
  const isWhole = args.length === 1 || wordOf(args[0]) === "&";
  const from = isWhole ? focus.term : at.term(args[0]);
  const to = at.term(args[Math.min(args.length - 1, 1)]);
  const options = parseOwing(args.slice(2), "equiv");
  // To replace a test by T is to show it true, which need not mean that it equals T.
  const isTest =
    isWhole && to === TRUE && !options.has("EQUIV") && allows(world, focus.allowed, SAME_TRUTH);
  const equivalence = isTest ? SAME_TRUTH : parseEquivalence(at, options.get("EQUIV"));
  const known = knownReplacement(focus, from, to, equivalence);
  if (known !== undefined) return at.after(replaceThroughout(focus, known));
  return owing(at, replaceAndOwe(focus, from, to, equivalence), options);
}

export const rewriting: Commands = {
  "rewrite r": {
    usage: "rewrite [RULE [BINDINGS]]",
    summary: "Apply a rule, by name or number; its open hypotheses become goals",
    arity: [0, 3],
    run: (at, [id = NIL, ...rest]) => {
      const rule = chooseRule(at, equationsFor(at.focus), id);
      return at.after(applyEquation(at.means, at.focus, rule, parseInstantiation(at, rest)).step);
    },
  },
  "apply-linear al": {
    usage: "apply-linear [RULE [BINDINGS]]",
    summary: "Add what a linear rule says of the subterm as a hypothesis",
    arity: [0, 3],
    run: (at, [id = NIL, ...rest]) => {
      const rule = chooseRule(at, inequalitiesFor(at.focus), id);
      return at.after(applyInequality(at.means, at.focus, rule, parseInstantiation(at, rest)).step);
    },
  },
  s: {
    usage: "s OPTION...",
    summary: "Simplify the subterm, without backchaining unless :backchain-limit allows",
    arity: [0, Infinity],
    run: simplify,
  },
  "s-prop": {
    usage: "s-prop NAME...",
    summary: "Simplify with the minimal theory and these rules",
    arity: [0, Infinity],
    run: (at, names) =>
      simplify(at, [
        keyword("IN-THEORY"),
        lisp`(union-theories ${quote(list(names))} (theory 'minimal-theory))`,
      ]),
  },
  sl: {
    usage: "sl [LIMIT]",
    summary: "Simplify with lemmas, but open no definitions",
    arity: [0, 1],
    run: (at, [limit = 0]) => {
      const lemmas = lisp`(set-difference-theories (current-theory :here) (function-theory :here))`;
      const theory = lisp`(union-theories (theory 'minimal-theory) ${lemmas})`;
      return simplify(at, [
        keyword("IN-THEORY"),
        theory,
        keyword("BACKCHAIN-LIMIT"),
        limit === NIL ? 0 : limit,
      ]);
    },
  },
  x: {
    usage: "x OPTION...",
    summary: "Open the call, and simplify",
    arity: [0, Infinity],
    run: expandAndSimplify,
  },
  expand: {
    usage: "expand [T]",
    summary: "Open the call; with T, as a LET",
    arity: [0, 1],
    run: (at, [asLambda = NIL]) => at.after(expandCall(at.means, at.focus, asLambda !== NIL)),
  },
  "x-dumb": {
    usage: "x-dumb",
    summary: "Open the call as a LET",
    arity: [0, 0],
    run: (at) => at.after(expandCall(at.means, at.focus, true)),
  },
  "=": {
    usage: "= [[OLD] NEW] [0|:hints H]",
    summary: "Replace the subterm, or OLD within it, by an equal term",
    arity: [0, 9],
    run: equate,
  },
  equiv: {
    usage: "equiv OLD NEW [RELATION]",
    summary: "Replace OLD by NEW within the subterm, as a hypothesis allows",
    arity: [2, 3],
    run: (at, [from, to, relation]) => {
      const known = knownReplacement(
        at.focus,
        at.term(from),
        at.term(to),
        parseEquivalence(at, relation),
      );
      if (known === undefined)
        throw new Inapplicable("nothing that is assumed relates the two terms");
      return at.after(replaceThroughout(at.focus, known));
    },
  },
};
