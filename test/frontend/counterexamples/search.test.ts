import { expect, test } from "vitest";
import { Workspace } from "../../cli/workspace.js";

const DEFINITIONS = `
(defun exprp (x)
  (cond ((atom x) (integerp x))
        ((eq (car x) 'neg) (and (true-listp x) (equal (len x) 2) (exprp (cadr x))))
        (t (and (eq (car x) 'plus) (true-listp x) (equal (len x) 3)
                (exprp (cadr x)) (exprp (caddr x))))))
(defun negations (x)
  (if (and (consp x) (eq (car x) 'neg)) (+ 1 (negations (cadr x))) 0))
(defstobj st (cell :type (array (unsigned-byte 8) (2)) :initially 0))
(encapsulate (((f *) => *)) (local (defun f (x) (declare (ignore x)) 0)))
`;

/** Each claim, with its smallest counterexample, or undefined where none may be reported. */
const CLAIMS = {
  "(implies (exprp x) (< (negations x) 3))": { X: "(NEG (NEG (NEG 0)))" },
  "(implies (unsigned-byte-p 32 x) (< (+ x 1) (expt 2 32)))": { X: "4294967295" },
  "(implies (and (natp x) (natp y) (equal (+ x y) 1000)) (not (equal x 617)))": {
    X: "617",
    Y: "383",
  },
  "(implies (and (nat-listp x) (equal (len x) 12)) (equal (nth 11 x) 0))": {
    X: "(0 0 0 0 0 0 0 0 0 0 0 1)",
  },
  "(implies (and (rationalp x) (< 0 x)) (<= x (* x x)))": { X: "1/2" },
  "(implies (and (natp x) (equal y (* 3 x))) (< y 10))": { X: "4", Y: "12" },
  "(implies (stp st) (< (celli 1 st) 200))": { ST: "((0 200))" },
  "(equal (f x) 0)": undefined,
  "(equal (f x) 1)": undefined,
  "(implies (f x) (consp x))": undefined,
};

test("false claims get their smallest counterexample, and only a confirmed one", async () => {
  const claims = Object.keys(CLAIMS).map((claim) => `(thm ${claim})`);
  const space = new Workspace({ "a.lisp": DEFINITIONS + claims.join("\n") });
  const { errors } = (await space.certify("a.lisp", "--keep-going")).json;
  expect(errors.map(({ counterexample }) => counterexample)).toEqual(Object.values(CLAIMS));
});

test("a false claim ends a search that would not end by itself", async () => {
  const names = Array.from({ length: 40 }, (_, i) => `x${i}`);
  const space = new Workspace({
    "a.lisp": `(defun bit-of (x) (if x 1 0))
               (thm (<= 0 (- 39 (+ ${names.map((x) => `(bit-of ${x})`).join(" ")} 30))))`,
  });
  const [error] = (await space.certify("a.lisp", "--theorem-seconds", "60")).json.errors;
  expect(error.message).toContain("it is false");
  const ones = Object.values(error.counterexample).filter((value) => value !== "NIL");
  expect(ones.length).toBeGreaterThanOrEqual(10);
});
