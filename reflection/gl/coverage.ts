// Explains why bindings fail to cover a hypothesis, or are ill-formed.

import { acl2 } from "../../kernel/packages.js";
import { printSymbol } from "../../kernel/printer.js";
import { ratio } from "../../kernel/numbers.js";
import { Cons, list, NIL, Sym, T, type Value } from "../../kernel/values.js";
import { builtin, CAR, CDR, conjoin } from "../../tactics/builtins.js";
import { call, constant, TRUE, type Term, type Var } from "../../tactics/term.js";
import { ProofFailure } from "../../tactics/waterfall/goal.js";
import { listTerm } from "../core/lists.js";
import { FITS } from "./library.js";
import { Problem } from "./problem.js";
import { type Bindings, bitsOf, type Shape, shapeValue, widened } from "./shapes.js";

const SIGNED_BYTE_P = builtin("SIGNED-BYTE-P", 2);
const SEARCH_NODES = 2 ** 20;
const EXTRA_BITS = [1, 8, 130];
const ODD_VALUES: readonly Value[] = [0, -1, 1, NIL, T, ratio(1n, 2n), acl2("A"), "", list([0])];

export function requireDistinctIndices(bindings: Bindings): void {
  const owners = new Map<number, Var>();
  for (const [variable, shape] of bindings) {
    for (const { index } of bitsOf(shape)) {
      const owner = owners.get(index);
      if (owner !== undefined) {
        const names = [...new Set([owner, variable])].map(({ name }) => printSymbol(name));
        throw new ProofFailure(`the index ${index} is used twice, for ${names.join(" and ")}`);
      }
      owners.set(index, variable);
    }
  }
}

/** That the variables have their shapes. */
export function fitting({ shape, variables }: Problem): Term {
  return call(FITS, constant(shapeValue(shape)), listTerm(variables));
}

function widthsOf(shape: Shape, term: Term): Term[] {
  if (shape.kind === "int") return [call(SIGNED_BYTE_P, constant(shape.indices.length), term)];
  if (shape.kind !== "cons") return [];
  return [...widthsOf(shape.car, call(CAR, term)), ...widthsOf(shape.cdr, call(CDR, term))];
}

/** The value, with one of its parts replaced by something of another kind. */
function* variants(value: Value): Generator<Value> {
  yield* ODD_VALUES;
  if (!(value instanceof Cons)) return;
  for (const car of variants(value.car)) yield new Cons(car, value.cdr);
  for (const cdr of variants(value.cdr)) yield new Cons(value.car, cdr);
}

function* suspects(problem: Problem): Generator<Value[]> {
  const { library, claim, bindings, variables } = problem;
  const refuter = (concl: Term, shapes: Bindings): Value[][] => {
    const search = new Problem(library, { hyp: claim.hyp, concl }, shapes, variables);
    const { result = NIL } = search.run([], SEARCH_NODES);
    return result instanceof Sym && result !== T ? [] : [search.inputsIn(result, [])];
  };
  const widths = variables.flatMap((each) => widthsOf(bindings.get(each) as Shape, each));
  for (const extra of EXTRA_BITS) {
    const wider = new Map([...bindings].map(([each, shape]) => [each, widened(shape, extra)]));
    yield* refuter(conjoin([...widths, TRUE]), wider);
  }
  for (const inputs of [...refuter(constant(NIL), bindings), problem.inputsIn(T, [])]) {
    for (const [i, input] of inputs.entries()) {
      for (const variant of variants(input)) yield inputs.with(i, variant);
    }
  }
}

/** A failure that shows inputs which the hypothesis allows and the bindings miss, if any are found. */
export function missedValue(problem: Problem): ProofFailure | undefined {
  const { hyp, concl } = problem.claim;
  for (const inputs of suspects(problem)) {
    if (!problem.holdsOf(hyp, inputs) || problem.holdsOf(fitting(problem), inputs)) continue;
    const values = problem.describe(inputs);
    const shown = Object.entries(values).map((pair) => pair.join(" = "));
    const failure = new ProofFailure(
      `the bindings miss ${shown.join(", ")}, which the hypothesis allows`,
    );
    if (problem.holdsOf(concl, inputs) === false) failure.counterexample = values;
    return failure;
  }
  return undefined;
}
