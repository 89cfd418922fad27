// Proves a goal by what is known of the predicates that hold of its terms, in place of ACL2's tau
// system: each rule's instance is a clause, and one with a single literal left open asserts it.

import { acl2 } from "../../kernel/packages.js";
import { atomOf, solved, type Reduction } from "../clause.js";
import { evaluateCall } from "../evaluate.js";
import { matchExactly } from "../match.js";
import { constantTruth } from "../proof/connectives.js";
import { evaluation, transportBack } from "../proof/equality.js";
import { hasTruth } from "../proof/formula.js";
import { absurd, assume, by, once, refute, type Proof, type Why } from "../proof/proof.js";
import { predicateOf, rulesAboutPredicate, rulesAboutResult } from "../rules/predicate-rules.js";
import type { PredicateRule } from "../rules/predicate-rules.js";
import { substitute, subterms, type Substitution } from "../substitution.js";
import { App, FALSE, Fn, type Term } from "../term.js";
import { Theory, rune } from "../theory.js";
import { Contradiction, type TypeAlist } from "../types/alist.js";
import { TypeReasoner } from "../types/reasoner.js";
import type { Goal } from "./goal.js";

const TAU_SYSTEM = rune("EXECUTABLE-COUNTERPART", acl2("TAU-SYSTEM"));
const MOST_INSTANCES = 2000;

interface Instance {
  readonly rule: PredicateRule;
  readonly bindings: Substitution;
  /** What would refute the rule: its hypotheses, and the opposite of its conclusion. */
  readonly against: readonly { readonly atom: Term; readonly truth: boolean }[];
}

export function byPredicates({ world, clause, settings }: Goal): Reduction | undefined {
  if (!settings.theory.has(TAU_SYSTEM) || settings.doNot.includes("preprocess")) return undefined;
  let open: Instance[] = [];
  let count = 0;
  const seen = new Set<Term>();
  const add = (rule: PredicateRule, subject: Term): Instance[] => {
    const bindings = matchExactly(rule.subject, subject);
    if (bindings === undefined || count++ > MOST_INSTANCES) return [];
    const against = [...rule.hypotheses, rule.conclusion].map((term, i) => ({
      atom: substitute(atomOf(term), bindings),
      truth: (atomOf(term) === term) === i < rule.hypotheses.length,
    }));
    open.push({ rule, bindings, against });
    return [open[open.length - 1]];
  };
  const notice = (atom: Term): void => {
    const predicate = predicateOf(atom);
    if (predicate === undefined || seen.has(atom)) return;
    seen.add(atom);
    for (const rule of rulesAboutPredicate(world, predicate)) add(rule, (atom as App).args[0]);
  };
  for (const term of subterms(clause)) {
    if (!(term instanceof App && term.op instanceof Fn)) continue;
    for (const rule of rulesAboutResult(world, term.op)) add(rule, term);
  }
  clause.map(atomOf).forEach(notice);
  if (open.length === 0) return undefined;

  const types = new TypeReasoner(world, Theory.everything);
  const truthOf = (atom: Term, alist: TypeAlist): { truth: boolean; why: Why } | undefined => {
    const typed = types.typeOf(atom, alist);
    const truth = typed.isTrue;
    if (truth || typed.isFalse) return { truth, why: () => typed.proveTruth(truth) };
    const value = atom instanceof App ? evaluateCall(world, atom) : undefined;
    const why = (): Proof =>
      transportBack(
        constantTruth(value ?? FALSE),
        evaluation(atom as App, value?.value ?? FALSE.value),
      );
    return value && { truth: value !== FALSE, why };
  };
  let alist = types.denyClause(clause);
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    const waiting = open;
    open = [];
    for (const instance of waiting) {
      if (alist instanceof Contradiction) return solved(alist.why);
      const { rule, bindings, against } = instance;
      const current = alist;
      const known = against.map(({ atom }) => truthOf(atom, current));
      if (known.some((each, i) => each !== undefined && each.truth !== against[i].truth)) continue;
      const unknown = against.filter((_, i) => known[i] === undefined);
      if (unknown.length > 1) {
        open.push(instance);
        continue;
      }
      const contradiction = (): Proof => {
        const proofs = against.map(
          ({ atom, truth }, i) => known[i]?.why() ?? assume(hasTruth(atom, truth)),
        );
        return absurd(by(rule.lemma(), proofs.slice(0, -1), bindings), proofs[proofs.length - 1]);
      };
      if (unknown.length === 0) return solved(contradiction);
      const [{ atom, truth }] = unknown;
      alist = types.assume(
        atom,
        !truth,
        once(() => refute(hasTruth(atom, !truth), contradiction())),
        alist,
      );
      notice(atom);
      isChanged = true;
    }
  }
  return alist instanceof Contradiction ? solved(alist.why) : undefined;
}
