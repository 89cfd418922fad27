// Generators of formulas and of appeals, valid and damaged, as Lisp data.

import fc from "fast-check";

export type Form = string | Form[];
type Sigma = [string, Form][];

/** `[PAIR, a, b]` stands for `(a . b)`. */
const PAIR = "pair";

export function show(form: Form): string {
  if (typeof form === "string") return form;
  if (form.length === 3 && form[0] === PAIR) return `(${show(form[1])} . ${show(form[2])})`;
  return `(${form.map(show).join(" ")})`;
}

const quote = (value: Form): Form => ["quote", value];
export const equal = (a: Form, b: Form): Form => ["pequal*", a, b];
export const not = (a: Form): Form => ["pnot*", a];
export const or = (a: Form, ...rest: Form[]): Form =>
  rest.length === 0 ? a : ["por*", a, or(rest[0], ...rest.slice(1))];

const [T, NIL] = [quote("t"), quote("nil")];

const AXIOMS = [
  equal("x", "x"),
  or(not(equal("x1", "y1")), not(equal("x2", "y2")), not(equal("x1", "x2")), equal("y1", "y2")),
  not(equal(T, NIL)),
  equal(["car", ["cons", "x", "y"]], "x"),
  equal(["cdr", ["cons", "x", "y"]], "y"),
  equal(["twice", "x"], ["cons", "x", "x"]),
];

// Both checkers only compare formulas, so these need not be true. They make any induction possible.
const [ORDINAL, BELOW] = [equal(["o-p", "x"], T), equal(["o<", "y", "x"], T)];

/** One theory, as the start of a text certificate and as an argument of PROOFP. */
export const PREAMBLE = `(proofp-certificate 1) (define twice (x) (cons x x))
  (assume ordinal ${show(ORDINAL)}) (assume below ${show(BELOW)})`;
export const THEORY = `(checker::make-theory '${show(AXIOMS)} '${show([ORDINAL, BELOW])}
  (acons 'twice 1 checker::*base-arities*))`;

function substitute(form: Form, sigma: Sigma): Form {
  if (typeof form === "string") return sigma.find(([name]) => name === form)?.[1] ?? form;
  if (form[0] === "quote") return form;
  return [form[0], ...form.slice(1).map((each) => substitute(each, sigma))];
}

const pairs = (sigma: Sigma): Form => sigma.map((each) => [PAIR, ...each]);
const few = <Item>(item: fc.Arbitrary<Item>, maxLength = 2) => fc.array(item, { maxLength });
const exactly = <Item>(item: fc.Arbitrary<Item>, length: number) =>
  fc.array(item, { minLength: length, maxLength: length });

const variable = fc.constantFrom("x", "y", "z");
const signature = fc.constantFrom<[string, number]>(
  ["car", 1],
  ["twice", 1],
  ["cons", 2],
  ["if", 3],
);

function termOver(leaf: fc.Arbitrary<Form>, depth: number): fc.Arbitrary<Form> {
  const simple = fc.oneof(leaf, fc.constantFrom(T, NIL, quote("7"), quote(["x", "y"])));
  if (depth === 0) return simple;
  const inner = termOver(leaf, depth - 1);
  const call = signature.chain(([fn, arity]) => exactly(inner, arity).map((args) => [fn, ...args]));
  return fc.oneof(simple, call, lambdaCall(inner, depth - 1));
}

function lambdaCall(argument: fc.Arbitrary<Form>, depth: number): fc.Arbitrary<Form[]> {
  const body = termOver(fc.constantFrom("x", "y"), depth);
  return fc
    .tuple(body, argument, argument)
    .map(([b, ...args]) => [["lambda", ["x", "y"], b], ...args]);
}

const term = termOver(variable, 1);
const sigma: fc.Arbitrary<Sigma> = fc.uniqueArray(fc.tuple(variable, term), {
  maxLength: 3,
  selector: ([name]) => name,
});

export function formulaOver(atom: fc.Arbitrary<Form>, depth: number): fc.Arbitrary<Form> {
  if (depth === 0) return atom;
  const inner = formulaOver(atom, depth - 1);
  const disjunction = fc.tuple(inner, inner).map(([a, b]) => or(a, b));
  return fc.oneof(atom, inner.map(not), disjunction, disjunction);
}

const formula = formulaOver(
  fc.tuple(term, term).map(([a, b]) => equal(a, b)),
  1,
);

const schema = (a: Form): Form => ["propositional-schema", or(not(a), a)];
const expand = (b: Form, x: Form): Form => ["expansion", or(b, x[1]), [x]];
const cut = (x: Form, y: Form): Form => ["cut", or(x[1][2], y[1][2]), [x, y]];
const expandRight = (x: Form, b: Form): Form => cut(expand(b, x), schema(b));
const instance = (x: Form, s: Sigma): Form => ["instantiation", substitute(x[1], s), [x], pairs(s)];

function induction(x: Form, measure: Form, cases: [Form, Sigma[]][]): Form {
  const goal = x[1];
  const weakened = ([first, ...rest]: Form[]) => (first ? expandRight(x, or(first, ...rest)) : x);
  const tests = cases.map(([test]) => test);
  const descent = (s: Sigma) =>
    instance(
      ["theorem", BELOW],
      [
        ["x", measure],
        ["y", substitute(measure, s)],
      ],
    );
  const premises = [
    weakened(tests),
    ...cases.map(([test, all]) =>
      weakened([test, ...all.map((s) => substitute(goal, s))].map(not)),
    ),
    instance(["theorem", ORDINAL], [["x", measure]]),
    ...cases.flatMap(([test, all]) => all.map((s) => expand(not(test), descent(s)))),
  ];
  return ["induction", goal, premises, [measure, tests, cases.map(([, all]) => all.map(pairs))]];
}

const evaluation = fc.tuple(fc.nat(3), fc.nat(3)).chain(([m, n]) => {
  const [a, b] = [String(m), String(n)];
  const truth = (is: boolean) => (is ? "t" : "nil");
  return fc.constantFrom<[string, Form[], Form]>(
    ["binary-+", [a, b], String(m + n)],
    ["o<", [a, b], truth(m < n)],
    ["equal", [a, b], truth(m === n)],
    ["cons", [a, [b]], [a, b]],
    ["car", [a], "nil"],
    ["if", [truth(m < n), a, b], String(Math.min(m, n))],
  );
});

const leaf = fc.oneof<fc.Arbitrary<Form>[]>(
  fc.constantFrom(...AXIOMS).map((a) => ["axiom", a]),
  fc.constantFrom(ORDINAL, BELOW).map((a) => ["theorem", a]),
  formula.map(schema),
  signature.chain(([fn, arity]) =>
    exactly(fc.tuple(term, term), arity).map((sides) => {
      const calls = equal([fn, ...sides.map(([a]) => a)], [fn, ...sides.map(([, b]) => b)]);
      const [first, ...rest] = [...sides.map(([a, b]) => not(equal(a, b))), calls];
      return ["functional-equality", or(first, ...rest)];
    }),
  ),
  lambdaCall(term, 2).map((call) => [
    "beta-reduction",
    equal(
      call,
      substitute(call[0][2], [
        ["x", call[1]],
        ["y", call[2]],
      ]),
    ),
  ]),
  evaluation.map(([fn, args, value]) => [
    "base-eval",
    equal([fn, ...args.map(quote)], quote(value)),
  ]),
);

function appealOf(depth: number): fc.Arbitrary<Form> {
  if (depth === 0) return leaf;
  const inner = appealOf(depth - 1);
  return fc.oneof(
    { arbitrary: leaf, weight: 5 },
    fc.tuple(formula, inner).map(([b, x]) => expand(b, x)),
    inner.map((x) => ["contraction", x[1], [expand(x[1], x)]]),
    fc
      .tuple(formula, formula, inner)
      .map(([a, b, x]) => ["associativity", or(or(a, b), x[1]), [expand(a, expand(b, x))]]),
    fc.tuple(formula, inner, inner).map(([a, x, y]) => cut(expand(a, x), expand(not(a), y))),
    fc.tuple(inner, sigma).map(([x, s]) => instance(x, s)),
    fc
      .tuple(inner, term, few(fc.tuple(formula, few(sigma))))
      .map(([x, measure, cases]) => induction(x, measure, cases)),
  );
}

export const validAppeal = appealOf(2);

const partsOf = (form: Form, depth = Infinity): Form[] =>
  typeof form === "string" || depth === 0
    ? [form]
    : [form, ...form.flatMap((each) => partsOf(each, depth - 1))];

const STRANGERS = [
  "x",
  "z",
  "t",
  "nil",
  ":key",
  "5",
  "quote",
  "cdr",
  "unknown",
  "axiom",
  "theorem",
];

/** One part is changed, in one place or wherever it occurs. The result may still be valid. */
export const damagedAppeal = fc
  .tuple(validAppeal, fc.constantFrom(2, 4, Infinity), fc.boolean())
  .chain(([appeal, depth, everywhere]) => {
    const parts = partsOf(appeal, depth).slice(1);
    return fc.constantFrom(...parts).chain((part) => {
      const list = [part].flat();
      const reshaped = [list.slice(0, -1), [...list, ...list.slice(-1)], [...list].reverse()];
      const stranger = fc.constantFrom<Form>(...STRANGERS);
      const change = fc.oneof(stranger, fc.constantFrom(...parts), fc.constantFrom(...reshaped));
      return fc.tuple(change, fc.nat()).map(([other, choice]) => {
        const text = show(part);
        const count = partsOf(appeal).filter((each) => show(each) === text).length;
        let seen = 0;
        const replace = (form: Form): Form => {
          if (show(form) === text) return everywhere || seen++ === choice % count ? other : form;
          return typeof form === "string" ? form : form.map(replace);
        };
        return replace(appeal);
      });
    });
  });

const SAME: Form = ["axiom", AXIOMS[0]];
const inducting = (sigma: Sigma) => induction(SAME, "x", [[AXIOMS[2], [sigma]]]) as Form[];
const about = (x: Form) => schema(equal(x, "x"));

/** Appeals, valid or not, at edges that random damage seldom reaches. */
export const EDGE_APPEALS: Form[] = [
  [...SAME, [], []],
  [...SAME, [], [], []],
  [...SAME, "x"],
  inducting([["y", "z"]]),
  inducting([["t", "z"]]),
  inducting([["y", ["car"]]]),
  inducting([
    ["y", "z"],
    ["y", "z"],
  ]),
  inducting([]).with(3, ["x", [AXIOMS[2]], [[[]], []]]),
  inducting([]).with(3, ["x", [AXIOMS[2]], [[[]]], []]),
  about([["lambda", [], T]]),
  about([["lambda", ["x"], "y"], "x"]),
  about([["lambda", ["x", "x"], "x"], "x", "x"]),
  about([["lambda", ["x"], "x", "x"], "x"]),
  about(["quote", "x", "y"]),
  about([PAIR, "car", "x"]),
  about(equal("x", "x")),
];
