import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { watchCertificate, WatchedChecker } from "../../frontend/books/formats/watch.js";
import { builtinTheory } from "../../tactics/proof/kernel-theory.js";
import { Checker, checkCertificate } from "../../kernel/checker.js";
import { Rejected } from "../../kernel/limits.js";
import { integer } from "../../kernel/numbers.js";
import { acl2, Packages } from "../../kernel/packages.js";
import { equal } from "../../kernel/primitives.js";
import { printSymbol, printValue } from "../../kernel/printer.js";
import { readForms } from "../../kernel/reader.js";
import { shortcuts } from "../../kernel/shortcuts.js";
import { Cons, elements, list, NIL, Sym, type Value } from "../../kernel/values.js";
import { assemble, counted, encode, framed, read, readAll } from "./assembler.js";
import { evaluates, passes } from "./expectations.js";
import { SAMPLE } from "./sample.js";
import { call, EDGES, integers, interpret, isTrue, numbers, PRIMITIVES } from "./semantics.js";
import { values, variablesOf } from "./semantics.js";

const seed = 20;
const { axioms, definitions } = builtinTheory();
const closed = () => NIL;
const show = (...parts: Value[]) => printValue(list(parts));
const pool = fc.sample(values, { seed, numRuns: 2000 });

function* tuples(items: Value[], length: number): Generator<Value[]> {
  if (length === 0) yield [];
  else
    for (const rest of tuples(items, length - 1)) for (const item of items) yield [item, ...rest];
}

/** Fails unless the formula is true, or asks about a package that is not declared. */
function holdsOn(formula: Value, variables: Sym[], tuple: Value[], known = definitions): void {
  try {
    if (isTrue(formula, (x) => tuple[variables.indexOf(x)], known)) return;
  } catch (error) {
    if (error instanceof Rejected && error.message.includes("is not declared")) return;
    throw error;
  }
  throw new Error(`${printValue(formula)} is false on ${show(...tuple)}`);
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

  test.each([
    ["(ash 1 64)", "18446744073709551616"],
    ["(binary-+ 9007199254740991 2)", "9007199254740993"],
    ["(binary-+ 9007199254740992 -1)", "9007199254740991"],
    ["(binary-* -1 0)", "0"],
    ["(len nil)", "0"],
    ["(floor -7 2)", "-4"],
    ["(truncate -1 2)", "0"],
    ["(binary-logand -9007199254740991 -2)", "-9007199254740992"],
    ["(unary-/ 0)", "0"],
    ["(unary-/ #c(1 1))", "#c(1/2 -1/2)"],
    ["(if 0 1 2)", "1"],
    ['(if "" 1 2)', "1"],
    ['(equal 1 "1")', "nil"],
    ["(code-char 256)", "#\\Null"],
    ["(coerce '(#\\\x80 #\\\xff) 'string)", '"\x80\xff"'],
    ["(symbol-package-name 'car)", '"COMMON-LISP"'],
    ["(o< 7 '((1 . 1) . 0))", "t"],
    ["(o-p '((1 . 1) (2 . 1) . 0))", "nil"],
  ])("%s is %s", (term, value) => void passes(evaluates(term, value)));

  test("a tail call is a loop, and its arguments are assigned together", () => {
    passes(`(define ((turn (n a b) (if (zip n) (cons a b) ((lambda (m a b) (turn m b a)) (binary-+ n -1) a b))))
      (0) (base-eval (o-p 0)) (given (por* (holds (zip n)) (pequal* (o< 0 0) t))))
      ${evaluates("(turn 300001 1 2)", "'(2 . 1)")}`);
  });

  test("mutual recursion, and names that look like code", () => {
    const [even, odd] = ["|}); throw 1; //|", "|${NIL}`|"];
    const body = (other: string, end: string) =>
      `(|result|) (if (consp |result|) (${other} (cdr |result|)) ${end})`;
    passes(`(define ((${even} ${body(odd, '"\\"; throw 1"')}) (${odd} ${body(even, "nil")})) (0 0)
      (base-eval (o-p 0)) (given (por* (pequal* (consp |result|) nil) (pequal* (o< 0 0) t))))
      ${evaluates(`(${even} '(1 2))`, '"\\"; throw 1"')}`);
  });
});

const OPERATORS = [
  "car",
  "cdr",
  "consp",
  "not",
  "nfix",
  "unary--",
  "cons",
  "equal",
  "binary-+",
  "<",
  "if",
  "if",
];
const arityOf = (f: string) => (f === "if" ? 3 : OPERATORS.indexOf(f) < 6 ? 1 : 2);

/** Text of terms over X and Y. Some repeat a subterm, which the compiler treats apart. */
const { terms } = fc.letrec<{ terms: string }>((tie) => {
  const three = fc.tuple(tie("terms"), tie("terms"), tie("terms"));
  return {
    terms: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.oneof(
        fc.constantFrom("x", "y"),
        fc.constantFrom("x", "y", ...EDGES.map((x) => `'${printValue(x)}`)),
      ),
      {
        weight: 3,
        arbitrary: fc
          .tuple(fc.constantFrom(...OPERATORS), three)
          .map(([f, args]) => `(${f} ${args.slice(0, arityOf(f)).join(" ")})`),
      },
      three.map(([body, a, b]) => `((lambda (y x) ${body}) ${a} ${b})`),
      three.map(([a, b]) => `(cons (if ${a} ${a} ${b}) ${a})`),
    ),
  };
});

test("compiled evaluation agrees with a naive interpreter", () => {
  const property = fc.property(terms, terms, values, values, (f, g, x, y) => {
    const body = `(cons (f y ${g}) ((lambda (x y) ${g}) (f x x) y))`;
    const formals = [acl2("X"), acl2("Y")];
    const known = new Map([
      ...definitions,
      [acl2("F"), { formals, body: read(f) }],
      [acl2("G"), { formals, body: read(body) }],
    ]);
    const term = call(acl2("G"), [x, y]);
    const value = printValue(interpret(term, closed, known));
    passes(
      `(define ((f (x y) ${f})) ()) (define ((g (x y) ${body})) ()) ${evaluates(printValue(term), `'${value}`)}`,
    );
  });
  fc.assert(property, { seed, numRuns: 150 });
});

/** Checks that each conclusion is true, where its functions are all defined. Counts them by rule. */
function auditor() {
  const known = new Map(definitions);
  const counts = new Map<string, number>();
  const conclusions: Value[] = [];
  const isDefined = (form: Value): boolean => {
    if (!(form instanceof Cons) || form.car === acl2("QUOTE")) return true;
    const f = form.car;
    const callable =
      f instanceof Sym
        ? known.has(f) || PRIMITIVES.has(f) || /^P.*\*$/.test(f.name)
        : isDefined(elements(f)[2]);
    return callable && elements(form.cdr).every(isDefined);
  };
  const onStep = (rule: string, conclusion: Value) => {
    counts.set(rule, (counts.get(rule) ?? 0) + 1);
    conclusions.push(conclusion);
  };
  const onEvent = (kind: string, fields: Value) => {
    for (const definition of kind === "define" ? elements(elements(fields)[0]) : []) {
      const [name, formals, body] = elements(definition);
      if (isDefined(body)) known.set(name as Sym, { formals: elements(formals) as Sym[], body });
    }
  };
  const verify = (tries: number) => {
    for (const a of conclusions.splice(0).filter(isDefined))
      for (let i = 0; i < tries; i++)
        holdsOn(a, variablesOf(a), pool.slice(8 * i, 8 * i + 8), known);
  };
  return { counts, onStep, onEvent, verify };
}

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

test("a mutated certificate, sealed again, is refused or proves only what is true", () => {
  const events = Buffer.concat(encode(SAMPLE).map(counted));
  const change = fc.tuple(fc.nat(events.length - 1), fc.oneof(fc.nat(255), fc.nat(20)));
  const verdicts = new Set<string>();
  const property = fc.property(fc.array(change, { minLength: 1, maxLength: 2 }), (changes) => {
    const mutant = Buffer.from(events);
    for (const [index, byte] of changes) mutant[index] = byte;
    const { onStep, onEvent, verify } = auditor();
    const { verdict } = watchCertificate(framed(mutant), { onStep, onEvent });
    verdicts.add(verdict);
    if (verdict === "accepted") verify(3);
  });
  fc.assert(property, { seed, numRuns: 1200 });
  // A decline here would be an exception that no check foresaw.
  expect([...verdicts].filter((verdict) => verdict !== "conditional").sort()).toEqual([
    "accepted",
    "rejected",
  ]);
});

describe("printing", () => {
  test("then reading gives the same value", () => {
    const property = fc.property(values, (x) => {
      const forms = [...readForms(printValue(list([x, x])), new Packages())];
      return equal(list(forms), list([list([x, x])]));
    });
    fc.assert(property, { seed, numRuns: 2000 });
  });

  test("a constant comes out of a certificate as it went in", () => {
    const property = fc.property(values, (x) => {
      const statement = `(PEQUAL* X '${printValue(x)})`;
      expect(checkCertificate(assemble(`(assume h ${statement})`)).assumed).toEqual([
        { name: "H", statement },
      ]);
    });
    fc.assert(property, { seed, numRuns: 200 });
  });

  test("follows ACL2", () => {
    const text =
      `(1+ |1a| |1E5| + |-1| |1/2| || |.| A.B |A#| |A:B| |1.| |^1| _ |A\\|B| 1ST |2X3| FACE
      #\\Space #\\Return #C(1/2 -3) "a\\"b\\\\" 'A COMMON-LISP::FOO :|a b| |\xb5\xdf\xff| #:LOCAL . 1)`.replace(
        /\n */,
        " ",
      );
    expect(printValue(read(text))).toBe(text);
    expect((read("a\xb5\xdf\xff") as Sym).name).toBe("A\xb5\xdf\xff");
  });
});
