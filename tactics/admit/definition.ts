// The definitional principle.

import { builtinDefinition } from "../proof/kernel-theory.js";
import { factLemma, kernelDefinition } from "../proof/library.js";
import { by, type Why } from "../proof/proof.js";
import type { Definition, DefinitionRecord, Fact } from "../records.js";
import { showTerm } from "../show.js";
import { app, type Fn, type Term } from "../term.js";
import { callsAny } from "./calls.js";
import { requireClosed } from "./closed.js";
import { AdmitError, storeFact, type Context } from "./context.js";
import { describeClique } from "./describe.js";
import { defineClique } from "./termination-facts.js";
import { proveTermination, type Claim } from "./termination.js";
import type { DefinitionOptions, DefinitionSpec } from "./termination.js";

export type { DefinitionOptions, DefinitionSpec };

export function admitDefinitions(
  context: Context,
  specs: readonly DefinitionSpec[],
  options: DefinitionOptions = {},
): DefinitionRecord {
  const fns = specs.map(({ fn }) => fn);
  const isRecursive = callsAny(fns);
  for (const spec of specs) check(spec, isRecursive);
  const plain = specs.map(({ fn, formals, body, normalize }): Definition =>
    normalize === false ? { fn, formals, body, keepsBody: true } : { fn, formals, body },
  );
  let clique = plain;
  if (specs.some(({ body }) => isRecursive(body))) {
    clique = admitRecursion(context, plain, specs, options);
  } else {
    for (const each of plain) if (!isKernels(each.fn)) defineClique(context.certificate, [each]);
  }
  return { kind: "definition", clique: describeClique(context, clique) };
}

function admitRecursion(
  context: Context,
  plain: readonly Definition[],
  specs: readonly DefinitionSpec[],
  options: DefinitionOptions,
): Definition[] {
  const fns = specs.map(({ fn }) => fn);
  const isRecursive = callsAny(fns);
  const terminations = proveTermination(context, specs, options);
  const justified = (record: (claim: Claim) => Fact): Definition[] =>
    terminations.map(({ measure, rulers, ordinal, isOrdinal, calls }, i) => {
      const justification = {
        ordinal,
        isOrdinal: record(isOrdinal),
        calls: calls.map((each) => ({ ...each, decreases: record(each.decreases) })),
      };
      return { ...plain[i], recursion: { clique: fns, measure, rulers, justification } };
    });
  const store = ({ term, why }: Claim): Fact => storeFact(context, "MEASURE", term, why);
  if (isKernels(fns[0])) return justified(store);

  // A claim can be a theorem of its own only once the functions in it, or in its proof, exist.
  const isReflexive = terminations.some(({ calls }) =>
    calls.some(({ decreases }) => isRecursive(decreases.term)),
  );
  const inline = new Map<Fact, Why>();
  const postpone = ({ term, why }: Claim): Fact => {
    const fact = { kernelName: fns[0].kernelName, term };
    inline.set(fact, why);
    return fact;
  };
  defineClique(
    context.certificate,
    justified(isReflexive ? postpone : store),
    (fact) => inline.get(fact)?.() ?? by(factLemma(fact)),
  );
  return justified(store);
}

function isKernels(fn: Fn): boolean {
  return builtinDefinition(fn.kernelName) !== undefined;
}

function check(spec: DefinitionSpec, isRecursive: (term: Term) => boolean): void {
  const { fn, formals, body, measure } = spec;
  const { name } = fn.name;
  requireClosed(body, formals, `the body of ${name}`);
  if (measure !== undefined) {
    requireClosed(measure, formals, `the measure of ${name}`);
    if (isRecursive(measure)) {
      throw new AdmitError(`the measure of ${name} calls a function that is being defined`);
    }
  }
  if (!isKernels(fn)) return;
  const [left, right] = kernelDefinition(fn).formula.args;
  if (left !== app(fn, formals) || right !== body) {
    throw new AdmitError(`the kernel defines ${showTerm(left)} as ${showTerm(right)}`);
  }
}
