import { describe, expect, test } from "vitest";
import { names, sharedWorkspace } from "../cli/workspace.js";
import { accepted, include, refuses } from "./cases.js";

const workspace = sharedWorkspace({
  "counter.lisp": `${include("modules/top")}
    (interface icounter
      (sig down (n))
      (sig done (n))
      (sig size (n))
      (con size-is-natural (natp (size n)) :rule-classes :type-prescription)
      (con down-is-smaller (implies (not (done n)) (< (size (down n)) (size n)))
        :rule-classes :linear)
      (fun ackermann (m n)
        (declare (xargs :measure (make-ord 1 (+ 1 (size m)) (nfix n))))
        (cond ((done m) (+ 1 n))
              ((zp n) (ackermann (down m) 1))
              (t (ackermann (down m) (ackermann m (- n 1)))))))
    (interface ifinish
      (extend icounter)
      (sig finish (n))
      (sig search-for (n))
      (sig same (n))
      (sig even-steps (n))
      (sig lexical (n k))
      (con finish-is-done (done (finish n)))
      (con same-is-finish (equal (same n) (finish n))))`,

  // It shadows built-in and global names, and uses its own as variables and as data.
  "client.lisp": `(include-book "counter")
    ${include("ordinals/lexicographic")}
    (defun helper (x) (list 'global x))
    (module client
      (import icounter (down reverse) (done stop))
      (defund helper (stop) (case stop (helper 'stop) (t (let ((reverse stop)) reverse))))
      (defun run (n)
        (declare (xargs :measure (size n)))
        (if (stop n) n (run (reverse n))))
      (defun search-for (n)
        (declare (xargs :measure (size n)))
        (if (stop n) (helper 'helper)
          (let ((found (search-for (reverse n)))) (if found found (search-for (reverse n))))))
      (mutual-recursion
        (defun even-steps (n)
          (declare (xargs :measure (size n)))
          (if (stop n) t (odd-steps (reverse n))))
        (defund odd-steps (n)
          (declare (xargs :measure (size n)))
          (if (stop n) nil (even-steps (reverse n)))))
      (defun lexical (n k)
        (declare (xargs :measure (llist (size n) (nfix k)) :well-founded-relation l<))
        (cond ((stop n) 0) ((zp k) (lexical (reverse n) 2)) (t (+ 1 (lexical n (- k 1))))))
      (defthm finish-is-done (stop (run n)) :hints (("Goal" :induct (run n))))
      (export ifinish (finish run) (same run)))`,

  "providers.lisp": `(include-book "counter")
    (module numbers
      (defun down (n) (declare (xargs :guard (natp n))) (mbe :logic (+ -1 n) :exec (- n 1)))
      (defun done (n) (zp n))
      (defun size (n) (nfix n))
      (export icounter))
    (module lists
      (defun down (n) (cdr n))
      (defun done (n) (atom n))
      (defun size (n) (len n))
      (export icounter))`,

  "program.lisp": `(include-book "client")
    (include-book "providers")
    (link on-numbers (client numbers))
    (link on-lists (lists client))
    (invoke numbers)
    (invoke on-numbers)
    (invoke on-numbers)
    (invoke on-lists (finish last-cdr) :prefix list-)
    (verify-guards down)
    (defthm they-run
      (equal (list (finish 5) (same 5) (last-cdr '(1 2 . 3)) (search-for 2) (even-steps 3)
                   (list-even-steps '(a b)) (lexical 3 1) (helper 0) (ackermann 2 2))
             '(0 0 3 stop nil t 5 (global 0) 7))
      :rule-classes nil)
    (defthm the-contract-is-a-rule (list-done (last-cdr (append x y))))`,
});

test("modules from separate books link, run and keep their contracts", async () => {
  const verdict = await accepted(workspace, "program");
  expect(names(verdict.theorems)).toEqual(
    expect.arrayContaining(["FINISH-IS-DONE", "LIST-FINISH-IS-DONE", "THEY-RUN"]),
  );
}, 100_000);

describe("refusals", () => {
  const setting = `${include("modules/sets")}
    (interface ia (sig a ()))
    (interface ib (sig b ()))
    (module a-from-b (import ib) (defun a () (b)) (export ia))
    (module b-from-a (import ia) (defun b () (a)) (export ib))
    (module other-one (defun setp (xs) t) (defun add (x xs) xs) (export ione))
    (interface also-a (sig a ()))
    (module two-as (defun a () 1) (defun b () 2) (export ia) (export also-a (a b)))
    (interface iloop (sig next (x)) (fun run (x) (if (consp x) (run (next x)) x)))
    (interface iabsurd (sig absurd ()) (con absurdity (not (equal (absurd) (absurd)))))
    (interface ifalse (sig lie ()) (con falsity (not (equal (lie) (lie)))))
    (module from-absurd (import iabsurd) (defun lie () (absurd))
      (export ifalse (:contract falsity :hints (("Goal" :use absurdity)))))
    (defun b () 'taken)
    (module plain-b (defun b () 1) (export ib))
    (invoke one)`;

  refuses(workspace, setting, [
    [
      "an unmet contract",
      `(module sloppy (defun setp (xs) (no-duplicatesp-equal xs)) (defun add (x xs) (cons x xs))
         (export ione))`,
      "The module SLOPPY does not meet the contract ADD-PRESERVES-SETP of the interface IONE.",
    ],
    [
      "a proof that needs the implementation, though one has been invoked",
      `(module nosy (import ione) (defun add-all (xs ys) nil) (export imany))`,
      "The module NOSY does not meet the contract ADD-ALL-PRESERVES-SETP of the interface IMANY.",
    ],
    [
      "a manifest function that does not end",
      `(module stuck (defun next (x) x) (export iloop))`,
      "The module STUCK does not meet the contract RUN-TERMINATES of the interface ILOOP.",
    ],
    [
      "a missing function",
      `(module short (defun setp (xs) t) (export ione))`,
      "The module SHORT does not define ADD, which the interface IONE requires.",
    ],
    [
      "a wrong arity",
      `(module narrow (defun setp (xs) t) (defun add (x) x) (export ione))`,
      "In the module NARROW, ADD takes 1 argument, but the interface IONE requires (ADD X XS).",
    ],
    [
      "an open import",
      `(invoke many)`,
      "MANY has an open import: the module MANY imports IONE, which nothing in MANY exports.",
    ],
    ["what follows from contracts with no model", `(invoke from-absurd)`, "imports IABSURD"],
    [
      "a cycle",
      `(link circle (a-from-b b-from-a))`,
      "cycle: A-FROM-B imports IB from B-FROM-A, which imports IA from A-FROM-B.",
    ],
    [
      "two exporters of one interface",
      `(link both (one other-one many))`,
      "In BOTH, the modules ONE and OTHER-ONE each export IONE.",
    ],
    ["two exports of one name", `(invoke two-as)`, "TWO-AS exports two things as A."],
    [
      "a name in use",
      `(invoke plain-b)`,
      "The module PLAIN-B cannot be invoked under these names.",
    ],
    ["a renaming of nothing", `(invoke one (sub minus))`, "ONE exports no SUB."],
    ["an unknown module", `(link l (one nobody))`, "NOBODY is not a module."],
    ["an unknown interface", `(module m (import nothing))`, "NOTHING is not an interface."],
    ["an unknown name in an import", `(module m (import ione (sub s)))`, "IONE specifies no SUB."],
    ["a definition of an import", `(module m (import ia) (defun a () 1))`, "introduce A twice."],
    ["an export of an import", `(module m (import ia) (export ia))`, "imports or exports IA."],
    ["an axiom", `(module m (defaxiom no (equal 1 2)))`, "The module M cannot hold (DEFAXIOM"],
    ["a contract about nothing", `(interface i (con c (unknown x)))`, "In C: UNKNOWN is not"],
    ["a malformed specification", `(interface i (sig f))`, "(SIG F) is not"],
    ["a name specified twice", `(interface i (extend ia) (sig a ()))`, "I specifies A twice."],
    ["a changed interface", `(interface ia (sig a ()) (sig c ()))`, "IA is already defined"],
  ]);
});
