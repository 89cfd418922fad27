// Runs a term on inputs that are not chosen yet, and chooses them as the term asks about them, so
// as to reach a wanted result. Running a recognizer in this way generates what it recognizes.
// It only proposes values: plain evaluation has the last word on them.

import { spend } from "../../kernel/limits.js";
import { isNumber, subtract } from "../../kernel/numbers.js";
import { equal, truth } from "../../kernel/primitives.js";
import { entry, NIL, T, type Value } from "../../kernel/values.js";
import { conjuncts, EQUAL, IMPLIES, NOT, PLUS } from "../../tactics/builtins.js";
import { compile, primitiveOf } from "../../tactics/evaluate.js";
import { App, app, Const, FALSE, Fn, IF, type Term, Var, variable } from "../../tactics/term.js";
import { shortcuts } from "../../kernel/shortcuts.js";
import { acl2 } from "../../kernel/packages.js";
import type { World } from "../../tactics/world.js";
import { Choices } from "./choices.js";
import { Hole, isWhole, Kind, Pair, type Partial, resolved } from "./partial.js";
import type { Chooser } from "./values.js";

/** A truth value, one particular value, or no matter. */
type Wish = boolean | { readonly value: Value } | undefined;

interface Frame {
  readonly variables: readonly Var[];
  readonly parts: readonly Partial[];
  /** The recursive functions of the definition being run. */
  readonly clique: readonly Fn[];
}

const RECOGNIZED: Readonly<Record<string, number | undefined>> = {
  CONSP: Kind.Cons,
  INTEGERP: Kind.Integer,
  RATIONALP: Kind.Rational,
  "ACL2-NUMBERP": Kind.Number,
  "COMPLEX-RATIONALP": Kind.Complex,
  SYMBOLP: Kind.Symbol,
  STRINGP: Kind.String,
  CHARACTERP: Kind.Character,
};
const EXPECTED: Readonly<Record<string, number | undefined>> = {
  "CHAR-CODE": Kind.Character,
  COERCE: Kind.String,
  "SYMBOL-NAME": Kind.OtherSymbol,
  "SYMBOL-PACKAGE-NAME": Kind.OtherSymbol,
};
const RETRIES = 4;
/** A step of this interpreter takes about as long as this many calls of compiled code. */
const STEP_FUEL = 4;

/** What is worked out once about the terms and functions of a world. */
export class Program {
  private readonly calls = new Map<Fn, (values: Value[]) => Value>();
  private readonly orders = new Map<Term, readonly Term[]>();
  private readonly mentioning = new Map<readonly Fn[], Map<Term, boolean>>();

  constructor(readonly world: World) {}

  apply(fn: Fn, values: Value[]): Value {
    let code = this.calls.get(fn);
    if (code === undefined) {
      const formals = values.map((_, index) => variable(acl2(`X${index}`)));
      this.calls.set(fn, (code = compile(this.world, app(fn, formals), formals)));
    }
    return code(values);
  }

  mentions(term: Term, fns: readonly Fn[]): boolean {
    if (!(term instanceof App) || fns.length === 0) return false;
    const { op, args } = term;
    const known = entry(this.mentioning, fns, () => new Map<Term, boolean>());
    return entry(
      known,
      term,
      () =>
        (op instanceof Fn ? fns.includes(op) : this.mentions(op.body, fns)) ||
        args.some((arg) => this.mentions(arg, fns)),
    );
  }

  /** A required length comes first, since any other test of a list would settle it by chance. */
  conjuncts(term: Term): readonly Term[] {
    let order = this.orders.get(term);
    if (order === undefined) {
      const all = conjuncts(term);
      order = [...all.filter(fixesLength), ...all.filter((each) => !fixesLength(each))];
      this.orders.set(term, order);
    }
    return order;
  }
}

function fixesLength(term: Term): boolean {
  const named = (part: Term, pattern: RegExp): boolean =>
    part instanceof App && part.op instanceof Fn && pattern.test(part.op.name.name);
  return named(term, /^(EQUAL|EQL|=)$/) && (term as App).args.some((x) => named(x, /^LEN(GTH)?$/));
}

const truthOf = (wish: Wish): boolean | undefined =>
  typeof wish === "object" ? wish.value !== NIL : wish;

function grants(value: Value, wish: Wish): boolean {
  return typeof wish === "object" ? equal(value, wish.value) : wish !== (value === NIL);
}

export class Narrowing {
  private readonly choices: Choices;
  private readonly inputs: Frame;

  constructor(
    private readonly program: Program,
    private readonly chooser: Chooser,
    variables: readonly Var[],
    /** The variables that have been taken apart as lists. This adds to them. */
    private readonly lists: Set<Var>,
  ) {
    this.choices = new Choices(chooser);
    const parts = variables.map((each) => new Hole(0, lists.has(each) ? Kind.List : undefined));
    this.inputs = { variables, parts, clique: [] };
  }

  /** Lets the term ask for what it needs, with no result in view. */
  explore(term: Term): void {
    this.run(term, this.inputs, undefined);
  }

  /** Tries a few times to give the term this truth value. */
  seek(term: Term, wish: boolean): boolean {
    for (let tries = 1; ; tries++) {
      const undo = this.choices.mark();
      if (this.test(term, this.inputs, wish) === wish) return true;
      if (tries === RETRIES) return false;
      undo();
    }
  }

  values(): Value[] {
    return this.inputs.parts.map((part, index) => {
      const name = this.inputs.variables[index];
      if (this.chooser.style.isTidy && resolved(part) instanceof Pair) this.lists.add(name);
      return this.choices.complete(part);
    });
  }

  private test(term: Term, frame: Frame, wish: boolean | undefined): boolean {
    const opposite = wish === undefined ? undefined : !wish;
    return !this.choices.areEqual(this.run(term, frame, wish), NIL, opposite);
  }

  private run(term: Term, frame: Frame, wish: Wish): Partial {
    if (term instanceof Const) return term.value;
    if (term instanceof Var) return resolved(frame.parts[frame.variables.indexOf(term)]);
    spend(STEP_FUEL);
    const { op, args } = term;
    const wanted = truthOf(wish);
    const opposite = wanted === undefined ? undefined : !wanted;
    if (op === IF) return this.branch(term, frame, wish);
    if (op === NOT) return truth(!this.test(args[0], frame, opposite));
    if (op === IMPLIES) {
      return truth(!this.test(args[0], frame, true) || this.test(args[1], frame, wanted));
    }
    if (op === EQUAL && wanted) return truth(this.equate(args, frame));
    if (op === PLUS && typeof wish === "object" && isNumber(wish.value)) {
      return this.sum(args, frame, wish.value);
    }
    if (!(op instanceof Fn)) {
      const parts = args.map((arg) => this.run(arg, frame, undefined));
      return this.run(op.body, { ...frame, variables: op.formals, parts }, wish);
    }
    const { world } = this.program;
    if (args.length === 2 && wanted && op.name.home === "COMMON-LISP") {
      if (/^(EQL?|=)$/.test(op.name.name)) return truth(this.equate(args, frame));
    }
    const parts = args.map((arg) => this.run(arg, frame, undefined)).map(resolved);
    if (parts.every(isWhole)) return this.program.apply(op, parts);
    const { definition } = world.info(op);
    if (primitiveOf(world, op) || shortcuts.has(op.kernelName) || definition === undefined) {
      return this.primitive(op, parts, wanted);
    }
    const clique = definition.recursion?.clique ?? [];
    return this.run(definition.body, { variables: definition.formals, parts, clique }, wish);
  }

  private primitive(op: Fn, parts: Partial[], wish: boolean | undefined): Partial {
    const { choices } = this;
    const [a, b] = parts;
    const { name } = op.name;
    const kinds = RECOGNIZED[name];
    if (kinds !== undefined) return truth(choices.isOfKind(a, kinds, wish));
    if (name === "CONS") return new Pair(a, b);
    if (name === "CAR" || name === "CDR") return choices.part(a, name === "CAR" ? "car" : "cdr");
    if (name === "EQUAL") return truth(choices.areEqual(a, b, wish));
    if (name === "<") return truth(choices.isLess(a, b, wish));
    const values = parts.map((part) => choices.complete(part, EXPECTED[name] ?? Kind.Integer));
    return this.program.apply(op, values);
  }

  /** The simpler side is run first, and the other is asked for the same value. */
  private equate(sides: readonly Term[], frame: Frame): boolean {
    const [first, second] = sides[0] instanceof App && !(sides[1] instanceof App) ? [1, 0] : [0, 1];
    const target = resolved(this.run(sides[first], frame, undefined));
    const other = this.run(sides[second], frame, isWhole(target) ? { value: target } : undefined);
    return this.choices.areEqual(target, other, true);
  }

  private sum(args: readonly Term[], frame: Frame, total: Value): Value {
    const [first, second] = args[1] instanceof Const ? [args[1], args[0]] : args;
    const known = this.choices.complete(this.run(first, frame, undefined), Kind.Integer);
    const value = subtract(total, known);
    const rest = resolved(this.run(second, frame, { value }));
    if (rest instanceof Hole) this.choices.areEqual(rest, value, true);
    return this.program.apply(PLUS, [known, this.choices.complete(rest, Kind.Integer)]);
  }

  private branch(term: App, frame: Frame, wish: Wish): Partial {
    const [test, yes, no] = term.args;
    if (wish === true && no === FALSE) {
      return this.program.conjuncts(term).every((each) => this.test(each, frame, true)) ? T : NIL;
    }
    if (test !== yes) {
      return this.run(
        this.test(test, frame, this.way(yes, no, frame, wish)) ? yes : no,
        frame,
        wish,
      );
    }
    // An OR, whose first part must not be run twice.
    const wanted = truthOf(wish) === false ? false : this.way(yes, no, frame, wish);
    const first = this.run(test, frame, wanted);
    const isNil = this.choices.areEqual(first, NIL, wanted === undefined ? undefined : !wanted);
    return isNil ? this.run(no, frame, wish) : first;
  }

  /** Which branch to aim for, if it matters. */
  private way(yes: Term, no: Term, { clique }: Frame, wish: Wish): boolean | undefined {
    const { random, style } = this.chooser;
    for (const [branch, isYes] of [[yes, true] as const, [no, false] as const]) {
      if (!(branch instanceof Const) || wish === undefined) continue;
      if (!grants(branch.value, wish)) return !isYes;
      if (typeof wish === "object") return isYes;
    }
    const [yesRecurs, noRecurs] = [yes, no].map((each) => this.program.mentions(each, clique));
    if (yesRecurs === noRecurs)
      return style.isTidy || random.oneIn(2) ? undefined : random.oneIn(2);
    return this.choices.isFull ? noRecurs : undefined;
  }
}
