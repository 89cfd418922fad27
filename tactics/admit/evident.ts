// Termination conjectures that need no search and no theory, like ACL2's built-in clauses: taking
// a cons apart, and counting down. The first definitions of the base library have nothing else.

import { ACL2_COUNT, CONSP, INTEGERP, LESS, NOT } from "../builtins.js";
import { ORDINALP, ORDINAL_LESS, PLUS, ZERO, builtin } from "../builtins.js";
import { forcedBranch } from "../proof/connectives.js";
import { transport } from "../proof/equality.js";
import { hasTruth, isTrue, type Literal } from "../proof/formula.js";
import { lemma } from "../proof/lemma.js";
import { definitionLemma, kernelDefinition } from "../proof/library.js";
import { assume, by, once, type Lemma, type Why } from "../proof/proof.js";
import { bind, substitute } from "../substitution.js";
import { App, Fn, IF, call, constant, isCall, type Term, type Var } from "../term.js";
import type { World } from "../world.js";
import { ATOM, COMPLEX_PARTS, COUNTDOWNS, DESTRUCTORS, NFIX, O_FINP } from "./size-lemmas.js";
import { countBelow, countIsOrdinal, nfixIsOrdinal } from "./size-lemmas.js";
import { proveImplication } from "./termination-facts.js";

const ZP = builtin("ZP", 1);
const COMPLEXP = builtin("COMPLEX-RATIONALP", 1);
const KERNEL_TESTS = [NOT, ATOM, O_FINP, builtin("ENDP", 1), builtin("POSP", 1)];
const MINUS_ONE = constant(-1);

const consIsTrue = lemma("cons-is-true", ["(consp x)"], "x");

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
    const [p] = test.args;
    const equation = this.equationOf(test.op);
    const destructor = DESTRUCTORS.get(test.op);
    if (equation !== undefined) {
      const [left, body] = equation.formula.args as readonly App[];
      const actuals = bind(left.args as Var[], test.args);
      this.add(substitute(body, actuals), truth, () => transport(why(), by(equation, [], actuals)));
    } else if (test.op === IF) {
      for (const part of forcedBranch(test, truth) ?? []) {
        this.add(part.atom, part.truth, () => part.from(why()));
      }
    } else if (truth && test.op === CONSP) follows(p, true, consIsTrue);
    else if (truth && destructor?.ofCons) follows(call(CONSP, p), true, destructor.ofCons);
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
  const { staysBelow } = destructor;
  const inner = partIsSmaller(part.args[0], whole, isCons);
  return inner && staysBelow && (() => by(staysBelow(), [inner()]));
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
  if (larger.op !== ACL2_COUNT || !(part instanceof App)) return undefined;
  const isCons = facts.proofOf(call(CONSP, whole));
  const isComplex = facts.proofOf(call(COMPLEXP, whole));
  const ofComplex = part.args[0] === whole ? COMPLEX_PARTS.get(part.op) : undefined;
  const isSmaller = ofComplex
    ? isComplex && (() => by(ofComplex(), [isComplex()]))
    : isCons && partIsSmaller(part, whole, isCons);
  return isSmaller && (() => by(countBelow(), [isSmaller()]));
}
