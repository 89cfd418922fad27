import { describe, expect, test } from "vitest";
import { names, sharedWorkspace } from "../cli/workspace.js";
import { accepted, include, refuses } from "./cases.js";

const workspace = sharedWorkspace({
  "clients.lisp": `${include("classes/measurable")}
    (mutual-recursion
      (defun weight (tree) (if (measurable-p tree) (measure tree)
                             (if (consp tree) (weights (cdr tree)) 0)))
      (defun weights (trees)
        (if (consp trees) (+ (weight (car trees)) (weights (cdr trees))) 0)))
    (defun total (xs) (if (consp xs) (+ (measure (car xs)) (total (cdr xs))) 0))
    (defun all-measurable (xs) (or (atom xs) (and (measurable-p (car xs)) (all-measurable (cdr xs)))))
    (defthm total-is-not-negative (implies (all-measurable xs) (<= 0 (total xs)))
      :rule-classes :linear)
    (defthm the-root-has-members (measurable-p (make-measurable :v 3)))`,

  "doubled.lisp": `(include-book "clients")
    (defclass doubled measurable () (defmethod measure (self) (* 2 (super self))))
    (defclass doubled measurable () (defmethod measure (self) (* 2 (super self))))`,

  // Its method calls a client, which calls the method.
  "bag.lisp": `(include-book "clients")
    (defclass bag measurable (items)
      (defmethod measure (x) (abs (rfix (total (bag->items x))))))`,

  "both.lisp": `(include-book "doubled")
    (include-book "bag")
    (defhierarchy both (doubled bag))
    (specialize both total-is-not-negative)
    (in-hierarchy both
      (defthm they-run
        (and (equal (total (list (new-doubled -2) (new-bag 0 (list (new-doubled 1))))) 6)
             (equal (weight (list 'node (new-doubled 1) (list 'node (new-measurable 5)))) 7))
        :rule-classes nil))
    (in-hierarchy both (defthm a-bag-is-measurable (measurable-p (new-bag 0 items))))

    ; A class that holds an object of another family.
    (defclass box nil ((content :type doubled) (count :type (satisfies natp)))
      (defmethod repeated (b n) (if (zp n) 0 (+ (load-of b) (repeated b (- n 1)))))
      (defmethod load-of (b) (measure (box->content b)))
      (defthm load-is-not-negative (implies (box-p b) (<= 0 (load-of b)))))
    (in-hierarchy box (assert-event (equal (repeated (new-box (new-doubled 4) 0) 3) 24)))`,
});

test("clients serve, and run on, subclasses from later books", async () => {
  const verdict = await accepted(workspace, "both");
  expect(names(verdict.theorems)).toEqual(
    expect.arrayContaining(["BOTH/TOTAL-IS-NOT-NEGATIVE", "THEY-RUN", "LOAD-IS-NOT-NEGATIVE"]),
  );
}, 100_000);

describe("refusals", () => {
  const setting = `${include("classes/measurable")}
    (defclass ranked nil ((rank :type (integer 0 *) :initially 0))
      (invariant rank-is-small (< rank 10))
      (defmethod below (x y) (<= (ranked->rank x) (ranked->rank y)))
      (defthm below-is-total
        (implies (and (ranked-p x) (ranked-p y) (not (below x y))) (below y x))))
    (defclass flat measurable () (defmethod measure (x) 0))
    (in-hierarchy flat
      (thm (implies (and (measurable-p x) (equal (measurable->v x) 0)) (equal (measure x) 0))))
    (defclass shape nil () (defmethod area (s)))`;

  refuses(workspace, setting, [
    [
      "a subclass that breaks an inherited theorem",
      `(defclass signed measurable () (defmethod measure (x) (measurable->v x)))`,
      "The class SIGNED breaks the theorem MEASURE-IS-A-NON-NEGATIVE-RATIONAL, which it inherits from MEASURABLE.",
    ],
    [
      "a subclass that breaks one only in a mix of classes",
      `(defclass reversed ranked () (defmethod below (x y) (super y x)))`,
      "The class REVERSED breaks the theorem BELOW-IS-TOTAL, which it inherits from RANKED.",
    ],
    [
      "a false theorem of the class itself",
      `(defclass zero nil () (defmethod one (x) 0) (defthm is-one (implies (zero-p x) (equal (one x) 1))))`,
      "The class ZERO does not satisfy its theorem IS-ONE.",
    ],
    [
      "a fact true only of today's subclasses",
      `(thm (implies (and (measurable-p x) (equal (measurable->v x) 0)) (equal (measure x) 0)))`,
      "Could not prove",
    ],
    [
      "that today's subclasses are all",
      `(thm (implies (ranked-p x) (strict-ranked-p x)))`,
      "Could not prove",
    ],
    [
      "initial values that break an invariant",
      `(defclass high ranked () (invariant rank-is-high (< 20 rank)))`,
      "The initial values of the class HIGH break the invariant RANK-IS-HIGH.",
    ],
    [
      "an initial value of the wrong type",
      `(defclass named nil ((name :type string :initially 0)))`,
      "The initial values of the class NAMED break the type of the field NAME.",
    ],
    [
      "a method that does not end",
      `(defclass endless measurable () (defmethod measure (x) (measure x)))`,
      "MEASURE cannot be defined for the classes of ENDLESS.",
    ],
    [
      "an override with other arguments",
      `(defclass wide measurable () (defmethod measure (x y) 0))`,
      "The method MEASURE of WIDE must take the arguments (X)",
    ],
    [
      "another class's method",
      `(defclass c nil () (defmethod measure (x) 0))`,
      "MEASURE is in use",
    ],
    ["SUPER without a body", `(defclass c shape () (defmethod area (s) (super s)))`, "no body"],
    ["an unknown parent", `(defclass c nobody ())`, "NOBODY is not a class."],
    ["an unknown type", `(defclass c nil ((f :type nothing)))`, "neither a type nor a class"],
    ["an inherited field again", `(defclass c measurable (v))`, "The class C has V twice."],
    ["a proof of no theorem", `(defclass c measurable () (inherit nothing))`, "NOTHING is not a"],
    ["a malformed clause", `(defclass c nil () (defun f (x) x))`, "(DEFUN F (X) X) is not"],
    ["a changed class", `(defclass flat measurable ())`, "FLAT is already defined"],
    [
      "a hierarchy that lacks a class",
      `(in-hierarchy measurable (assert-event (flat-p (make-flat))))`,
      "The hierarchy MEASURABLE does not include the class FLAT",
    ],
    ["a client of no class", `(specialize flat append)`, "APPEND is not a function or a theorem"],
  ]);
});
