import { expect, test } from "vitest";
import { canonicalGoalName, clauseId } from "../../../frontend/events/goal-names.js";
import { printForm } from "../../../frontend/syntax/printer.js";
import { pigeonhole } from "../../reflection/problems.js";
import { expectBook } from "./books.js";

test("goal names ignore case and the way of writing primes", () => {
  expect(canonicalGoalName("GOAL''''")).toBe(canonicalGoalName("Goal'4'"));
  expect(canonicalGoalName("Goal'")).not.toBe(canonicalGoalName("Goal''"));
  expect(printForm(clauseId("[1]Subgoal *1.2/3.4''"))).toBe("((1 1 2) (3 4) . 2)");
  expect(printForm(clauseId("Goal"))).toBe("((0) NIL . 0)");
});

test("a failed proof shows its checkpoint, and is assumed", async () => {
  const { report, checked } = await expectBook(`
    (defstub p (x) t)
    (defthm wish (implies (<= 0 x) (p (+ 1 x)))) ; fails: (P (+ 1 X))
    (defthm follows (p (+ 1 (len x))))`);
  expect(report.errors[0].event).toBe("WISH");
  expect(report.theorems.map(({ status }) => status)).toEqual(["failed", "proved"]);
  expect(checked.verdict).toBe("conditional");
});

test("a theorem is stated as written, and its rules have constants evaluated", async () => {
  const { checked } = await expectBook(`
    (defund f (x y) (cons x y))
    (defthm car-of-f (equal (car (f (list 1) y)) (let ((z y)) (declare (ignorable z)) (list 1)))
      :hints (("Goal" :in-theory (enable f))))
    (thm (equal (car (f '(1) y)) '(1)))`);
  expect(checked.theorems[0].statement).toContain("(F (CONS '1 'NIL) Y)");
});

test("a built-in theorem that a book repeats is listed in its certificate", async () => {
  const { checked } = await expectBook(`
    (defthm append-to-nil (implies (true-listp x) (equal (append x nil) x)))`);
  expect(checked).toMatchObject({ verdict: "accepted", theorems: [{ name: "APPEND-TO-NIL" }] });
});

test("rule classes", async () => {
  await expectBook(`
    (defund f (x) (list x))
    (defthm about-f (and (equal (car (f x)) x) (equal (cdr (f x)) nil))
      :rule-classes ((:rewrite :corollary (equal (car (f x)) x))
                     (:rewrite :corollary (not (cdr (f x)))))
      :hints (("Goal" :in-theory (enable f))))
    (in-theory (disable (:rewrite about-f . 1)))
    (thm (not (cdr (f y))))
    (thm (equal (car (f y)) y)) ; fails: Could not prove
    (thm (equal (car (f x)) x) :hints (("Goal" :use (:rewrite about-f . 1))))
    (defthm odd (equal x x) :rule-classes :rewrites) ; fails: not a rule class
    (defthm odd (equal (f x) (f x)) :rule-classes ((:rewrite :speed 3))) ; fails: not a field`);
});

test("hints", async () => {
  await expectBook(`
    (defund f (x) (list x))
    (defun opener (id clause world stable)
      (declare (ignore id clause world))
      (and stable '(:expand ((:free (x) (f x))))))
    (thm (equal (car (f y)) y) :hints (("GOAL" :expand (f y) :do-not generalize)))
    (thm (equal (car (f y)) y) :hints (opener))
    (thm (equal (car (f y)) y) :hints ((and (equal id (parse-clause-id "Goal")) '(:use f))))  ; fails: Could not prove
    (thm (equal (car (f y)) y) :hints (("Goal" :or ((:no-op t) (:in-theory (enable (:d f)))))))
    (thm (equal x x) :hints (("Goal" :in-theory (enable g)))) ; fails: G does not name
    (thm (equal x x) :hints (("Goal" :magic t))) ; fails: :MAGIC is not a hint
    (encapsulate () (set-default-hints '(opener)) (defthmd car-of-f (equal (car (f y)) y)))
    (thm (equal (car (f y)) y)) ; fails: Could not prove`);
});

test("theory functions", async () => {
  await expectBook(`
    (deflabel start)
    (defun f (x) (if (consp x) (f (cdr x)) x))
    (defthm f-is-an-atom (not (consp (f x))))
    (deftheory mine (set-difference-theories (current-theory :here) (current-theory 'start)))
    (in-theory (e/d () (mine) ((f))))
    (assert-event (and (disabledp 'f-is-an-atom) (disabledp '(:i f)) (not (disabledp '(:e f)))))
    (in-theory (union-theories '(f) (theory 'ground-zero)))
    (assert-event (and (not (disabledp '(:d f))) (disabledp '(:e f)) (not (disabledp 'len))))
    (in-theory (theory 'yours)) ; fails: YOURS does not name a theory`);
});

test("the prover stands in for :bdd, and gives up where it would not end", async () => {
  const hint = '("Goal" :bdd (:vars nil))';
  const oneLine = (claim: string) => `(thm ${claim.replace(/\s+/g, " ")} :hints (${hint}))`;
  await expectBook(`
    ${oneLine("(iff (xor p q) (xor q p))")}
    ${oneLine(pigeonhole(12))} ; fails: the time limit of 5 seconds`);
});
