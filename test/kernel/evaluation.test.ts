import fc from "fast-check";
import { test } from "vitest";
import { builtinTheory } from "./listing.js";
import { acl2 } from "../../kernel/packages.js";
import { printValue } from "../../kernel/printer.js";
import { NIL } from "../../kernel/values.js";
import { read } from "./assembler.js";
import { passes } from "./expectations.js";
import { evaluates } from "./phrases.js";
import { call, interpret, terms, values } from "./semantics.js";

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

test("compiled evaluation agrees with a naive interpreter", () => {
  const property = fc.property(terms, terms, values, values, (f, g, x, y) => {
    const body = `(cons (f y ${g}) ((lambda (x y) ${g}) (f x x) y))`;
    const formals = [acl2("X"), acl2("Y")];
    const known = new Map([
      ...builtinTheory().definitions,
      [acl2("F"), { formals, body: read(f) }],
      [acl2("G"), { formals, body: read(body) }],
    ]);
    const term = call(acl2("G"), [x, y]);
    const value = printValue(interpret(term, () => NIL, known));
    passes(
      `(define ((f (x y) ${f})) ()) (define ((g (x y) ${body})) ()) ${evaluates(printValue(term), `'${value}`)}`,
    );
  });
  fc.assert(property, { seed: 20, numRuns: 150 });
});
