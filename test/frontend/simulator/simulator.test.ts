import { afterAll, beforeAll, expect, test } from "vitest";
import { loadEnvironment } from "../../../frontend/books/evaluate.js";
import { Simulator } from "../../../frontend/simulator/simulator.js";
import { readOne } from "../../../frontend/syntax/reader.js";
import { printValue } from "../../../kernel/printer.js";
import { Workspace } from "../../cli/workspace.js";

const BOOK = String.raw`
(include-book "machines/memory/memory" :dir :system)
(defstobj st
  (bytes :type (array (unsigned-byte 8) (2)) :initially 9 :resizable t)
  (things :type (array t (2)) :initially none))
(defstub input (* st) => (mv * * st))
(defun read-both (st)
  (declare (xargs :stobjs st))
  (mv-let (a b st) (input 5 st) (let ((st (update-thingsi 0 (cons a b) st))) (mv b st a))))
(defun count-down (n total)
  (declare (type (integer 0 *) n total))
  (if (zp n) total (count-down (- n 1) (+ total n))))
(defun swap-often (n a b) (if (zp n) (list a b) (swap-often (- n 1) b a)))
(defun which (x) (declare (xargs :guard (natp x))) (mbe :logic (nfix x) :exec x))
(defun unverified (x) (which x))
(defun peek (i st) (declare (xargs :stobjs st :verify-guards nil)) (bytesi i st))
(defun-nx both (st) (list (update-bytesi 0 1 st) st))
(defun ragged (x) (if x (mv 1 2) 3))
(mutual-recursion
 (defun evenish (n) (declare (xargs :guard (natp n))) (if (zp n) (mv t 0) (oddish (- n 1))))
 (defun oddish (n) (declare (xargs :guard (natp n))) (if (zp n) (mv nil 1) (evenish (- n 1)))))
(defun |"); throw 1; //| (|a b|)
  (declare (xargs :guard (eqlablep |a b|)))
  (case |a b| (:a "\"}; throw 2") ((|*/| #\a) 1) (7 2) (t 3)))`;

let simulator: Simulator;
const cleanups: (() => void)[] = [];
const value = (text: string) => printValue(simulator.evaluate(readOne(text)));

beforeAll(() => {
  const space = new Workspace({ "book.lisp": BOOK }, (clean) => cleanups.push(clean as () => void));
  const options = { book: space.path("book.lisp"), cache: space.path("cache") };
  simulator = new Simulator(loadEnvironment(options));
});
afterAll(() => cleanups.forEach((clean) => clean()));

test.for([
  ["(count-down 1000000 0)", "500000500000"],
  ["(swap-often 1000001 'a 'b)", "(B A)"],
  ["(list (unverified 4) (unverified -4) (which 'a))", "(4 0 0)"],
  ["(list (ragged t) (ragged nil) (evenish 7))", "((1 2) 3 (NIL 1))"],
  ["(both '((5 5) (a a)))", "(((1 5) (A A)) ((5 5) (A A)))"],
  ["(list (stp st) (stp '((1) (a b))) (stp 3))", "(T T NIL)"],
  ["(let ((st (update-bytesi 1 4 st))) (mv (peek 0 st) (peek 1 st) st))", "(9 4 <ST>)"],
  [`(list (|"); throw 1; //| :a) (|"); throw 1; //| #\\a))`, `("\\"}; throw 2" 1)`],
])("%s is %s", ([form, expected]) => expect(value(form)).toBe(expected));

test.for([
  ["(peek 2 st)", "The call (BYTESI 2 ST) does not satisfy the guard"],
  ["(update-bytesi 0 256 st)", "does not satisfy the guard"],
  ["(resize-things 3 st)", "THINGS is not :RESIZABLE"],
  ["(resize-bytes (expt 2 40) st)", "cannot hold"],
  ["(list st)", "ST is a stobj"],
  ["(read-byte-at (expt 2 48) mem)", "does not satisfy the guard"],
  ["(+ x 1)", "X has no value"],
])("%s is refused", ([form, message]) => expect(() => value(form)).toThrow(message));

test("a resized array keeps its elements, and forgets those that were cut off", () => {
  const st = simulator.create("st");
  const resized = (size: number) => {
    simulator.call("resize-bytes", size, st);
    return [...simulator.array(st, "bytes")];
  };
  simulator.array(st, "bytes")[0] = 1;
  expect(resized(3)).toEqual([1, 9, 9]);
  simulator.call("update-bytesi", 2, 5, st);
  expect(resized(4)).toEqual([1, 9, 5, 9]);
  expect(resized(1)).toEqual([1]);
  expect(resized(3)).toEqual([1, 9, 9]);
});

test("a driver attaches code to a constrained function, and to no other", () => {
  const st = simulator.create("st");
  expect(() => simulator.call("read-both", st)).toThrow("no definition to run");
  simulator.attach("input", (n: number) => [n + 1, "text"]);
  expect(simulator.call("read-both", st)).toEqual(["text", st, 6]);
  expect(simulator.array(st, "things")[0]).toMatchObject({ car: 6, cdr: "text" });
  expect(() => simulator.attach("which", () => 0)).toThrow("not constrained");
  expect(() => simulator.call("read-both", 1)).toThrow("takes the arguments (ST)");
});

test("the sparse memory holds bytes across pages, up to 2^48", () => {
  const mem = simulator.create("mem");
  const addresses = [2 ** 48 - 1, 0, 2 ** 20 - 1, 2 ** 20, 2 ** 32, 2 ** 47 + 5];
  addresses.forEach((address, index) => simulator.call("write-byte-at", address, index + 1, mem));
  const read = (address: number) => simulator.call("read-byte-at", address, mem)[0];
  expect([...addresses, 1, 2 ** 40].map(read)).toEqual([1, 2, 3, 4, 5, 6, 0, 0]);
});
