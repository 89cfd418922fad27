// The equations by which the interpreter runs the functions of a claim.

import { acl2 } from "../../kernel/packages.js";
import { EQUAL } from "../../tactics/builtins.js";
import { chooseBranch, constantTruth, toEqual } from "../../tactics/proof/connectives.js";
import { transportBack } from "../../tactics/proof/equality.js";
import { definitionLemma, factLemma } from "../../tactics/proof/library.js";
import { by, type Proof, type Why } from "../../tactics/proof/proof.js";
import { functionsOf } from "../../tactics/substitution.js";
import { app, call, FALSE, type Fn, IF, type Term, TRUE } from "../../tactics/term.js";
import { gl, type Library } from "./library.js";

/** The interpreter has code for these, so their definitions would be dead weight. */
const BUILT_IN = new Set([
  ..."NOT LOGNOT BINARY-LOGAND BINARY-LOGIOR BINARY-LOGXOR FLOOR".split(" ").map(acl2),
  gl("AIG-EVAL"),
]);

export interface Equations {
  /** Their conjunction, in the form that books/interpreter.lisp reads. */
  readonly term: Term;
  readonly prove: Why;
}

function equationFor({ world, preferred }: Library, fn: Fn): Equations | undefined {
  const fact = preferred.get(fn);
  if (fact !== undefined) return { term: fact.term, prove: () => by(factLemma(fact)) };
  const { definition } = world.info(fn);
  if (definition === undefined || BUILT_IN.has(fn.name)) return undefined;
  const term = call(EQUAL, app(fn, definition.formals), definition.body);
  return { term, prove: () => toEqual(by(definitionLemma(definition))) };
}

export function equationsFor(library: Library, terms: readonly Term[]): Equations {
  const reached = functionsOf(...terms);
  const found: Equations[] = [];
  for (const fn of reached) {
    const equation = equationFor(library, fn);
    if (equation === undefined) continue;
    found.push(equation);
    for (const callee of functionsOf(equation.term)) reached.add(callee);
  }
  const none: Equations = { term: TRUE, prove: () => constantTruth(TRUE) };
  return found.reduceRight((rest, first) => {
    const term = call(IF, first.term, rest.term, FALSE);
    const prove = (): Proof => transportBack(rest.prove(), chooseBranch(term, first.prove()));
    return { term, prove };
  }, none);
}
