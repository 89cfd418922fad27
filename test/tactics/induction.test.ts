import { describe, expect, it } from "vitest";
import { acl2 } from "../../kernel/packages.js";
import { clauseFromConjunction, inductionsFor } from "../../tactics/induction/induct.js";
import { term, terms } from "../../tactics/proof/notation.js";
import { rune } from "../../tactics/theory.js";
import { SmallWorld, show } from "./small-world.js";

const small = new SmallWorld();
small.define("(p x)", "(equal x 'p)");
small.define("(q x)", "(equal x 'q)");
small.define("(app x y)", "(if (endp x) y (cons (car x) (app (cdr x) y)))");
small.define("(walk x)", "(if (consp x) (walk (cdr x)) x)");
small.define("(hop x)", "(if (consp x) (hop (cdr (cdr x))) x)");
small.define("(shift x y)", "(if (consp x) (shift (cdr x) (cons 0 y)) y)");
small.define("(shorter a b)", "(if (atom a) t (if (atom b) nil (shorter (cdr a) (cdr b))))");
small.define("(tree x)", "(if (consp x) (and (tree (car x)) (tree (cdr x))) x)");
small.define("(guarded x y)", "(if y (if (consp x) (guarded (cdr x) y) 0) 1)");
small.define("(named x)", "((lambda (y x) (if (consp x) (named y) 0)) (cdr x) x)");
small.define(
  "(tagged x)",
  "(if (atom x) 0 (if (eq (car x) 'a) 1 (if (eq (car x) 'b) (tagged (cdr x)) 2)))",
);
small.define(
  "(choose x y)",
  "(if (eq y nil) 1 (if (eq y 'a) 2 (if (atom x) 3 (choose (cdr x) y))))",
);
small.define(
  "(flagged flag x)",
  "(if (consp x) (if flag (flagged nil (car x)) (if t (flagged t (cdr x)) 1)) 0)",
);
small.rule("INDUCTION", "t", {
  pattern: term("(q x)"),
  condition: term("(consp x)"),
  scheme: term("(walk x)"),
});

/** The goals of every induction offered, each induction checked by the kernel. */
function inductions(texts, hint?, fields = {}) {
  const clauses = texts.map(terms);
  const outcomes = [...inductionsFor(small.goal([], fields), clauses, hint && term(hint))];
  for (const outcome of outcomes) {
    const proof = small.justify(outcome);
    expect(proof.assumptions).toEqual([]);
    clauses.forEach((clause, i) => {
      small.expectProves(clauseFromConjunction(proof, clauses, i), clause);
    });
  }
  return outcomes.map((outcome) => outcome.clauses.map(show));
}

describe("the cases of an induction", () => {
  it("come last branch first", () => {
    expect(inductions(["(p (walk x))"])).toEqual([
      ["(consp x) (p (walk x))", "(not (consp x)) (not (p (walk (cdr x)))) (p (walk x))"],
    ]);
  });

  it("include one for each hypothesis that may fail of the smaller instance", () => {
    expect(inductions(["(not (p x)) (p (app x y))"])[0]).toEqual([
      "(endp x) (not (p (app (cdr x) y))) (not (p x)) (p (app x y))",
      "(endp x) (p (cdr x)) (not (p x)) (p (app x y))",
      "(not (endp x)) (not (p x)) (p (app x y))",
    ]);
  });

  it("leave out tautologies", () => {
    expect(inductions(["(not (consp x)) (not (p y)) (p (walk x))"])[0]).toHaveLength(2);
    expect(inductions(["(atom x) (p (walk x))"])[0]).toHaveLength(2);
  });

  it.each([
    ["(equal y 'c)", "(choose x y)", 2],
    ["y", "(choose x y)", 4],
    ["(p x)", "(choose x 'c)", 2],
    ["(not (equal y y))", "(choose x y)", 4],
  ])("under the hypothesis %s and %s are as many as in ACL2", (hypothesis, hint, count) => {
    expect(inductions([`(implies ${hypothesis} (q x))`], hint)[0]).toHaveLength(count);
  });

  it("split on a test that holds a recursive call", () => {
    expect(inductions(["(p x)"], "(tree x)")[0]).toEqual([
      "(consp x) (p x)",
      "(not (consp x)) (tree (car x)) (not (p (car x))) (p x)",
      "(not (consp x)) (not (tree (car x))) (not (p (car x))) (not (p (cdr x))) (p x)",
    ]);
  });

  it("omit a test that another makes obvious", () => {
    expect(inductions(["(p x)"], "(tagged x)")[0][1]).toBe(
      "(atom x) (not (eq (car x) 'b)) (not (p (cdr x))) (p x)",
    );
  });

  it("keep the conjecture whole where its literals would give too many", () => {
    const clauses = ["(p x) (q x) (p (car x)) (q (car x))", "(p (tree x)) (q (tree x))"];
    expect(inductions(clauses)[0].length).toBeLessThanOrEqual(3);
  });

  it.each([
    [["(p (walk x))", "(not (p x)) (q (walk x))"]],
    [["(p (named x))"]],
    [["(p (guarded x (not z)))"]],
    [["(p (guarded x nil))"]],
    [["(p (flagged nil x))"]],
    [["(p (flagged 'yes x))"]],
    [["(equal x nil) (not (not y)) (p (shift x y))"]],
    [["y (p (shift x y))"]],
  ])("are justified for %j", (clauses) => {
    expect(inductions(clauses)).toHaveLength(1);
  });
});

describe("the choice of an induction", () => {
  it("prefers the unflawed one, and offers the other after it", () => {
    const offered = inductions(["(equal (app (app a b) c) (app a (app b c)))"]);
    expect(offered.map((goals) => goals[1].slice(0, 14))).toEqual([
      "(not (endp a))",
      "(not (endp b))",
    ]);
  });

  it("lets two steps absorb one", () => {
    const offered = inductions(["(equal (walk x) (hop x))"]);
    expect(offered).toHaveLength(1);
    expect(offered[0][1]).toContain("(walk (cdr (cdr x)))");
  });

  it("merges schemes that share a variable", () => {
    const [goals] = inductions(["(implies (and (shorter a b) (shorter b c)) (shorter a c))"]);
    expect(goals[0]).toContain("(shorter (cdr b) (cdr c)) 'nil) (shorter (cdr a) (cdr c))");
  });

  it("does not substitute for a variable twice", () => {
    expect(inductions(["(p x)"], "(shift x x)")[0][1]).toContain("(not (p (cdr x)))");
  });

  it("needs a variable in each measured position", () => {
    expect(inductions(["(p (walk (cdr x)))"])).toEqual([]);
  });

  it("follows an :induction rule whose condition holds", () => {
    expect(inductions(["(not (consp x)) (q x)"])).toHaveLength(1);
    expect(inductions(["(q x)"])).toEqual([]);
  });

  it("ignores a disabled function, unless a hint names it", () => {
    const { settings } = small.goal([]);
    const theory = settings.theory.disable([rune("INDUCTION", acl2("WALK"))]);
    const fields = { settings: { ...settings, theory } };
    expect(inductions(["(walk x)"], undefined, fields)).toEqual([]);
    expect(inductions(["(walk x)"], "(walk x)", fields)).toHaveLength(1);
  });
});
