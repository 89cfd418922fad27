// The axioms, the shortcuts and the rules, against the reference semantics.

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { WatchedChecker } from "../../frontend/books/formats/watch.js";
import { builtinTheory } from "./listing.js";
import { Checker } from "../../kernel/checker.js";
import { integer } from "../../kernel/numbers.js";
import { acl2 } from "../../kernel/packages.js";
import { printSymbol, printValue } from "../../kernel/printer.js";
import { shortcuts } from "../../kernel/shortcuts.js";
import { list, NIL, type Value } from "../../kernel/values.js";
import { encode, read, readAll } from "./assembler.js";
import { auditor, holdsOn, pool } from "./auditor.js";
import { passes } from "./expectations.js";
import { call, EDGES, integers, interpret, numbers, PRIMITIVES } from "./semantics.js";
import { terms, values, variablesOf } from "./semantics.js";

const seed = 20;
const { axioms, definitions } = builtinTheory();
const closed = () => NIL;
const show = (...parts: Value[]) => printValue(list(parts));

function* tuples(items: Value[], length: number): Generator<Value[]> {
  if (length === 0) yield [];
  else
    for (const rest of tuples(items, length - 1)) for (const item of items) yield [item, ...rest];
}

describe("axioms.lisp", () => {
  test("is well-formed", () => {
    const formulas = [...axioms.values()].map((a, i) => `(assume a${i} ${printValue(a)})`);
    const copies = [...definitions.values()].map(
      ({ formals, body }, i) => `(define ((f${i} ${show(...formals)} ${printValue(body)})) ())`,
    );
    const { assumed } = passes([...formulas, ...copies].join(" "));
    expect(assumed.map(({ statement }) => statement)).toEqual(
      [...axioms.values()].map((a) => printValue(a)),
    );
    expect(axioms.size + definitions.size + PRIMITIVES.size).toBe(
      new Set([...axioms.keys(), ...definitions.keys(), ...PRIMITIVES.keys()]).size,
    );
  });

  test.each([...axioms].map(([name, a]) => [printSymbol(name), a] as const))("%s holds", (_, a) => {
    const variables = variablesOf(a);
    const edges = EDGES.slice(
      0,
      [EDGES.length, EDGES.length, EDGES.length, 13, 6][variables.length],
    );
    for (const tuple of tuples(edges, variables.length)) holdsOn(a, variables, tuple);
    for (let i = 0; i < pool.length; i += 5) holdsOn(a, variables, pool.slice(i, i + 5));
  });

  test("a false axiom would be noticed", () => {
    const a = read("(pequal* (< (binary-* x x) '0) 'nil)");
    expect(() => EDGES.forEach((x) => holdsOn(a, [acl2("X")], [x]))).toThrow("#C(0 1)");
  });
});

describe("evaluation", () => {
  const small = readAll("0 1 -1 2 -2 3 7 -7 12 -60 1/2 -7/3 #c(0 1) #c(2 -2) nil (1)");

  test.each([...shortcuts.keys()].map((f) => [f.name, f] as const))(
    "the shortcut %s agrees with plain unfolding",
    (_, f) => {
      const { arity, run } = shortcuts.get(f) ?? { arity: 0, run: closed };
      expect(definitions.get(f)?.formals).toHaveLength(arity);
      const inputs = /ASH|LOGBITP/.test(f.name)
        ? small.filter((x) => x !== -60 && x !== 12)
        : small;
      for (const args of tuples(inputs, arity))
        expect(run(...args), show(...args)).toEqual(interpret(call(f, args), closed));
    },
  );

  // Unfolding would count to 2^70, so unfold once. By induction that comes to the same.
  test.each([...shortcuts.keys()].map((f) => [f.name, f] as const))(
    "the shortcut %s satisfies its equation on large numbers",
    (_, f) => {
      const count = fc.integer({ min: -70, max: 70 });
      const large = fc.oneof(integers.map(integer), numbers);
      const [first, second] = {
        EXPT: [large, fc.integer({ min: -5, max: 5 })],
        ASH: [large, count],
        LOGBITP: [count, large],
      }[f.name] ?? [large, large];
      const { formals, body } = definitions.get(f) ?? { formals: [], body: NIL };
      const withShortcuts = (term: Value, args: Value[]) =>
        interpret(term, (x) => args[formals.indexOf(x)], definitions, shortcuts);
      const agrees = (...args: Value[]) =>
        expect(withShortcuts(list([f, ...formals]), args)).toEqual(withShortcuts(body, args));
      fc.assert(
        fc.property(first, second, (x, y) => void agrees(x, y)),
        { seed, numRuns: 500 },
      );
    },
  );
});

test("whatever random steps prove is true", () => {
  const part = fc
    .tuple(fc.nat(1), fc.integer({ min: 1, max: 11 }))
    .map(([depth, path]) => `(part ${depth} ${path})`);
  const formula = fc.oneof(
    part,
    fc.tuple(terms, terms).map(([a, b]) => `(pequal* ${a} ${b})`),
  );
  const step = fc.oneof(
    fc
      .constantFrom(...[...axioms.keys()].slice(0, 20))
      .map((name) => `(axiom (fact ${printSymbol(name)}))`),
    fc.constantFrom("contraction", "associativity", "cut", "cut", "(roll 1)", "(roll 2)"),
    fc.constantFrom(
      "(expansion (part 0 1))",
      "(propositional-schema (part 0 2))",
      "(expansion (pnot* (part 1 2)))",
    ),
    fc
      .tuple(fc.constantFrom("expansion", "propositional-schema"), formula)
      .map(([rule, a]) => `(${rule} ${a})`),
    fc
      .tuple(terms, terms)
      .chain(([a, b]) =>
        fc.constantFrom(
          `(instantiation (x ${a}) (y ${b}))`,
          `(functional-equality car ${a} ${b})`,
          `(beta-reduction ${a})`,
          `(beta-reduction ((lambda (x y) ${a}) y ${b}))`,
        ),
      ),
    values.map((x) => `(base-eval (acl2-count '${printValue(x)}))`),
  );
  const { counts, onStep, verify } = auditor();
  const events = (steps: Value[]) => encode([list([...readAll("define ((f () 0)) ()"), ...steps])]);
  const property = fc.property(fc.array(step, { minLength: 14, maxLength: 14 }), (candidates) => {
    const steps: Value[] = [];
    for (const next of candidates.map(read))
      if (new Checker().check(events([...steps, next]))) steps.push(next);
    expect(new WatchedChecker({ onStep }).check(events(steps))).toBe(true);
    verify(4);
  });
  fc.assert(property, { seed, numRuns: 60 });
  expect(counts.size).toBe(10);
});
