// Finds the signatures of new functions that use stobjs, and so checks them.

import { NIL, type Sym, type Value } from "../../kernel/values.js";
import { functionsOf } from "../../tactics/substitution.js";
import type { Term } from "../../tactics/term.js";
import type { DefinitionSyntax } from "../events/definition-syntax.js";
import type { Environment } from "../events/environment.js";
import type { FunctionRecord } from "../events/records.js";
import { BookError } from "../syntax/errors.js";
import { brief } from "../syntax/printer.js";
import type { StobjEntry, StobjSignature } from "./records.js";
import { type Callee, Threading } from "./threading.js";

export function requireStobj(env: Environment, name: Value): StobjEntry {
  const stobj = env.stobjNamed(name);
  if (stobj === undefined) throw new BookError(`${brief(name)} is not a stobj.`, name);
  return stobj;
}

export function usesStobjs(env: Environment, ...terms: Term[]): boolean {
  return [...functionsOf(...terms)].some(({ name }) => env.functionNamed(name)?.stobjs);
}

export function withSignatures(
  env: Environment,
  clique: readonly DefinitionSyntax[],
  records: FunctionRecord[],
): FunctionRecord[] {
  const signed = (index: number, stobjs: StobjSignature): FunctionRecord => {
    const count = stobjs.outputs.length;
    return { ...records[index], stobjs, outputs: count > 1 ? count : undefined };
  };
  if (clique[0].signature !== undefined) return [signed(0, clique[0].signature)];
  if (clique.some((each) => (each.option("NON-EXECUTABLE") ?? NIL) !== NIL)) {
    return records.map((record, index) => {
      if (clique[index].stobjs.length === 0) return record;
      const outputs = new Array<Sym>(record.outputs ?? 1).fill(NIL);
      return signed(index, { inputs: inputsOf(clique[index]), outputs, isLogical: true });
    });
  }
  const terms = records.flatMap(({ body, guard }) => [body ?? [], guard ?? []].flat());
  if (clique.every(({ stobjs }) => stobjs.length === 0) && !usesStobjs(env, ...terms)) {
    return records;
  }
  return inferSignatures(env, clique).map((signature, index) => signed(index, signature));
}

function inputsOf({ formals, stobjs }: DefinitionSyntax): Sym[] {
  return formals.map(({ name }) => (stobjs.includes(name) ? name : NIL));
}

/** Reads the bodies until no more outputs become known. The last reading checks every call. */
function inferSignatures(env: Environment, clique: readonly DefinitionSyntax[]): StobjSignature[] {
  const callees = clique.map((syntax): Callee => ({ inputs: inputsOf(syntax) }));
  const threading = new Threading(env, new Map(clique.map(({ name }, i) => [name, callees[i]])));
  const unknown = (): Callee[] => callees.filter(({ outputs }) => outputs === undefined);
  for (let before = Infinity; before > 0;) {
    before = unknown().length;
    callees.forEach((callee, index) => {
      const outputs = threading.body(clique[index].body.form, callee.inputs);
      callee.outputs ??= outputs;
    });
    if (unknown().length === before) for (const callee of unknown()) callee.outputs = [NIL];
  }
  clique.forEach((syntax, index) => {
    for (const guard of syntax.guards(env)) threading.guard(guard, callees[index].inputs);
  });
  return callees as StobjSignature[];
}
