// Exact boundaries, costs and collisions. Each case is here because a mutant survived without it.

import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkHere } from "../../kernel/file.js";
import { meter, metered, spend } from "../../kernel/limits.js";
import { forgetIds, hasId, memoized } from "../../kernel/memo.js";
import { big } from "../../kernel/numbers.js";
import { acl2, Packages } from "../../kernel/packages.js";
import { equal } from "../../kernel/primitives.js";
import { printValue } from "../../kernel/printer.js";
import { readForms } from "../../kernel/reader.js";
import { constant, make, NONE, substitute, Tag, temporarily } from "../../kernel/store.js";
import { Cons, list, Sym, type Value } from "../../kernel/values.js";
import { assemble, check } from "./assembler.js";
import { declines, fails, passes } from "./expectations.js";
import { evaluates } from "./phrases.js";
import { PRIMITIVES } from "./semantics.js";

const cost = (run: () => unknown) => metered({ fuel: 1e6 }, () => (run(), 1e6 - meter.fuel));
const proving = (steps: string) => `(define ((f () 1)) () (axiom (pequal* x x)) ${steps})`;
const evaluation = (run: () => void) => temporarily(() => (forgetIds(), run(), forgetIds()));

test("a table may hold exactly as many entries as the limit", () => {
  const limits = { nodes: 3 };
  passes('(package "P" (car cdr cons))', { limits });
  declines('(package "P" (car cdr cons if))', "limit nodes", { limits });
  declines('(package "P" (car car car car))', "limit nodes", { limits });
  passes(proving("save ".repeat(2500)), { limits: { nodes: 2500 } });
});

test("ROLL reaches 255 deep", () => {
  const filled = `save ${"(load 0)".repeat(256)}`;
  passes(proving(`${filled} (roll 255)`));
  fails(proving(`${filled} (roll 256)`), "roll: the depth is over 255");
});

test("fuel may be spent to the last, and large integers cost by their size", () => {
  metered({ fuel: 1 }, () => spend(1));
  expect([5, 2n ** 60n, 2n ** 1000n].map((n) => cost(() => big(n)))).toEqual([0, 4, 32]);
  expect(metered({ integerBits: 1024 }, () => big(2n ** 1000n))).toBe(2n ** 1000n);
  expect(cost(() => PRIMITIVES.get(acl2("COERCE"))?.run(5, acl2("LIST")))).toBe(0);
});

test("a call costs more if its body is long, and the test of an OR is run once", () => {
  const body = Array.from({ length: 200 }).reduce((rest) => `(cons x ${rest})`, "x");
  const long = `(define ((f (x) ${body})) () ) (define ((g () 0)) () (base-eval (f 0)))`;
  declines(long, "limit fuel", { limits: { fuel: 1 } });
  const or = `(define ((f (x) (if (fix x) (fix x) 0))) ()) ${evaluates("(f 1)", "1")}`;
  passes(or, { limits: { fuel: 2 } });
});

test.each([
  ['(coerce "ab" \'list)', "'(#\\a #\\b)"],
  ['(pkg-witness "")', "'acl2-pkg-witness"],
  [`(ash 0 ${10n ** 30n})`, "0"],
])("%s evaluates to %s", (call, value) => void passes(evaluates(call, value)));

test("EQUAL costs nothing on one cons, or on two with ids", () => {
  const pair = () => list([1, 2, 3]);
  const [a, b, c] = [pair(), pair(), pair()];
  expect(cost(() => equal(a, a))).toBe(0);
  evaluation(() => {
    memoized((x) => x)(a, b);
    expect(cost(() => expect(equal(a, b)).toBe(true))).toBe(0);
    expect([equal(a, c), equal(c, a)]).toEqual([true, true]);
  });
});

test("no cons keeps its id, even one that is newer than the last to be looked at", () => {
  const [older, newer] = [new Cons("older", 1), new Cons("newer", 1)];
  evaluation(() => memoized((x) => x)(older, newer));
  expect([older, newer].map(hasId)).toEqual([false, false]);
});

test("entries that share a slot are told apart by every part of their keys", () => {
  const many = Array.from({ length: 5000 }, (_, i) => i);
  const isRight = (run: (i: number) => Value) => many.every((i) => run(i) === i);
  evaluation(() => {
    const sum = memoized((x, y, z) => Number(x) + Number(y) + Number(z));
    expect(isRight((i) => sum(i, 0, 0))).toBe(true);
    expect(isRight((i) => sum(0, i, 0))).toBe(true);
    expect(isRight((i) => sum(0, 0, i))).toBe(true);
    expect(isRight((i) => memoized(() => i)())).toBe(true);
  });
});

test("every node is found again after the store has grown, and none once it is dropped", () => {
  temporarily(() => {
    const chain = () => {
      // The first of these is in bucket 0, and the others are scattered enough to collide.
      const nodes = Array.from({ length: 5000 }, (_, i) => make(i ** 2, NONE, NONE));
      while (nodes.length < 70_000) nodes.push(make(Tag.Not, nodes[nodes.length - 1], NONE));
      return nodes;
    };
    const [first, again] = [chain(), chain()];
    expect(new Set(first).size).toBe(70_000);
    expect(again.every((node, i) => node === first[i])).toBe(true);
  });
  const isFresh = (i: number) =>
    temporarily(() => make(i ** 2, NONE, NONE)) === temporarily(() => make(2, NONE, -1));
  expect(Array.from({ length: 5000 }, (_, i) => isFresh(i))).not.toContain(false);
});

test("a listener sees the witnesses and constraints, and a long report names its place", () => {
  const seen: string[] = [];
  const onEvent = (_: string, fields: Value) => seen.push(printValue(fields));
  check("(constrain ((c (x) x)) ((pequal* (c x) x)) (axiom (pequal* x x)))", { onEvent });
  expect(seen).toEqual(["(((C (X) X)) ((PEQUAL* (C X) X)))"]);
  const { error } = check("(assume h (pequal* x x))", { limits: { printedCharacters: 1 } });
  expect(error?.rule).toBe("report");
});

test("a folder is no import", () => {
  const [folder, seal] = [mkdtempSync(join(tmpdir(), "proofp-")), "0".repeat(64)];
  mkdirSync(join(folder, `${seal}.pcert`));
  const { error } = checkHere({ path: join(folder, "top"), bytes: assemble(`(import "${seal}")`) });
  rmSync(folder, { recursive: true });
  expect(error?.message).toBe(`cannot read ${seal}.pcert`);
});

test("bars may hold a quote, or an escape in a package's name", () => {
  const packages = new Packages();
  packages.declare("a|b", []);
  const symbols = [Sym.of("ACL2", 'a"b'), Sym.of("a|b", "X")];
  expect([...readForms('|a"b| |a\\|b|::x', packages)]).toEqual(symbols);
});

test("ACL2 imports the 978 symbols of ACL2 8.5, and no empty name", () => {
  const names = new Packages().imports("ACL2").map(({ name }) => name);
  expect(names).toHaveLength(978);
  expect(names).not.toContain("");
});

test("triples that share a bucket are told apart by each of their parts", () => {
  // Squares are scattered enough to collide. Negative operands are older than every node.
  const parts = Array.from({ length: 5000 }, (_, i) => (i + 4) ** 2);
  const triples = [
    (n: number) => make(n, NONE, NONE),
    (n: number) => make(Tag.Atom, -n, NONE),
    (n: number) => make(Tag.Name, NONE, -n),
  ];
  for (const triple of triples)
    expect(temporarily(() => new Set(parts.map(triple)).size)).toBe(parts.length);
});

test("the store fills to its limit, and a substitution reaches its newest variable", () => {
  temporarily(() => {
    let last = constant(0);
    for (let i = 0; i < 70_000; i++) last = make(Tag.Tuple, last, NONE);
    const x = metered({ nodes: last + 2 }, () => make(Tag.Variable, last, NONE));
    expect(() => metered({ nodes: x + 1 }, () => make(Tag.Not, x, NONE))).toThrow("limit nodes");
    expect(substitute(x, [x], [constant(1)])).toBe(constant(1));
  });
});
