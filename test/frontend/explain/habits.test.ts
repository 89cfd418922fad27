import { expect, test } from "vitest";
import { Workspace } from "../../cli/workspace.js";
import { expectBook } from "../events/books.js";

test("a habit from another language gets what to write here", async () => {
  await expectBook(`
(defun double (x) (* 2 x))
(defun a (x) (cond ((< x 0) -1) (else 0))) ; fails: Write T as the test
(defun b (x) (if x true false)) ; fails: Write T for true
(defun c (x) (== x 5)) ; fails: Write (EQUAL X Y)
(defun d (f x) (funcall f x)) ; fails: cannot take a function as an argument
(defun e (x) (let (y (cdr x)) (car y))) ; fails: (LET ((Y VALUE)) BODY)
(defun f (x) (let ((q r (mv x x))) q)) ; fails: (MV-LET (Q R) FORM BODY)
(defun g (x) (b* ((y x)) y)) ; fails: Write LET* or MV-LET
(define h (x) x) ; fails: Write DEFUN, or include
(thm (equal x x) :hints ((Goal :in-theory nil))) ; fails: Put the goal's name in a string
(double 4) ; fails: (assert-event (DOUBLE 4))
(defun even (n) (or (zp n) (odd (- n 1)))) ; fails: ODD, on line 14, in one (mutual-recursion
(defun odd (n) (and (posp n) (even (- n 1)))) ; fails: EVEN is not a defined function
(defun i (x) (filter x)) ; fails: Move the definition of FILTER
(defun filter (i) i)
`);
});

test("a command that is given the wrong file names the right one", async () => {
  const space = new Workspace({ "a.lisp": "" });
  expect(await space.proofp("certify", "a")).toMatchObject({
    status: 64,
    stderr: expect.stringContaining("Did you mean a.lisp?"),
  });
  expect(await space.proofp("check", "a.lisp")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("proofp certify a.lisp"),
  });
});
