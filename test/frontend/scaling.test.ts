// Large books. Each test counts work, or is of a size that the quadratic way would not finish.

import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { acl2 } from "../../kernel/packages.js";
import { list } from "../../kernel/values.js";
import { TableContents } from "../../frontend/events/table-contents.js";
import { printForm } from "../../frontend/syntax/printer.js";
import { LineCounter } from "../../frontend/syntax/source.js";
import { bind, instanceOf } from "../../tactics/substitution.js";
import { call, fn, variable, type App } from "../../tactics/term.js";
import { rune, Theory } from "../../tactics/theory.js";
import { TypeAlist } from "../../tactics/types/alist.js";
import { Typed } from "../../tactics/types/typed.js";
import { World } from "../../tactics/world.js";
import { FAMILIES } from "../bench/support/families.js";
import { Workspace } from "../cli/workspace.js";
import { expectBook } from "./events/books.js";

async function certify(family: string, size: number, ...flags: string[]) {
  const workspace = new Workspace();
  const write = (name: string, text: string) => workspace.write(`${name}.lisp`, text);
  write("book", FAMILIES[family].book(size, write));
  const { json } = await workspace.certify("book.lisp", ...flags);
  const bytes = json.certificate && statSync(workspace.path(json.certificate)).size;
  return { ...json, bytes };
}

test.each([
  ["one `mutual-recursion`", 12],
  ["a deep term", 300],
  ["a deep body", 300],
])("the certificate of %s grows about as the book does", async (family, size) => {
  const [small, large] = [await certify(family, size), await certify(family, 4 * size)];
  expect([small.errors, large.errors]).toEqual([[], []]);
  expect(large.steps / small.steps).toBeLessThan(5.5);
  expect(large.bytes / small.bytes).toBeLessThan(5.5);
});

test("a clique of any size gets its types", () =>
  expectBook(
    [2, 3, 4, 7].reduce((text, size) => {
      const member = (i: number) =>
        `(defun f${size}-${i} (x) (if (consp x) (f${size}-${(i + 1) % size} (cdr x)) ${i}))`;
      return `${text}
        (mutual-recursion ${Array.from({ length: size }, (_, i) => member(i)).join(" ")})
        (thm (natp (f${size}-${size - 1} x)) :hints (("Goal" :do-not-induct t)))`;
    }, ""),
  ));

test("local functions that are repeated later all run again at once", () => {
  const definitions = ["f", "g", "h", "k"].map((name) => `(defun ${name} (x) x)`);
  const counting = (count: string) =>
    `(make-event (er-progn (assign runs ${count}) (value '(value-triple nil))))`;
  return expectBook(`
    ${counting("0")}
    ${definitions.map((each) => `(local ${each})`).join("")}
    (local (defun stays (x) x))
    (encapsulate () (local (defun later (x) (list x))))
    ${counting("(+ 1 (@ runs))")}
    ${definitions.join("")}
    (defun later (x) x)
    (make-event (value (list 'defconst '*runs* (@ runs))))
    (defthm twice (equal (later (k *runs*)) 2) :rule-classes nil)`);
});

test("only a book's first hundred errors get the advice that searches it", async () => {
  const forms = Array.from({ length: 102 }, (_, i) => `(defun f${i} (x) (lenght x))`);
  const workspace = new Workspace({ "book.lisp": forms.join("\n") });
  const { errors } = (await workspace.certify("book.lisp", "--keep-going")).json;
  expect(errors).toHaveLength(102);
  expect(errors[99].advice).toEqual(["Did you mean LENGTH?"]);
  expect(errors[101].advice).toBeUndefined();
  expect(errors[101].range.start).toEqual({ line: 103, column: 18 });
});

test("reading goes on after each of many errors", async () => {
  const { errors } = await certify("unreadable forms", 5000, "--keep-going");
  expect(errors.map(({ line }) => line)).toEqual(Array.from({ length: 5000 }, (_, i) => i + 3));
});

test("a table keeps ACL2's order through changes and undos, without copying", () => {
  const [world, table] = [new World(), new TableContents(list([]))];
  for (const key of [1, list([2]), "c"]) table.put(world, key, 0);
  const mark = world.mark();
  table.put(world, list([2]), 5);
  expect(printForm(table.alist)).toBe('(("c" . 0) ((2) . 5) (1 . 0))');
  for (let i = 0; i < 100_000; i++) table.put(world, i % 50_000, i);
  expect([table.get(1), table.get(list([2])), table.get(-1)]).toEqual([50_001, 5, undefined]);
  world.undo(mark);
  expect(printForm(table.alist)).toBe('(("c" . 0) ((2) . 0) (1 . 0))');
  expect(table.get(7)).toBeUndefined();
});

test("theories share what they have in common, and none changes another", () => {
  const runes = Array.from({ length: 20_000 }, (_, i) => rune("REWRITE", acl2(`R${i}`)));
  const before = process.memoryUsage().arrayBuffers;
  const theories = [Theory.everything];
  for (const each of runes) theories.push(theories[theories.length - 1].disable([each]));
  // Whole copies would take 400 MB.
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(40e6);
  for (const count of [0, 1, 511, 512, 513, 20_000]) {
    expect(theories[count].disabledRunes()).toEqual(runes.slice(0, count));
  }
  expect(theories[9].enable([runes[3], runes[19_999]]).disabledRunes()).toHaveLength(8);
});

test("asking for the instance of each level of a term visits it once", () => {
  const [p, x, y] = [fn(acl2("P"), 1), variable(acl2("X")), variable(acl2("Y"))];
  const levels: App[] = [call(p, x)];
  while (levels.length < 1000) levels.unshift(call(p, levels[0]));
  const bindings = bind([x], [y]);
  let visits = 0;
  bindings.get = () => (visits++, y);
  const instances = levels.slice(0, 900).map((level) => instanceOf(level, bindings));
  expect(visits).toBe(1);
  expect(instances[0].args[0]).toBe(instances[1]);
});

test("a long list of assumptions gives the newest type of each term", () => {
  const terms = Array.from({ length: 70_000 }, (_, i) => variable(acl2(`V${i}`)));
  const typed = [...terms, ...terms.slice(0, 30_001)].map((term) => Typed.unknown(term));
  const alist = typed.reduce((sofar, each) => sofar.with(each), new TypeAlist());
  const newest = new Map(typed.map((each) => [each.term, each]));
  expect(terms.every((term) => alist.lookUp(term) === newest.get(term))).toBe(true);
  expect(alist.lookUp(variable(acl2("OTHER")))).toBeUndefined();
});

test("places are found in any order", () => {
  const lines = new LineCounter("ab\n\ncd\n");
  const places = [7, 0, 2, 3, 5].map((offset) => Object.values(lines.positionAt(offset)).join(":"));
  expect(places).toEqual(["4:1", "1:1", "1:3", "2:1", "3:2"]);
});
