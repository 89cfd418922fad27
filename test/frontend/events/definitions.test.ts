import { expect, test } from "vitest";
import { expectBook } from "./books.js";

test("a definition may be repeated but not changed", async () => {
  await expectBook(`
    (defun f (x y) (declare (xargs :guard t)) (if (consp x) (f (cdr x) y) y))
    (defun f (x y) (if (consp x) (f (cdr x) y) y))
    (defund f (x y) (cond ((consp x) (f (cdr x) y)) (t y)))
    (assert-event (disabledp 'f))
    (defun f (x y) (if (consp x) (f (cdr x) y) x)) ; fails: already in use for a function
    (defun f (x y) (declare (xargs :measure (len y))) (if (consp x) (f (cdr x) y) y)) ; fails: another measure
    (defun f (x y) (declare (xargs :guard (consp y))) (if (consp x) (f (cdr x) y) y)) ; fails: another guard
    (defmacro f (x) x) ; fails: already in use for a function
    (defun len (x) x) ; fails: built-in function
    (defconst *c* '(1 2))
    (defconst *c* (list 1 2))
    (defconst *c* 3) ; fails: already in use for a constant`);
});

test("program mode stays out of the logic until termination is verified", async () => {
  await expectBook(`
    (encapsulate () (program) (defun size (x) (if (consp x) (1+ (size (cdr x))) 0)))
    (defconst *two* (size '(a b)))
    (defun twice (x) (* 2 (size x))) ; fails: :program-mode
    (verify-termination size (declare (xargs :measure (len x))))
    (defthm size-is-len (equal (size x) (len x)))
    (defun spin (x) (declare (xargs :mode :program)) (if (consp x) (spin x) x))
    (verify-termination spin) ; fails: measure`);
});

test("SET-MEASURE-FUNCTION changes the measure that is guessed", async () => {
  await expectBook(`
    (set-measure-function len)
    (defun walk (x) (if (consp x) (walk (cdr x)) x))
    (assert-event (equal (access justification (getpropc 'walk 'justification) :measure) '(len x)))`);
});

test("guards are proved", async () => {
  await expectBook(`
    (defun head (x) (declare (xargs :guard (consp x))) (car x))
    (defun second-head (x) (declare (xargs :guard (consp x))) (head (cdr x))) ; fails: the guards of SECOND-HEAD
    (defthm still-defined (equal (second-head x) (cadr x)))
    (defun typed (n) (declare (type (integer 1 *) n)) (let ((m (/ n))) (the rational m)))
    (defun unchecked (x) (car x))
    (defun caller (x) (declare (xargs :guard t)) (unchecked x)) ; fails: before those of UNCHECKED
    (defun careful (x) (declare (xargs :guard t)) (ec-call (unchecked x)))
    (defun fast (x) (declare (xargs :guard (natp x))) (mbe :logic (nfix x) :exec x))
    (defn gentle (x) (mbe :logic (car x) :exec (and (consp x) (car x))))
    (defun hasty (x) (declare (xargs :guard t)) (mbe :logic (nfix x) :exec x)) ; fails: the guards of HASTY
    (defun bad-guard (x) (declare (xargs :guard (< 0 x))) x) ; fails: the guards of BAD-GUARD
    (verify-guards unchecked) ; fails: the guards of UNCHECKED
    (set-verify-guards-eagerness 2)
    (defun eager (x) (cdr x)) ; fails: the guards of EAGER`);
});

test("a function in the logic may read STATE and the metafunction context", async () => {
  await expectBook(`
    (defun arity-now (name state) (declare (xargs :stobjs state :guard (symbolp name)))
      (let ((state (f-put-global 'asked name state)))
        (mv (ec-call (arity name (w state))) state)))
    (make-event (mv-let (n state) (arity-now 'nth state) (value (list 'assert-event (eql n 2)))))
    (defun only-a-pair (x mfc state) (equal (mfc-ts x mfc state) (mfc-ts '(cons a b) mfc state)))`);
});

test("the variants of DEFUN", async () => {
  await expectBook(`
    (defun-inline double (x) (declare (xargs :guard (natp x))) (+ x x))
    (in-theory (disable double))
    (assert-event (disabledp 'double$inline))
    (defun-nx opaque (x) x)
    (assert-event (disabledp '(:e opaque)))
    (defabbrev square (x) (* x x))
    (assert-event (equal (square (+ 1 2)) 9))
    (mutual-recursion
     (defund even-len (x) (if (consp x) (odd-len (cdr x)) t))
     (defund odd-len (x) (if (consp x) (even-len (cdr x)) nil)))
    (assert-event (and (disabledp 'even-len) (even-len '(1 2))))`);
});

test("choice and quantifiers over several variables", async () => {
  await expectBook(`
    (defchoose halves (a b) (x) (equal (cons a b) x))
    (defthm halves-fit
      (implies (consp x) (equal (cons (mv-nth 0 (halves x)) (mv-nth 1 (halves x))) x))
      :rule-classes nil
      :hints (("Goal" :use (:instance halves (a (car x)) (b (cdr x))))))
    (defun-sk splits (x) (exists (a b) (equal (append a b) x)))
    (defthm all-split (splits x) :hints (("Goal" :use (:instance splits-suff (a nil) (b x)))))
    (defun-sk all-in (x y) (declare (xargs :guard (and (true-listp x) (true-listp y))))
      (forall e (implies (member-equal e x) (member-equal e y))) :rewrite :direct)
    (defun-sk all-in (x y) (declare (xargs :guard (and (true-listp x) (true-listp y))))
      (forall e (implies (member-equal e x) (member-equal e y))) :rewrite :direct)
    (defun-sk inhabited (x) (exists e (member-equal e x)) :constrain t)
    (thm (not (inhabited nil)))`);
});

test("skipped proofs and axioms are assumed", async () => {
  const { report, checked } = await expectBook(`
    (skip-proofs (defun down (n) (if (equal n 0) 0 (down (- n 1)))))
    (defaxiom down-ends (equal (down n) 0))
    (local (defaxiom hidden (equal x x) :rule-classes nil)) ; fails: cannot be local`);
  expect(report.theorems).toEqual([{ name: "DOWN-ENDS", status: "assumed" }]);
  expect(checked.verdict).toBe("conditional");
  expect(checked.assumed).toHaveLength(2);
});
