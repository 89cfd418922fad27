// Diagnoses guards that were not verified.

import { callSites, conditionOf } from "../../tactics/admit/calls.js";
import { conjoin, conjuncts, implication } from "../../tactics/builtins.js";
import { bind, substitute } from "../../tactics/substitution.js";
import { App, type Call, type Term, TRUE } from "../../tactics/term.js";
import { findCounterexample } from "../counterexamples/find.js";
import type { Environment } from "../events/environment.js";
import type { Obligations } from "../events/guard-obligations.js";
import type { FunctionRecord } from "../events/records.js";
import { GUARD_HOLDERS } from "../language/guard-holders.js";
import { pathOfCall } from "./calls.js";
import { bindingsOf, evidenceOf, valueLine } from "./evidence.js";
import type { Diagnosis } from "./explanation.js";
import { missingHypotheses } from "./hypotheses.js";
import { Shown } from "./shown.js";
import { diagnoseStuck, type Setting } from "./stuck.js";
import { leadsFrom } from "./theorem.js";

const TRIALS_IN_ALL = 4_000;
const FEWEST_TRIALS = 50;

export function diagnoseGuards(
  setting: Setting,
  { calls }: Obligations,
  functions: readonly FunctionRecord[],
): Diagnosis {
  const { env, failure } = setting;
  const shown = new Shown(env);
  const trials = Math.max(FEWEST_TRIALS, Math.min(1_000, TRIALS_IN_ALL / calls.size));
  for (const [obligation, written] of calls) {
    const found = findCounterexample(env.world, obligation, { ...leadsFrom(failure), trials });
    if (found === undefined) continue;
    const needed = shown.term(found.claim.conclusion);
    const counterexample = bindingsOf(found);
    if (GUARD_HOLDERS.includes(written.op)) {
      const reason = `a declared type, or the agreement of an MBE, needs ${needed}, which can be false`;
      return { reason, counterexample, stuck: [], evidence: evidenceOf(shown, found) };
    }
    const call = env.clean(written) as Call;
    const args = call instanceof App ? call.args.filter((arg) => arg instanceof App) : [];
    return {
      reason: `the call ${shown.term(call)} needs ${needed}, which can be false`,
      counterexample,
      stuck: [],
      evidence: args.flatMap((arg) => valueLine(shown, found, arg)),
      advice:
        functions.length === 1
          ? strongerGuard(env, functions[0], [...calls.keys()], found.claim.conclusion)
          : [],
      locate: (form) => (call instanceof App ? pathOfCall(env, form, call) : undefined),
    };
  }
  return diagnoseStuck(setting);
}

/** What is added to the guard must hold in the recursive calls too. */
function strongerGuard(
  env: Environment,
  record: FunctionRecord,
  obligations: readonly Term[],
  needed: Term,
): string[] {
  const { fn, formals, guard = TRUE, body = TRUE } = record;
  const given = conjuncts(env.clean(guard));
  const consequences = (added: readonly Term[]): Term => {
    const kept = callSites(env.clean(body), [fn], "all").map(({ call, governors }) =>
      implication(
        [...given, ...governors.map(conditionOf)],
        substitute(conjoin(added), bind(formals, call.args)),
      ),
    );
    return conjoin([...obligations, ...kept]);
  };
  const missing = missingHypotheses(env, conjoin(obligations), { consequences, wanted: [needed] });
  if (missing === undefined) return [];
  const added = new Shown(env).term(conjoin(missing));
  return [`Add ${added} to the guard. Every call then passes every test.`];
}
