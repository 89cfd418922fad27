// Compares every function of the kernel with real ACL2, on edge values and generated ones:
//   npx tsx test/kernel/acl2-answers.ts [--save] [COMMAND...]
// COMMAND, `acl2` by default, reads forms on its standard input. --save keeps a sample for the tests.

import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { BUILT_IN } from "../../kernel/axioms.js";
import { evaluator } from "../../kernel/evaluator.js";
import { integer, isInteger, isNumber } from "../../kernel/numbers.js";
import { Packages } from "../../kernel/packages.js";
import { equal } from "../../kernel/primitives.js";
import { printValue } from "../../kernel/printer.js";
import { shortcuts } from "../../kernel/shortcuts.js";
import { arity, type Name, spell, symbolOf } from "../../kernel/terms.js";
import { isStatement, Theory } from "../../kernel/theory.js";
import { Char, Cons, elements, list, Sym, type Value } from "../../kernel/values.js";
import { readAll } from "./assembler.js";
import { EDGES, integers, numbers, PRIMITIVES, values } from "./semantics.js";

const MORE_EDGES = readAll(`-2 7 -7 31 32 52 53 -52 -53 64 2147483648 -2147483649 4294967296
  -9007199254740991 9007199254740992 -18446744073709551616 #c(1/2 3) #c(0 -1) "ACL2" "NIL" acl2::x
  ((1 . 1) . 0) ((2 . 1) (1 . 3) . 4) ((((1 . 1) . 0) . 1) . 0) (car cdr car)`);

// Values cross as numbers and lists of numbers, so that neither side's reader or printer matters.
const CODING = `(set-guard-checking nil) (set-verify-guards-eagerness 0)
  (set-fmt-soft-right-margin 1000000 state) (set-fmt-hard-right-margin 1000000 state)
  (defun codes (x) (if (atom x) nil (cons (char-code (car x)) (codes (cdr x)))))
  (defun chars (x) (if (atom x) nil (cons (code-char (car x)) (chars (cdr x)))))
  (defun enc (x)
    (cond ((consp x) (list 0 (enc (car x)) (enc (cdr x))))
          ((characterp x) (list 1 (char-code x)))
          ((stringp x) (cons 2 (codes (coerce x 'list))))
          ((symbolp x) (list 3 (codes (coerce (symbol-package-name x) 'list))
                               (codes (coerce (symbol-name x) 'list))))
          (t x)))
  (defun dec (x)
    (cond ((atom x) x)
          ((eql (car x) 0) (cons (dec (cadr x)) (dec (caddr x))))
          ((eql (car x) 1) (code-char (cadr x)))
          ((eql (car x) 2) (coerce (chars (cdr x)) 'string))
          (t (intern$ (coerce (chars (caddr x)) 'string) (coerce (chars (cadr x)) 'string)))))`;

const codes = (text: string) => list([...Buffer.from(text, "latin1")]);
const chars = (x: Value) => String.fromCharCode(...(elements(x) as number[]));

function encode(x: Value): Value {
  if (x instanceof Cons) return list([0, encode(x.car), encode(x.cdr)]);
  if (x instanceof Char) return list([1, x.code]);
  if (typeof x === "string") return new Cons(2, codes(x));
  return x instanceof Sym ? list([3, codes(x.home), codes(x.name)]) : x;
}

function decode(x: Value): Value {
  if (!(x instanceof Cons)) return x;
  const [tag, a, b] = elements(x);
  if (tag === 0) return new Cons(decode(a), decode(b));
  return tag === 1 ? Char.all[a as number] : tag === 2 ? chars(x.cdr) : Sym.of(chars(a), chars(b));
}

const isNative = (f: Name) => PRIMITIVES.has(symbolOf(f)) || shortcuts.has(symbolOf(f));
const isHuge = (x: Value) => isInteger(x) && (x > 300 || x < -300);
const isUndeclared = (x: Value) => typeof x === "string" && !new Packages().has(x);

/** The calls on which ACL2 gives no answer: it stops with an error, or would run out of memory. */
const UNANSWERED: Record<string, (x: Value, y: Value) => boolean> = {
  "PKG-IMPORTS": isUndeclared,
  "PKG-WITNESS": isUndeclared,
  EXPT: (_, y) => isHuge(y),
  ASH: (_, y) => isHuge(y),
  LOGBITP: isHuge,
};

function argumentsOf(f: Name): Value[][] {
  const edges = [...EDGES, ...MORE_EDGES, "COMMON-LISP"];
  const count = arity(f);
  const partners = count === 1 ? [0] : isNative(f) && count === 2 ? edges : edges.slice(-7);
  const all = edges.flatMap((x) => partners.map((y) => [x, y]));
  const small = fc.integer({ min: -70, max: 70 });
  const any = fc.oneof(values, numbers, integers.map(integer), small);
  const generated = fc.sample(fc.array(any, { minLength: count, maxLength: count }), {
    seed: 1,
    numRuns: isNative(f) ? 600 : 100,
  });
  const tuples = [...all.map((args) => [...args, 0].slice(0, count)), ...generated];
  return tuples.filter(([x, y]) => !UNANSWERED[spell(f)]?.(x, y));
}

function question(f: Name, tuples: Value[][], i: number): string {
  const args = Array.from({ length: arity(f) }, (_, n) => `(dec (nth ${n} (car xs)))`);
  const answer = `(cw "~f0~%" (enc (${spell(f)} ${args.join(" ")})))`;
  const data = printValue(list(tuples.map((xs) => list(xs.map(encode)))));
  return `(defun run${i} (xs) (if (atom xs) nil (prog2$ ${answer} (run${i} (cdr xs)))))
    (progn$ (cw "<answers ${i}>(") (run${i} '${data}) (cw ")</answers>"))`;
}

/** Native code gets most of the sample, and most of all on numbers. */
function sampleOf(f: Name, rows: Value[][]): Value[][] {
  const spread = (some: Value[][], n: number) =>
    some.filter((_, i) => (i * 7919) % some.length < n);
  if (!isNative(f)) return spread(rows, 8);
  const short = rows.filter((row) => printValue(list(row)).length < 100);
  if (arity(f) === 1) return short.slice(0, 55);
  const onNumbers = short.filter((row) => row.slice(0, -1).every(isNumber));
  return [...new Set([...spread(short, 60), ...spread(onNumbers, 60)])];
}

const [program = "acl2", ...flags] = process.argv.slice(2).filter((word) => word !== "--save");
const functions = BUILT_IN.filter(({ kind }) => !isStatement(kind)).map(({ names }) => names[0]);
const asked = functions.map((f) => [f, argumentsOf(f)] as const);
const input = [CODING, ...asked.map(([f, tuples], i) => question(f, tuples, i))].join("\n");
const run = spawnSync(program, flags, { input, encoding: "latin1", maxBuffer: Infinity });
if (run.stdout === null) throw run.error;

const evaluate = evaluator(new Theory(BUILT_IN));
const sample = [
  `; Answers of ${/ACL2 Version [\d.]*\d/.exec(run.stdout)}: (FUNCTION (ARGUMENT... VALUE)...).`,
];
let [calls, faults] = [0, 0];
asked.forEach(([f, tuples], i) => {
  const [, text = "()"] = new RegExp(`<answers ${i}>([^<]*)</answers>`).exec(run.stdout) ?? [];
  const answers = elements(readAll(text)[0]).map(decode);
  const fault = (message: string) => faults++ < 50 && console.log(`${spell(f)}: ${message}`);
  if (answers.length !== tuples.length) return fault("ACL2 gave no answers");
  const rows = tuples.map((args, n) => [...args, answers[n]]);
  tuples.forEach((args, n) => {
    const ours = evaluate(f, args);
    calls++;
    if (!equal(ours, answers[n])) fault(`${printValue(list(rows[n]))}, not ${printValue(ours)}`);
  });
  const lines = sampleOf(f, rows).map((row) => `\n ${printValue(list(row))}`);
  sample.push(`(${spell(f)}${lines.join("")})`);
});
console.log(`${calls} calls of ${asked.length} functions, ${faults} disagreements`);
if (faults > 0) process.exitCode = 1;
else if (process.argv.includes("--save"))
  writeFileSync(join(__dirname, "fixtures/acl2-answers.txt"), `${sample.join("\n\n")}\n`, "latin1");
