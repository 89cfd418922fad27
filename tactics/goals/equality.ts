// Replaces a term by an equivalent one, throughout the current subterm.

import { IMPLIES } from "../builtins.js";
import { conjunction, detach } from "../induction/connectives.js";
import { fromEqual } from "../proof/connectives.js";
import { lemma } from "../proof/lemma.js";
import { by, type Proof, type Why } from "../proof/proof.js";
import { allowedFor, rebuild } from "../rewrite/congruence.js";
import { allows, refines, reverse, type Allowed } from "../rewrite/equivalence.js";
import { same, step, type Rewrite } from "../rewrite/trace.js";
import type { Equivalence } from "../rules/rule.js";
import { occurs } from "../substitution.js";
import { App, FALSE, Fn, IF, call, isCall, type Term } from "../term.js";
import { EQUALITY, SAME_TRUTH } from "../world.js";
import type { Focus } from "./focus.js";
import { Inapplicable, owed, type Known, type Sequent, type Step } from "./sequent.js";

const FROM_IFF = lemma("from-iff", ["(iff x y)"], "(= (not x) (not y))");

/** `why` proves `related(equivalence, from, to)`. */
export interface Replacement {
  readonly equivalence: Equivalence;
  readonly from: Term;
  readonly to: Term;
  readonly why: Why;
}

function asRelated(equivalence: Equivalence, truth: Proof): Proof {
  if (equivalence === EQUALITY) return fromEqual(truth);
  return equivalence === SAME_TRUTH ? by(FROM_IFF(), [truth]) : truth;
}

/** What is known, and the consequents of known implications whose antecedents are known too. */
function withConsequents(known: readonly Known[]): Known[] {
  const proofOf = (term: Term): Why | undefined => {
    const given = known.find((each) => each.term === term);
    if (given || !isCall(term, IF) || term.args[2] !== FALSE) return given?.why;
    const [first, rest] = term.args.slice(0, 2).map(proofOf);
    return first && rest && (() => conjunction([first(), rest()]));
  };
  const consequents = known.flatMap(({ term, why }): Known[] => {
    const antecedent = isCall(term, IMPLIES) && proofOf(term.args[0]);
    return antecedent ? [{ term: term.args[1], why: () => detach(why(), antecedent()) }] : [];
  });
  return [...known, ...consequents];
}

/** The replacements that the hypotheses and governors offer, each in both directions. */
export function replacementsAt(focus: Focus): Replacement[] {
  return withConsequents(focus.known).flatMap(({ term, why }): Replacement[] => {
    if (!(term instanceof App && term.op instanceof Fn)) return [];
    const { equivalence } = focus.logic.world.info(term.op);
    if (equivalence === undefined) return [];
    const [left, right] = term.args;
    const forwards = (): Proof => asRelated(equivalence, why());
    return [
      { equivalence, from: left, to: right, why: forwards },
      { equivalence, from: right, to: left, why: () => reverse(equivalence, forwards()) },
    ];
  });
}

export function knownReplacement(
  focus: Focus,
  from: Term,
  to: Term,
  equivalence: Equivalence,
): Replacement | undefined {
  return replacementsAt(focus).find(
    (each) =>
      each.from === from &&
      each.to === to &&
      refines(focus.logic.world, each.equivalence, equivalence),
  );
}

export function replaceThroughout(
  focus: Focus,
  { equivalence, from, to, why }: Replacement,
  added: readonly Sequent[] = [],
): Step {
  const { logic } = focus;
  const within = (term: Term, allowed: Allowed): Rewrite => {
    if (term === from && allows(logic.world, allowed, equivalence))
      return step(to, equivalence, why);
    if (!(term instanceof App) || !occurs(from, term)) return same(term);
    const args = term.args.map((arg, i) => within(arg, allowedFor(logic, term.op, i, allowed)));
    return rebuild(logic, term.op, () => term, args, allowed);
  };
  const rewrite = within(focus.term, focus.allowed);
  if (rewrite.term !== focus.term) return focus.replace(rewrite, added);
  if (from === to) throw new Inapplicable("the two terms are the same");
  throw new Inapplicable(
    occurs(from, focus.term)
      ? `${equivalence.fn.name.name} is not enough where the term occurs`
      : "the term to replace does not occur in the current subterm",
  );
}

/** The one new goal is that the terms are equivalent. */
export function replaceAndOwe(focus: Focus, from: Term, to: Term, equivalence: Equivalence): Step {
  const { goal, why } = owed(focus.known, call(equivalence.fn, from, to));
  const related = (): Proof => asRelated(equivalence, why());
  return replaceThroughout(focus, { equivalence, from, to, why: related }, [goal]);
}
