// A claim with its bindings, as the arguments of the verified check.

import { truth } from "../../kernel/primitives.js";
import { printSymbol, printValue } from "../../kernel/printer.js";
import { Cons, elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { bind, substitute, variablesOf } from "../../tactics/substitution.js";
import { constant, type Const, type Term, type Var } from "../../tactics/term.js";
import { ProofFailure } from "../../tactics/waterfall/goal.js";
import { compute } from "../core/compute.js";
import { quote, quoteAll } from "../core/quotation.js";
import { type Equations, equationsFor } from "./equations.js";
import type { Claim, Library } from "./library.js";
import { type Bindings, type Bit, bitsOf, listShape, type Shape } from "./shapes.js";
import { shapeValue, valueOfShape } from "./shapes.js";
import { type Run, Simulator } from "./simulator.js";

/** A case fixes the first variables of the order. */
export type Prefix = readonly boolean[];

export const prefixValue = (prefix: Prefix): Value => list(prefix.map(truth));

export class Problem {
  readonly shape: Shape;
  readonly order: readonly Bit[];
  readonly equations: Equations;
  /** The arguments that all cases share. */
  readonly constants: readonly Const[];

  constructor(
    readonly library: Library,
    readonly claim: Claim,
    readonly bindings: Bindings,
    readonly variables: readonly Var[] = variablesOf(claim.hyp, claim.concl),
  ) {
    const { hyp, concl } = claim;
    this.shape = listShape(this.variables.map((each) => bindings.get(each) as Shape));
    this.order = bitsOf(this.shape).sort((a, b) => a.index - b.index);
    this.equations = equationsFor(library, [hyp, concl]);
    this.constants = [
      quote(hyp),
      quote(concl),
      quoteAll(this.variables),
      constant(shapeValue(this.shape)),
      constant(list(this.order.map(({ place }) => place))),
      quote(this.equations.term),
    ];
  }

  run(prefix: Prefix, mostNodes: number): Run {
    const args = [...this.constants.map(({ value }) => value), prefixValue(prefix)];
    return Simulator.of(this.library).run(args, mostNodes);
  }

  /** A value for each variable, for which the diagram is true. */
  inputsIn(diagram: Value, prefix: Prefix): Value[] {
    const bits = [...prefix];
    for (let x = diagram; x instanceof Cons; x = x.cdr === NIL ? x.car : x.cdr) {
      bits.push(x.cdr === NIL);
    }
    const set = new Set(this.order.filter((_, rank) => bits[rank]).map(({ index }) => index));
    return elements(valueOfShape(this.shape, (index) => set.has(index)));
  }

  /** By plain evaluation. Undefined if that fails. */
  holdsOf(term: Term, inputs: readonly Value[]): boolean | undefined {
    const ground = substitute(term, bind(this.variables, inputs.map(constant)));
    const computed = compute(this.library.world, ground);
    return computed && computed.value !== NIL;
  }

  describe(inputs: readonly Value[]): Record<string, string> {
    const pairs = this.variables.map(({ name }, i) => [printSymbol(name), printValue(inputs[i])]);
    return Object.fromEntries(pairs) as Record<string, string>;
  }

  /** Why a run that did not return NIL failed. */
  failureOf({ result, callee, caller, nodes }: Run, prefix: Prefix): ProofFailure {
    const where = `${printValue(callee)}${caller === NIL ? "" : `, within ${printValue(caller)}`}`;
    if (result === undefined) {
      return new ProofFailure(
        `symbolic execution passed its limit, at ${nodes} nodes, while running ${where}. ` +
          "Try another order of the bits, or narrower inputs",
      );
    }
    if (result instanceof Sym && result.home === "KEYWORD") {
      const why =
        result.name === "DEPTH"
          ? `the recursion did not end on symbolic arguments, while running ${where}`
          : `there is no way to run ${where}, on these symbolic arguments`;
      return new ProofFailure(`${why}. GL::SET-PREFERRED-DEF can supply another definition`);
    }
    const inputs = this.inputsIn(result, prefix);
    if (!this.holdsOf(this.claim.hyp, inputs) || this.holdsOf(this.claim.concl, inputs) !== false) {
      const shown = Object.entries(this.describe(inputs)).map((pair) => pair.join(" = "));
      return new ProofFailure(
        `it seems false for ${shown.join(", ")}, but cannot be evaluated there`,
      );
    }
    const failure = new ProofFailure("it is false, as evaluating it on a counterexample confirms");
    return Object.assign(failure, { counterexample: this.describe(inputs) });
  }
}
