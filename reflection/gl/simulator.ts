// Trial runs of the verified check, to find counterexamples and to size cases. They use the kernel's
// compiler on a private theory, and prove nothing.

import { isOutOfRoom } from "../../tactics/clock.js";
import { BUILT_IN } from "../../kernel/axioms.js";
import { type Evaluator, evaluator } from "../../kernel/evaluator.js";
import { Declined, metered } from "../../kernel/limits.js";
import type { Native } from "../../kernel/primitives.js";
import { shortcuts } from "../../kernel/shortcuts.js";
import { constant, make, type Node, NONE, Tag, temporarily } from "../../kernel/store.js";
import { apply, equals, lambda, nameOf, variable } from "../../kernel/terms.js";
import { Theory } from "../../kernel/theory.js";
import { NIL, type Sym, type Value } from "../../kernel/values.js";
import type { Definition } from "../../tactics/records.js";
import { functionsOf } from "../../tactics/substitution.js";
import { app, Const, Fn, type Term, Var } from "../../tactics/term.js";
import { type Library, REFUTERS, RUNNING } from "./library.js";

export interface Run {
  /** What GL::REFUTERS returned, or undefined if the run passed its limit. */
  readonly result: Value | undefined;
  readonly nodes: number;
  /** The names of the last function called, and of the user's function that led to it, if any. */
  readonly callee: Value;
  readonly caller: Value;
}

/** Function calls allowed for each node, so that a run without diagrams also ends. */
const FUEL_PER_NODE = 200;

const nameNode = ({ kernelName, arity }: Fn): Node => nameOf(kernelName, arity);

function nodeOf(term: Term): Node {
  if (term instanceof Const) return constant(term.value);
  if (term instanceof Var) return variable(term.name);
  const { op, args } = term;
  const operator =
    op instanceof Fn ? nameNode(op) : lambda(op.formals.map(nodeOf), nodeOf(op.body));
  return apply(operator, args.map(nodeOf));
}

function theoryOf({ world, isMemoized }: Library): Theory {
  const theory = new Theory(BUILT_IN);
  const reached = new Set([REFUTERS]);
  for (const fn of reached) {
    if (theory.introductions.has(fn.kernelName)) continue;
    const clique = world.info(fn).definition?.recursion?.clique ?? [fn];
    const definitions = clique.map((each) => world.info(each).definition as Definition);
    const formulas = definitions.map((each) =>
      equals(nodeOf(app(each.fn, each.formals)), nodeOf(each.body)),
    );
    theory.add({ kind: "define", names: clique.map(nameNode), formulas, fields: [] }, []);
    for (const each of clique.filter(isMemoized)) theory.memoized.add(nameNode(each));
    for (const callee of functionsOf(...definitions.map(({ body }) => body))) reached.add(callee);
  }
  return theory;
}

/** No term is a disjunction of nothing, so this node is always the next one. */
const storeSize = (): number => temporarily(() => make(Tag.Or, NONE, NONE));

export class Simulator {
  private static readonly known = new WeakMap<Definition, Simulator>();
  private readonly evaluate: Evaluator;
  private callee: Value = NIL;
  private caller: Value = NIL;

  /** One for the library, so that its compiled code stays warm. */
  static of(library: Library): Simulator {
    const key = library.world.info(REFUTERS).definition as Definition;
    if (!this.known.has(key)) this.known.set(key, new Simulator(library));
    return this.known.get(key) as Simulator;
  }

  private constructor(library: Library) {
    const run: Native = (callee, caller) => {
      if (caller === NIL || !library.isBuiltIn(caller as Sym)) this.caller = caller;
      return (this.callee = callee);
    };
    const natives = new Map([...shortcuts, [RUNNING.name, { arity: 2, run }]]);
    this.evaluate = evaluator(theoryOf(library), natives);
  }

  run(args: Value[], mostNodes: number): Run {
    return temporarily(() => {
      const start = storeSize();
      const limits = { nodes: start + mostNodes, fuel: FUEL_PER_NODE * mostNodes };
      let result: Value | undefined;
      try {
        result = metered(limits, () => this.evaluate(nameNode(REFUTERS), args));
      } catch (error) {
        if (!(error instanceof Declined || isOutOfRoom(error))) throw error;
      }
      return { result, nodes: storeSize() - start, callee: this.callee, caller: this.caller };
    });
  }
}
