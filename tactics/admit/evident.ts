// Termination conjectures that need no search and no theory, like ACL2's built-in clauses: taking
// a cons apart, and counting down. The first definitions of the base library have nothing else.

import { ACL2_COUNT, CAR, CDR, CONSP, INTEGERP, LESS, NOT } from "../builtins.js";
import { ORDINALP, ORDINAL_LESS, PLUS, ZERO, builtin } from "../builtins.js";
import { evaluation, transport } from "../proof/equality.js";
import { hasTruth, isTrue, type Literal } from "../proof/formula.js";
import { lemma, use } from "../proof/lemma.js";
import { definitionLemma, kernelDefinition } from "../proof/library.js";
import { term } from "../proof/notation.js";
import { assume, by, close, once, type Lemma, type Why } from "../proof/proof.js";
import { bind, substitute } from "../substitution.js";
import { App, FALSE, Fn, IF, TRUE, call, constant, isCall, type Term, type Var } from "../term.js";
import type { World } from "../world.js";
import { proveImplication } from "./termination-facts.js";

const NFIX = builtin("NFIX", 1);
const ZP = builtin("ZP", 1);
const KERNEL_TESTS = [NOT, builtin("ATOM", 1), builtin("ENDP", 1), builtin("POSP", 1)];
const MINUS_ONE = constant(-1);

const integerIsAtom = lemma("integer-is-atom", ["(integerp x)"], "(not (consp x))", [
  use("integer-implies-rational"),
  use("acl2-numberp-cases"),
  use("consp-disjoint"),
]);
const integerIsNumber = lemma("integer-is-number", ["(integerp x)"], "(acl2-numberp x)", [
  use("integer-implies-rational"),
  use("acl2-numberp-cases"),
]);
const integerIsFinite = lemma("integer-is-finite", ["(integerp x)"], "(o-finp x)", [
  use(integerIsAtom),
  use(builtin("O-FINP", 1)),
  use(builtin("ATOM", 1)),
]);
const naturalIsOrdinal = lemma("natural-is-ordinal", ["(integerp x)", "(<= 0 x)"], "(o-p x)", [
  use(integerIsFinite),
  use(ORDINALP),
  use(builtin("NATP", 1)),
]);
const integerBelow = lemma("integer-below", ["(integerp x)", "(< x y)"], "(o< x y)", [
  use(integerIsFinite),
  use(ORDINAL_LESS),
]);
const countIsOrdinal = lemma("count-is-ordinal", [], "(o-p (acl2-count x))", [
  use("acl2-count-type"),
  use(naturalIsOrdinal, "x (acl2-count x)"),
]);
const nfixIsOrdinal = lemma("nfix-is-ordinal", [], "(o-p (nfix x))", [
  use(NFIX),
  use(naturalIsOrdinal, "x (nfix x)"),
]);
const countBelow = lemma("count-below", ["(< (acl2-count x) y)"], "(o< (acl2-count x) y)", [
  use("acl2-count-type"),
  use(integerBelow, "x (acl2-count x)"),
]);
const nilBelow = lemma("nil-below", ["(< (acl2-count x) y)"], "(< (acl2-count nil) y)", [
  use(() => close(evaluation(term("(acl2-count nil)") as App, 0))),
  use("acl2-count-type"),
  use(integerIsNumber, "x (acl2-count x)"),
  use("<-total", "x 0 y (acl2-count x)"),
  use("<-transitive", "x 0 y (acl2-count x) z y"),
]);

function destructorLemmas(name: string): Record<"smaller" | "staysBelow" | "ofCons", () => Lemma> {
  const size = `(acl2-count (${name} x))`;
  return {
    smaller: lemma(`${name}-smaller`, ["(consp x)"], `(< ${size} (acl2-count x))`, [
      use(`acl2-count-${name}`),
    ]),
    staysBelow: lemma(`${name}-stays-below`, ["(< (acl2-count x) y)"], `(< ${size} y)`, [
      use(`acl2-count-${name}`),
      use(`completion-of-${name}`),
      use(nilBelow),
      use("<-transitive", `x ${size} y (acl2-count x) z y`),
    ]),
    ofCons: lemma(`${name}-of-cons-only`, [`(${name} x)`], "(consp x)", [
      use(`completion-of-${name}`),
    ]),
  };
}

const DESTRUCTORS = new Map<unknown, ReturnType<typeof destructorLemmas>>([
  [CAR, destructorLemmas("car")],
  [CDR, destructorLemmas("cdr")],
]);

const POSITIVE = ["(integerp x)", "(< 0 x)"];
const predecessor = lemma(
  "predecessor",
  POSITIVE,
  "(and (<= 0 x) (integerp (+ -1 x)) (<= 0 (+ -1 x)) (o< (+ -1 x) x))",
  [
    use("<-transitive", "x 0 y x z 0"),
    use("integerp-+", "x -1 y x"),
    use("no-integer-between-0-and-1"),
    use("<-of-+", "x -1 y x z 1"),
    use("<-of-+", "y -1 z 0"),
    use("commutativity-of-+", "y -1"),
    use("commutativity-of-+", "y 0"),
    use("unicity-of-0"),
    use(builtin("FIX", 1)),
    use(integerIsNumber),
    use(integerBelow, "x (+ -1 x) y x"),
  ],
);
const countOfNatural = lemma(
  "count-of-natural",
  ["(integerp x)", "(<= 0 x)"],
  "(= (acl2-count x) x)",
  [
    use(integerIsAtom),
    use("integer-implies-rational"),
    use(builtin("INTEGER-ABS", 1)),
    use(ACL2_COUNT),
  ],
);
const COUNTDOWNS = new Map<unknown, () => Lemma>([
  [
    ACL2_COUNT,
    lemma("count-down", POSITIVE, "(o< (acl2-count (+ -1 x)) (acl2-count x))", [
      use(predecessor),
      use(countOfNatural),
      use(countOfNatural, "x (+ -1 x)"),
    ]),
  ],
  [
    NFIX,
    lemma("nfix-down", POSITIVE, "(o< (nfix (+ -1 x)) (nfix x))", [
      use(predecessor),
      use(NFIX),
      use(NFIX, "x (+ -1 x)"),
    ]),
  ],
]);

const consIsTrue = lemma("cons-is-true", ["(consp x)"], "x");
const andTest = lemma("and-test", ["(if p q nil)"], "p");
const andRest = lemma("and-rest", ["(if p q nil)"], "q");
const unlessTest = lemma("unless-test", ["(if p nil q)"], "(not p)");
const unlessRest = lemma("unless-rest", ["(if p nil q)"], "q");
const whenTest = lemma("when-test", ["(not (if p q t))"], "p");
const whenRest = lemma("when-rest", ["(not (if p q t))"], "(not q)");
const eitherTest = lemma("either-test", ["(not (if p t q))"], "(not p)");
const eitherRest = lemma("either-rest", ["(not (if p t q))"], "(not q)");
const orTest = lemma("or-test", ["(not (if p p q))"], "(not p)");
const orRest = lemma("or-rest", ["(not (if p p q))"], "(not q)");

/** What some true terms say outright. */
class Consequences {
  private readonly known = new Map<Literal, Why>();

  constructor(private readonly world: World) {}

  proofOf(fact: Term): Why | undefined {
    return this.known.get(isTrue(fact));
  }

  add(test: Term, truth: boolean, reason: Why): void {
    const literal = hasTruth(test, truth);
    if (this.known.has(literal) || !(test instanceof App) || !(test.op instanceof Fn)) return;
    const why = once(reason);
    this.known.set(literal, why);
    const follows = (part: Term, value: boolean, rule: () => Lemma): void =>
      this.add(part, value, () => by(rule(), [why()]));
    const [p, q, r] = test.args;
    const equation = this.equationOf(test.op);
    const destructor = DESTRUCTORS.get(test.op);
    if (equation !== undefined) {
      const [left, body] = equation.formula.args as readonly App[];
      const actuals = bind(left.args as Var[], test.args);
      this.add(substitute(body, actuals), truth, () => transport(why(), by(equation, [], actuals)));
    } else if (test.op === IF) {
      const split = (value: boolean, rest: Term, ...rules: (() => Lemma)[]): void => {
        follows(p, value, rules[0]);
        follows(rest, truth, rules[1]);
      };
      if (truth && r === FALSE) split(true, q, andTest, andRest);
      else if (truth && q === FALSE) split(false, r, unlessTest, unlessRest);
      else if (!truth && r === TRUE) split(true, q, whenTest, whenRest);
      else if (!truth && q === TRUE) split(false, r, eitherTest, eitherRest);
      else if (!truth && q === p) split(false, r, orTest, orRest);
    } else if (truth && test.op === CONSP) follows(p, true, consIsTrue);
    else if (truth && destructor !== undefined) follows(call(CONSP, p), true, destructor.ofCons);
  }

  private equationOf(fn: Fn): Lemma | undefined {
    if (KERNEL_TESTS.includes(fn)) return kernelDefinition(fn);
    const definition = fn === ZP ? this.world.info(fn).definition : undefined;
    return definition && definitionLemma(definition);
  }
}

/** `(< (acl2-count part) (acl2-count whole))`, for a nest of CARs and CDRs around a cons. */
function partIsSmaller(part: Term, whole: Term, isCons: Why): Why | undefined {
  if (!(part instanceof App)) return undefined;
  const destructor = DESTRUCTORS.get(part.op);
  if (destructor === undefined) return undefined;
  if (part.args[0] === whole) return () => by(destructor.smaller(), [isCons()]);
  const inner = partIsSmaller(part.args[0], whole, isCons);
  return inner && (() => by(destructor.staysBelow(), [inner()]));
}

/** A proof of `implication(tests, conclusion)` ≠ NIL. */
export function proveEvident(
  world: World,
  tests: readonly Term[],
  conclusion: Term,
): Why | undefined {
  const why = fromTests(world, tests, conclusion);
  return why && (() => proveImplication(tests, conclusion, why()));
}

/** A proof of conclusion ≠ NIL that assumes the same of the tests. */
function fromTests(world: World, tests: readonly Term[], conclusion: Term): Why | undefined {
  if (isCall(conclusion, ORDINALP)) {
    const [measure] = conclusion.args;
    if (!isCall(measure, ACL2_COUNT) && !isCall(measure, NFIX)) return undefined;
    const rule = measure.op === NFIX ? nfixIsOrdinal : countIsOrdinal;
    return () => by(rule(), [], isTrue(conclusion));
  }
  if (!isCall(conclusion, ORDINAL_LESS)) return undefined;
  const [smaller, larger] = conclusion.args;
  if (!(smaller instanceof App && larger instanceof App) || smaller.op !== larger.op) {
    return undefined;
  }
  const countdown = COUNTDOWNS.get(larger.op);
  if (countdown === undefined) return undefined;
  const [[part], [whole]] = [smaller.args, larger.args];
  const facts = new Consequences(world);
  for (const test of tests) facts.add(test, true, () => assume(isTrue(test)));
  if (part === call(PLUS, MINUS_ONE, whole)) {
    const isInteger = facts.proofOf(call(INTEGERP, whole));
    const isPositive = facts.proofOf(call(LESS, ZERO, whole));
    return isInteger && isPositive && (() => by(countdown(), [isInteger(), isPositive()]));
  }
  const isCons = larger.op === ACL2_COUNT ? facts.proofOf(call(CONSP, whole)) : undefined;
  const isSmaller = isCons && partIsSmaller(part, whole, isCons);
  return isSmaller && (() => by(countBelow(), [isSmaller()]));
}
