// Diagnoses a theorem that was not proved.

import { NIL, type Sym } from "../../kernel/values.js";
import { implication } from "../../tactics/builtins.js";
import { atomOf, clauseTerm } from "../../tactics/clause.js";
import { varCount } from "../../tactics/order.js";
import { substitute, variablesOf } from "../../tactics/substitution.js";
import { App, FALSE, type Term, TRUE, Var } from "../../tactics/term.js";
import {
  type Checkpoint,
  ExtensionFailure,
  type ProofFailure,
} from "../../tactics/waterfall/goal.js";
import { attemptBehind, Refuted } from "../../tactics/waterfall/prove.js";
import { asImplication } from "../counterexamples/claim.js";
import { FEWEST_PASSES, type Leads, survivesTesting, testClaim } from "../counterexamples/find.js";
import { bindingsOf, evidenceOf } from "./evidence.js";
import { type Diagnosis, pathTo } from "./explanation.js";
import { missingHypotheses } from "./hypotheses.js";
import { Shown } from "./shown.js";
import { listed, nearest } from "./spelling.js";
import { diagnoseStuck, type Setting } from "./stuck.js";
import { Trials } from "./trials.js";

export function leadsFrom(failure: ProofFailure): Leads {
  const guides = failure.checkpoints.map(({ clause }) => clauseTerm(clause));
  return { guides, known: failure instanceof Refuted ? failure.values : undefined };
}

export function diagnoseTheorem(setting: Setting, term: Term): Diagnosis {
  const { env, failure } = setting;
  if (failure.counterexample !== undefined) return {};
  const { found, passes } = testClaim(env.world, term, leadsFrom(failure));
  if (found === undefined) {
    const tested = `It passed all ${passes} tests, so it may well be true.`;
    return { ...diagnoseStuck(setting), evidence: passes < FEWEST_PASSES ? [] : [tested] };
  }
  const isTelling = ({ clause }: Checkpoint): boolean =>
    ![term, FALSE].includes(clauseTerm(clause));
  // What GL or a tactic objected to will still need mending once the claim is true.
  const isOwnObjection =
    failure instanceof ExtensionFailure ||
    (attemptBehind(failure) === undefined && !failure.message.includes("false"));
  return {
    reason: isOwnObjection ? `it is false, and ${failure.message}` : "it is false",
    stuck: failure.checkpoints.filter(isTelling),
    counterexample: bindingsOf(found),
    evidence: evidenceOf(new Shown(env), found),
    ...(misspeltVariable(setting, term) ?? missingHypothesis(setting, term)),
  };
}

function outcomeOf({ failure }: Setting, claim: Term): string {
  const attempted = attemptBehind(failure);
  const isProved = attempted !== undefined && new Trials(attempted).proves({ claim });
  return isProved ? "The claim is then proved." : "The claim then passes every test.";
}

/** A variable that occurs once, and looks like another. */
function misspeltVariable(setting: Setting, term: Term): Diagnosis | undefined {
  const { env } = setting;
  const variables = variablesOf(term);
  const nameOf = (each: Term): Sym => (each instanceof Var ? each.name : NIL);
  const isLone = (each: Var): boolean =>
    varCount(term) - varCount(substitute(term, new Map([[each, TRUE]]))) === 1;
  for (const lone of variables.filter(isLone).reverse()) {
    const others = [...variables, FALSE];
    const close = nearest(
      lone.name.name,
      others.map((each) => nameOf(each).name),
    );
    for (const meant of others.filter((each) => close.includes(nameOf(each).name))) {
      // Names of one letter all look alike.
      if (lone.name.name.length + nameOf(meant).name.length === 2) continue;
      const claim = substitute(term, new Map([[lone, meant]]));
      const atom = atomOf(asImplication(claim).conclusion);
      if (
        (atom instanceof App && atom.args[0] === atom.args[1]) ||
        !survivesTesting(env.world, claim)
      )
        continue;
      const [written, wanted] = [lone, meant].map((each) => new Shown(env).term(each));
      return {
        advice: [
          `Write ${wanted} for ${written}, which occurs only once. ${outcomeOf(setting, claim)}`,
        ],
        locate: (form) => pathTo(form, (part) => part === lone.name),
      };
    }
  }
  return undefined;
}

function missingHypothesis(setting: Setting, term: Term): Diagnosis {
  const missing = missingHypotheses(setting.env, term);
  if (missing === undefined) return {};
  const { hypotheses, conclusion } = asImplication(term);
  const outcome = outcomeOf(setting, implication([...missing, ...hypotheses], conclusion));
  const texts = missing.map((each) => new Shown(setting.env).term(each));
  return {
    advice: [
      `Add the hypothes${texts.length > 1 ? "es" : "is"} ${listed(texts, "and")}. ${outcome}`,
    ],
  };
}
