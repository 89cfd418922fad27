// Tries conjectured lemmas, and advises those that are worth stating.

import type { Sym } from "../../kernel/values.js";
import { EQUAL, IFF, LESS } from "../../tactics/builtins.js";
import { atomOf, clauseTerm } from "../../tactics/clause.js";
import { matchExactly } from "../../tactics/match.js";
import { functionsOf } from "../../tactics/substitution.js";
import { isCall, type Term } from "../../tactics/term.js";
import { asImplication } from "../counterexamples/claim.js";
import type { Environment } from "../events/environment.js";
import { freshName } from "../language/names.js";
import { untranslate } from "../language/untranslate.js";
import { lisp } from "../syntax/forms.js";
import type { Tip } from "./explanation.js";
import { Shown } from "./shown.js";
import { fewest, type Lemma, type Trials } from "./trials.js";

const MOST_CONJECTURES = 8;

/** `conjectures` come best first. `event` is the name that the failed event is to have. */
export function adviceOnLemmas(
  env: Environment,
  trials: Trials,
  conjectures: Iterable<Term>,
  event?: Sym,
): Tip[] {
  const seen = [clauseTerm(trials.goal.clause)];
  const proved: Lemma[] = [];
  let sufficient: Lemma | undefined;
  const tip = (lead: string, lemmas: readonly Lemma[], works: boolean): Tip[] => [
    { text: [lead, ...eventsFor(env, lemmas, event)].join("\n"), works },
  ];
  const follow = (lemmas: readonly Lemma[]): boolean =>
    trials.proves({ lemmas }) &&
    lemmas.every(({ term }, i) => trials.provesAlone(term, lemmas.slice(0, i)));
  const complete = (lemmas: readonly Lemma[]): Tip[] => {
    const [subject, pronoun] =
      lemmas.length === 1 ? ["this lemma", "it"] : ["these lemmas", "them"];
    return tip(
      `State ${subject} first. The prover proves ${pronoun}, and then this claim:`,
      lemmas,
      true,
    );
  };
  for (const term of conjectures) {
    if (seen.some((other) => matchExactly(other, term) && matchExactly(term, other))) continue;
    if (seen.push(term) > MOST_CONJECTURES + 1 || trials.isSpent) break;
    const isBound = isCall(atomOf(asImplication(term).conclusion), LESS);
    const lemma: Lemma = { term, class: isBound ? "LINEAR" : "REWRITE" };
    const suffices = trials.proves({ lemmas: [lemma] });
    if (suffices) sufficient ??= lemma;
    const isAlone = trials.provesAlone(term);
    if (suffices && isAlone) return complete([lemma]);
    if (!isAlone && !(proved.length > 0 && trials.provesAlone(term, proved))) continue;
    proved.push(lemma);
    const all = sufficient && !proved.includes(sufficient) ? [...proved, sufficient] : proved;
    if (all.length > 1 && follow(all)) return complete(fewest(all, follow));
  }
  if (sufficient !== undefined) {
    const lead = "Prove this lemma first. It passes every test, and this claim follows from it:";
    return tip(lead, [sufficient], false);
  }
  const lead = "State this lemma first. The prover proves it, though it is not enough alone:";
  return proved.length === 0 ? [] : tip(lead, proved.slice(0, 1), false);
}

/** Each is named after the first two functions of its conclusion, as in LEN-OF-APPEND. */
function eventsFor(env: Environment, lemmas: readonly Lemma[], event?: Sym): string[] {
  const taken = [event];
  return lemmas.map(({ term, class: ruleClass }) => {
    const atom = atomOf(asImplication(term).conclusion);
    const subject = isCall(atom, EQUAL) || isCall(atom, IFF) ? atom.args[0] : atom;
    const words = [...functionsOf(subject)]
      .filter((fn) => fn !== LESS)
      .map(({ name }) => name.name.replace(/^BINARY-/, ""));
    const stem = words.length > 1 ? `${words[0]}-OF-${words[1]}` : [...words, "LEMMA"].join("-");
    const intern = (text: string): Sym => env.packages.intern(env.currentPackage, text);
    const isTaken = (name: Sym): boolean => env.names.has(name) || taken.includes(name);
    const name = freshName(
      (suffix) => intern(suffix === "" ? stem : `${stem}-${Number(suffix) + 2}`),
      isTaken,
    );
    taken.push(name);
    const claim = untranslate(term, true);
    const form =
      ruleClass === "LINEAR"
        ? lisp`(defthm ${name} ${claim} :rule-classes :linear)`
        : lisp`(defthm ${name} ${claim})`;
    return new Shown(env).code(form);
  });
}
