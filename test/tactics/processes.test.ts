// The processes between simplification and induction.

import { describe, expect, it } from "vitest";
import { unchanged } from "../../tactics/clause.js";
import { term, terms } from "../../tactics/proof/notation.js";
import { eliminateDestructors } from "../../tactics/waterfall/destructors.js";
import { fertilize } from "../../tactics/waterfall/fertilize.js";
import { generalize } from "../../tactics/waterfall/generalize.js";
import { eliminateIrrelevance } from "../../tactics/waterfall/irrelevance.js";
import { bySubsumption, subsumes } from "../../tactics/waterfall/subsumption.js";
import { SmallWorld, show } from "./small-world.js";

const small = new SmallWorld();
for (const name of ["p", "q", "f", "rev-list", "head", "tail", "norm"]) {
  small.define(`(${name} x)`, `(car (cons x '${name}))`);
}
small.define("(hide x)", "x");
small.define("(true-listp x)", "(if (consp x) (true-listp (cdr x)) (eq x nil))");
small.define("(booleanp x)", "(if (eq x t) t (eq x nil))");
small.define("(g x y)", "(car (cons x y))");
small.define("(alike x y)", "(equal (f x) (f y))");
small.define("(size x)", "(if (consp x) (+ 1 (size (cdr x))) 0)");
small.define("(quot x y)", "(car (cons y x))");
small.define("(remnant x y)", "(cdr (cons y x))");
small.rule(
  "ELIM",
  "(implies (and (integerp x) (not (equal y 0))) (equal (g (quot x y) (remnant x y)) x))",
);
small.rule("GENERALIZE", "(q (norm x))");
small.rule("ELIM", "(implies (q x) (equal (g (head x) (tail x)) x))");
small.rule(
  "EQUIVALENCE",
  `(and (booleanp (alike x y)) (alike x x)
        (implies (alike x y) (alike y x))
        (implies (and (alike x y) (alike y z)) (alike x z)))`,
);
small.rule("CONGRUENCE", "(implies (alike x y) (equal (p x) (p y)))");

/** The subgoals, once the kernel agrees that they give the goal. */
function run(tactic, text, fields = { underInduction: true }) {
  const clause = terms(text);
  const outcome = tactic(small.goal(clause, fields));
  if (outcome !== undefined) small.expectProves(small.justify(outcome), clause);
  return outcome?.clauses.map(show);
}

describe("destructor elimination", () => {
  it("replaces a cons by its parts", () => {
    expect(run(eliminateDestructors, "(not (consp x)) (g (car x) x)")).toEqual([
      "(not (consp (cons x1 x2))) (g x1 (cons x1 x2))",
    ]);
  });

  it("goes on to the new variables, with a goal for each atom", () => {
    expect(run(eliminateDestructors, "(p (car (cdr x)))")).toEqual([
      "(consp x) (p (car (cdr x)))",
      "(consp x2) (not (consp (cons x1 x2))) (p (car x2))",
      "(not (consp (cons x3 x4))) (not (consp (cons x1 (cons x3 x4)))) (p x3)",
    ]);
  });

  it("keeps the type of a part", () => {
    expect(
      run(eliminateDestructors, "(not (consp x)) (not (true-listp x)) (p (cdr x))")[0],
    ).toMatch(/^\(not \(true-listp x2\)\) /);
  });

  it("uses any :elim rule", () => {
    expect(run(eliminateDestructors, "(not (q x)) (g (head x) x)")).toEqual([
      "(not (q (g hd tl))) (g hd (g hd tl))",
    ]);
  });

  it("makes no goal of a hypothesis about a constant", () => {
    expect(run(eliminateDestructors, "(p (quot x 2))")).toEqual([
      "(integerp x) (p (quot x '2))",
      "(not (integerp (g qt rt))) (p qt)",
    ]);
  });

  it("refuses a rule that keeps its variable", () => {
    expect(() => small.rule("ELIM", "(equal (g (f x) (g x x)) x)")).toThrow("only in destructors");
  });

  it("leaves alone an atom, a hidden variable, and one that it introduced", () => {
    expect(run(eliminateDestructors, "(consp x) (p (car x))")).toBeUndefined();
    expect(run(eliminateDestructors, "(hide x) (p (car x))")).toBeUndefined();
    const history = { process: "eliminate-destructors", clause: [], newVariables: terms("x") };
    expect(run(eliminateDestructors, "(p (car x))", { history })).toBeUndefined();
  });
});

describe("fertilization", () => {
  it("replaces the more complex side, and drops the hypothesis under induction", () => {
    expect(run(fertilize, "(not (equal (f x) (size x))) (g (f x) (size x))")).toEqual([
      "(g (f x) (f x))",
    ]);
  });

  it("replaces on one side only of an equation with the term on both", () => {
    expect(run(fertilize, "(not (equal (f x) (q y))) (equal (p (f x)) (g (f x) y))")).toEqual([
      "(equal (p (q y)) (g (f x) y))",
    ]);
  });

  it("hides the hypothesis before any induction", () => {
    expect(run(fertilize, "(not (equal (f x) (q y))) (p (f x))", {})).toEqual([
      "(not (hide (equal (f x) (q y)))) (p (q y))",
    ]);
  });

  it("uses an equivalence only where every occurrence allows it", () => {
    expect(run(fertilize, "(not (alike (q y) (f x))) (p (f x))")).toEqual(["(p (q y))"]);
    expect(run(fertilize, "(not (iff (f x) (q y))) (if (f x) a b)")).toEqual(["(if (q y) a b)"]);
    expect(run(fertilize, "(not (alike (q y) (f x))) (p (f x)) (q (f x))")).toBeUndefined();
  });

  it("replaces neither a destructor nor a cons of variables", () => {
    expect(
      run(fertilize, "(not (equal (car x) (cons a b))) (g (car x) (cons a b))"),
    ).toBeUndefined();
  });
});

describe("generalization", () => {
  it("names a shared call after its function", () => {
    expect(run(generalize, "(not (p (rev-list x))) (q (rev-list x))")).toEqual([
      "(not (p rlt)) (q rlt)",
    ]);
  });

  it("keeps the type, and names the variable after it", () => {
    expect(run(generalize, "(equal (p (size i)) (q (size i)))")).toEqual([
      "(not (integerp j)) (< j '0) (equal (p j) (q j))",
    ]);
  });

  it("adds what a :generalize rule says", () => {
    expect(run(generalize, "(< (p (norm x)) (f (norm x)))")).toEqual([
      "(not (q nm)) (< (p nm) (f nm))",
    ]);
  });

  it("passes over destructors, and waits for an induction", () => {
    expect(run(generalize, "(not (p (car x))) (q (car x))")).toBeUndefined();
    expect(run(generalize, "(not (p (f x))) (q (f x))", {})).toBeUndefined();
  });
});

describe("irrelevance", () => {
  it("drops the groups of literals that are probably no theorems", () => {
    expect(run(eliminateIrrelevance, "(not (p a)) (consp b) (< b c) (p (f x)) (q x)")).toEqual([
      "(p (f x)) (q x)",
    ]);
    expect(run(eliminateIrrelevance, "(g a a) (p (f x))")).toBeUndefined();
  });
});

describe("subsumption", () => {
  it.each([
    ["(p x) (g x y)", "(p a) (p b) (g b a)"],
    ["(not (equal x (f y))) (p x)", "(p a) (not (equal (f b) a))"],
    ["x (p x)", "(not a) (p (not a))"],
    ["(p (cons x y))", "(p '(1 2))"],
  ])("proves from %s that %s", (generalText, specificText) => {
    const [general, specific] = [generalText, specificText].map(terms);
    const proof = small.justify(unchanged(general));
    small.expectProves(
      bySubsumption(general, specific, subsumes(general, specific), proof),
      specific,
    );
  });

  it("binds each variable once", () => {
    expect(subsumes(terms("(p x) (q x)"), terms("(p a) (q b)"))).toBeUndefined();
    expect(subsumes(terms("(p x) (q y)"), terms("(p a) (q b)")).get(term("y"))).toBe(term("b"));
  });
});
