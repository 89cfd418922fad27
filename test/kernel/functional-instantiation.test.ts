import { expect, test } from "vitest";
import { fails, passes, reflexive } from "./expectations.js";

const STUBS = "(constrain ((f (x) x)) ()) (constrain ((g (x) x)) ())";
const CONSP = (term: string, other = term) =>
  `(axiom (fact :consp-cons)) (instantiation (x ${term}) (y ${other}))`;
/** C is any function that returns a cons. */
const C = `(constrain ((c (x) (cons x x))) ((holds (consp (c x)))) ${CONSP("x")})`;

const instance = (goal: string, proof: string, rho: string, count = 0) =>
  `(theorem #:goal ${goal} ${proof} (functional-instantiation (${rho}) ${count}))`;
/** That `term` becomes `image`, with no theorem but reflexivity. */
const maps = (term: string, rho: string, image: string) =>
  instance(`(pequal* ${image} ${image})`, reflexive(term), rho);
const OWED = "functional-instantiation: an obligation is not proved: ";

test("owes the constraint, as a premise or as an earlier fact", () => {
  const [goal, rho] = ["(holds (consp (cons x 1)))", "(c (y) (cons y 1))"];
  const report = passes(C + instance(goal, `(axiom (fact c)) ${CONSP("x", "1")}`, rho, 1));
  expect(report.verdict).toBe("accepted");
  passes(
    `${C} (theorem known ${goal} ${CONSP("x", "1")}) ${instance(goal, "(axiom (fact c))", rho)}`,
  );
  passes(C + C.replaceAll("(c ", "(d ") + maps("(c 1)", "(c (x) (d x))", "(d 1)"));
  fails(C + instance(goal, "(axiom (fact c))", rho), OWED);
  fails(C + instance(goal, `${CONSP("x", "1")} (axiom (fact c))`, rho), OWED);
  fails(C + instance(goal, "(axiom (fact c))", rho, 1), "a premise is missing");
});

test("a good instance does not excuse a bad one", () => {
  const good = `(axiom (fact c)) ${CONSP("x")} (functional-instantiation ((c (x) (cons x x))) 1)`;
  fails(C + instance("(holds (consp 1))", `${good} (axiom (fact c))`, "(c (x) 1)"), OWED);
});

test("owes the axioms of ancestors, and of callers that are not replaced", () => {
  const callers = `${C} (define ((d (x) (c x))) ()) (define ((e (x) (d x))) ())`;
  fails(callers + maps("(e 1)", "(c (x) 1)", "(e 1)"), `${OWED}(PEQUAL* (D X) '1)`);
  const copies = "(define ((d2 (x) x)) ()) (define ((e2 (x) (d2 x))) ())";
  const rho = "(c (x) x) (d (x) (d2 x)) (e (x) (e2 x))";
  fails(callers + copies + maps("(e 1)", rho, "(e2 1)"), `${OWED}(PNOT* (PEQUAL* (CONSP X) 'NIL))`);
  // A later caller is no ancestor.
  passes(`${STUBS} (define ((d (x) (f x))) ()) ${maps("(f 1)", "(f (x) 2)", "2")}`);
});

test("owes the axioms of the whole event", () => {
  const both = `(constrain ((p () 1) (q () 1)) ((pequal* (q) 1)) ${reflexive("1")})`;
  fails(both + maps("(p)", "(q () 2)", "(p)"), `${OWED}(PEQUAL* '2 '1)`);
});

test("owes choice axioms", () => {
  fails(`${STUBS} (choose w () v (f v)) ${maps("(w)", "(f (x) x)", "(w)")}`, `${OWED}(PNOT*`);
});

test("owes every assumption, and the axioms of its ancestors", () => {
  const late = `${STUBS} (assume h (pequal* (f x) 1))`;
  fails(late + maps("0", "(f (x) 2)", "0"), `${OWED}(PEQUAL* '2 '1)`);
  const behind = `${STUBS} (define ((d (x) (f x))) ()) (assume h (pequal* (d x) 1))`;
  fails(behind + maps("(f 0)", "(f (x) 2)", "2"), `${OWED}(PEQUAL* (D X) '2)`);
  passes(late + maps("(g 0)", "(g (x) 2)", "2"));
});

test("inside its own event, a function has no axiom to instantiate", () => {
  const steps = "(axiom (pequal* (k) 1)) (functional-instantiation ((k () 2)) 0)";
  fails(`(constrain ((k () 1)) ((pequal* (k) 1)) ${steps})`, "not an axiom");
});

test("a free variable may meet those of the theorem, but not those of an axiom", () => {
  const proof = (z: string) => `(axiom (fact c)) (instantiation (x ${z})) ${CONSP("x", z)}`;
  const free = (z: string) =>
    instance(`(holds (consp (cons ${z} ${z})))`, proof(z), `(c (y) (cons y ${z}))`, 1);
  passes(C + free("z"));
  fails(C + free("x"), "a free variable would be captured");
});

test("an axiom that is its own instance is still checked for capture", () => {
  const identity = "(constrain ((id (x) x)) ((pequal* (id x) x)) (axiom (pequal* x x)))";
  const proof = "(axiom (fact id)) (instantiation (x z))";
  fails(identity + instance("(pequal* (id x) z)", proof, "(id (y) (id x))"), "would be captured");
});

test("a free variable is passed into a lambda, and never captured by one", () => {
  const rho = "(f (a) (cons z a)) (g (a) (cons y z))";
  passes(
    STUBS +
      maps(
        "((lambda (x) (f x)) ((lambda (z) z) 1))",
        rho,
        "((lambda (x z y) (cons z x)) ((lambda (z) z) 1) z y)",
      ),
  );
  fails(STUBS + maps("((lambda (z) (f z)) 1)", rho, "0"), "Z is repeated");
  // The body is its own image here, yet its X would be captured.
  const beta = "(beta-reduction ((lambda (x) (f x)) a))";
  fails(
    STUBS + instance("(pequal* ((lambda (x) (f x)) a) (f x))", beta, "(f (y) (f x))"),
    "X is repeated",
  );
});

test("replaces once, everywhere but in constants", () => {
  const term = (f: string, g: string) => `(${f} ((lambda (x) (${g} (${f} x))) (${g} '(f 1))))`;
  passes(STUBS + maps(term("f", "g"), "(f (x) (g x)) (g (x) (f x))", term("g", "f")));
});

test.each([
  ["(car (x) (cdr x))", "CAR belongs to the kernel"],
  ["(o< (x y) t)", "O< belongs to the kernel"],
  ["(acl2-count (x) 0)", "ACL2-COUNT belongs to the kernel"],
  ["(f (x y) x)", "F has another arity"],
  ["(f (x) 1) (f (x) 2)", "F is repeated"],
  ["(unknown (x) 1)", "UNKNOWN is not a function"],
])("%s is no replacement", (rho, why) => void fails(STUBS + maps("(f 1)", rho, "1"), why));

test("a replacement's formals are distinct", () => {
  fails(`(constrain ((h (x y) x)) ()) ${maps("(h 1 2)", "(h (x x) x)", "2")}`, "is repeated");
});
