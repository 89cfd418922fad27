// A remembered failure to open a definition must change the effort, and never the result.

import fc from "fast-check";
import { expect, it } from "vitest";
import { observing } from "../../tactics/observer.js";
import { term } from "../../tactics/proof/notation.js";
import { Budget } from "../../tactics/rewrite/budget.js";
import { simplify } from "../../tactics/waterfall/simplify.js";
import { show, SmallWorld } from "./small-world.js";

const small = new SmallWorld();
small.define("(app x y)", "(if (endp x) y (cons (car x) (app (cdr x) y)))");
small.define("(mem a x)", "(if (endp x) nil (if (equal a (car x)) t (mem a (cdr x))))");
small.define("(sub x y)", "(if (endp x) t (if (mem (car x) y) (sub (cdr x) y) nil))");
small.rule("REWRITE", "(implies (and (sub x y) (mem a x)) (mem a y))");

const { world, settings } = small.goal([]);

function simplified(literals: string[], budget: Budget) {
  const goal = small.goal(literals.map(term));
  const task = { world, settings, budget, forcing: undefined, ignored: [], isSettling: false };
  return simplify(goal, task)?.clauses.map(show);
}

/** While anyone observes, every attempt is made. */
const forgetfully = (literals: string[]) => observing({}, () => simplified(literals, new Budget()));

it("spends less on a goal that comes again", () => {
  const [budget, goal] = [new Budget(), ["(sub (app x y) z)", "(mem a (app y x))"]];
  simplified(goal, budget);
  const first = budget.steps;
  simplified(goal, budget);
  expect(budget.steps - first).toBeLessThan(first / 2);
});

it("opens a definition once the context allows it", () => {
  const budget = new Budget();
  expect(simplified(["(mem a x)"], budget)).toBeUndefined();
  expect(simplified(["(not (consp x))", "(not (equal a (car x)))", "(mem a x)"], budget)).toEqual(
    [],
  );
});

it("gives the same goals as when nothing is remembered", () => {
  const list = fc.constantFrom("x", "y", "(cdr x)", "(app x y)", "(cons a x)");
  const atom = fc.oneof(
    fc.tuple(list, list).map(([x, y]) => `(sub ${x} ${y})`),
    fc.tuple(fc.constantFrom("a", "(car x)"), list).map(([a, x]) => `(mem ${a} ${x})`),
    list.map((x) => `(consp ${x})`),
    fc.constant("(equal a (car x))"),
  );
  const literal = fc.tuple(atom, fc.boolean()).map(([text, not]) => (not ? `(not ${text})` : text));
  const budget = new Budget();
  fc.assert(
    fc.property(fc.array(literal, { minLength: 1, maxLength: 4 }), (literals) => {
      expect(simplified(literals, budget)).toEqual(forgetfully(literals));
    }),
    { seed: 7, numRuns: 400 },
  );
});
