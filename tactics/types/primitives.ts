// Applies the lemmas about primitives to type sets.

import { acl2 } from "../../kernel/packages.js";
import { MINUS, PLUS, RECIPROCAL, TIMES } from "../builtins.js";
import { isPositive, negate, sides, type Literal } from "../proof/formula.js";
import { term as read } from "../proof/notation.js";
import { assume, by, cases, once, type Lemma, type Why } from "../proof/proof.js";
import { bind, variablesOf } from "../substitution.js";
import { Const, type App, type Fn, type Operator, type Term, type Var } from "../term.js";
import { COMPARISON_LEMMAS, RESULT_LEMMAS } from "./lemmas/primitives.js";
import type { PrimitiveLemma } from "./lemmas/statement.js";
import { Shape, hasType } from "./shape.js";
import { Types, complement, soleValue, type TypeSet } from "./type-set.js";
import { Typed, type Evidence } from "./typed.js";

interface PrimitiveRule {
  readonly lemma: Lemma;
  /** The call that it is about. Its arguments are distinct variables, or constants. */
  readonly call: App;
  readonly needs: readonly { readonly position: number; readonly shape: Shape }[];
  readonly gives: Shape;
}

function ruleOf(
  lemma: Lemma,
  call: App,
  subject: Term,
  premises: readonly Literal[],
): PrimitiveRule {
  const needs = premises.map((premise) => {
    const [about] = variablesOf(premise);
    return { position: call.args.indexOf(about), shape: Shape.about(about, premise) };
  });
  return { lemma, call, needs, gives: Shape.about(subject, lemma.conclusion) };
}

function applies({ call, needs }: PrimitiveRule, args: readonly Typed[]): boolean {
  for (const { position, shape } of needs) if (!args[position].within(shape.sure)) return false;
  for (let i = 0; i < args.length; i++) {
    if (call.args[i] instanceof Const && call.args[i] !== args[i].term) return false;
  }
  return true;
}

function typesBy(rules: readonly PrimitiveRule[], args: readonly Typed[]): TypeSet {
  let types: TypeSet = Types.All;
  for (const rule of rules) if (applies(rule, args)) types &= rule.gives.possible;
  return types;
}

function typeBy(
  rules: readonly PrimitiveRule[],
  subject: Term,
  args: readonly Typed[],
  comparison?: Why,
  types = typesBy(rules, args),
): Typed {
  return Typed.by(subject, types, () => evidenceBy(rules, args, comparison));
}

function evidenceBy(
  rules: readonly PrimitiveRule[],
  args: readonly Typed[],
  comparison?: Why,
): Evidence[] {
  const evidence = ({ lemma, call, needs, gives }: PrimitiveRule): Evidence => ({
    types: gives.possible,
    shape: gives,
    prove: () => {
      const premises = needs.map(({ position, shape }) => args[position].proveShape(shape));
      const actuals = args.map(({ term }) => term);
      const bindings = bind(call.args as Var[], actuals);
      for (const key of bindings.keys()) if ((key as Term) instanceof Const) bindings.delete(key);
      return by(lemma, comparison ? [comparison(), ...premises] : premises, bindings);
    },
  });
  return rules.filter((rule) => applies(rule, args)).map(evidence);
}

const SPELLINGS: Readonly<Record<string, string>> = {
  "(+ x y)": "binary-+",
  "(+ -1 y)": "binary-+",
  "(+ 1 y)": "binary-+",
  "(* x y)": "binary-*",
  "(- x)": "unary--",
  "(/ x)": "unary-/",
};

/** Each function's lemmas are read when it is first met. */
const LEMMAS_BY_NAME = once(() => {
  const table = new Map<unknown, PrimitiveLemma[]>();
  for (const each of RESULT_LEMMAS) {
    const name = SPELLINGS[each.subject] ?? each.subject.slice(1, each.subject.indexOf(" "));
    const key = acl2(name.toUpperCase());
    table.set(key, [...(table.get(key) ?? []), each]);
  }
  return table;
});

interface ResultRules {
  readonly rules: readonly PrimitiveRule[];
  /** The arguments whose types some rule asks about. */
  readonly positions: ReadonlySet<number>;
  readonly constants: readonly Term[];
  /** By the keys of the two arguments: what the rules give, and what they give case by case. */
  readonly known: Map<number, Map<number, readonly [TypeSet, TypeSet]>>;
}

const resultRules = new Map<Fn, ResultRules>();

function resultRulesOf(fn: Fn): ResultRules {
  let found = resultRules.get(fn);
  if (found === undefined) {
    const rules = (LEMMAS_BY_NAME().get(fn.kernelName) ?? []).map(({ subject, lemma }) => {
      const call = read(subject) as App;
      return ruleOf(lemma(), call, call, lemma().premises);
    });
    const positions = new Set(rules.flatMap(({ needs }) => needs.map(({ position }) => position)));
    const constants = rules.flatMap(({ call }) => call.args.filter((arg) => arg instanceof Const));
    resultRules.set(fn, (found = { rules, positions, constants, known: new Map() }));
  }
  return found;
}

/** Undefined for a function about which nothing is built in. */
export function resultType(term: App, typeOf: (arg: Term) => Typed): Typed | undefined {
  const { rules, positions, constants, known } = resultRulesOf(term.op as Fn);
  if (rules.length === 0) return undefined;
  const typedAt = (i: number): Typed => (positions.has(i) ? typeOf : Typed.unknown)(term.args[i]);
  const args = term.args.length === 1 ? [typedAt(0)] : [typedAt(0), typedAt(1)];
  const [firstKey, secondKey] = [keyOf(args[0], constants), keyOf(args[1] ?? args[0], constants)];
  let row = known.get(firstKey);
  if (row === undefined) known.set(firstKey, (row = new Map()));
  let found = row.get(secondKey);
  if (found === undefined) row.set(secondKey, (found = resultTypes(rules, term, args)));
  const [types, exactTypes] = found;
  const whole = typeBy(rules, term, args, undefined, types);
  if (whole.within(exactTypes)) return whole;
  const exact = Typed.flexible(term, exactTypes, (shape) =>
    splitCases(rules, term, args, 0).proveShape(shape),
  );
  return Typed.by(term, exactTypes, () => [...whole.evidence(), ...exact.evidence()]);
}

function resultTypes(
  rules: readonly PrimitiveRule[],
  term: App,
  args: readonly Typed[],
): [TypeSet, TypeSet] {
  const types = typesBy(rules, args);
  const maySayMore = BY_CASES.has(term.op) && soleValue(types) === undefined;
  return [types, maySayMore ? splitCases(rules, term, args, 0).types : types];
}

/** For these, a union of classes may say more class by class than the rules say of it whole. */
const BY_CASES: ReadonlySet<Operator> = new Set([PLUS, TIMES, MINUS, RECIPROCAL]);
const CASES = [Types.Complex, Types.Negative, Types.Ratio, Types.Positive];

/** Some rules are about one constant in particular, such as -1. */
function keyOf({ term, types }: Typed, constants: readonly Term[]): number {
  return term instanceof Const ? types + (Types.All + 1) * (2 + constants.indexOf(term)) : types;
}

function splitCases(
  rules: readonly PrimitiveRule[],
  term: App,
  args: readonly Typed[],
  index: number,
): Typed {
  const whole = typeBy(rules, term, args);
  if (index === CASES.length * args.length) return whole;
  const position = index % args.length;
  const part = CASES[Math.floor(index / args.length)];
  const arg = args[position];
  if (arg.within(part) || arg.within(complement(part)))
    return splitCases(rules, term, args, index + 1);
  const test = hasType(arg.term, part);
  const [yes, no] = [test, negate(test)].map((literal) => {
    const narrowed = arg.meet(
      Typed.shaped(arg.term, Shape.about(arg.term, literal), () => assume(literal)),
    );
    return splitCases(rules, term, args.with(position, narrowed), index + 1);
  });
  return Typed.flexible(term, yes.types | no.types, (shape) =>
    whole.within(shape.sure)
      ? whole.proveShape(shape)
      : cases(
          test,
          () => yes.proveShape(shape),
          () => no.proveShape(shape),
        ),
  );
}

/** By truth, then by side. */
const COMPARISON_RULES = once(() => {
  const table: PrimitiveRule[][][] = [
    [[], []],
    [[], []],
  ];
  for (const { subject, lemma } of COMPARISON_LEMMAS) {
    const [comparison, ...premises] = lemma().premises;
    const call = sides(comparison)[0] as App;
    const side = call.args.indexOf(read(subject));
    table[Number(!isPositive(comparison))][side].push(
      ruleOf(lemma(), call, read(subject), premises),
    );
  }
  return table;
});

/** What the truth or falsity of a call of `<` says about one of its sides. */
export function comparedType(
  args: readonly Typed[],
  side: number,
  truth: boolean,
  why: Why,
): Typed {
  return typeBy(COMPARISON_RULES()[Number(truth)][side], args[side].term, args, why);
}
