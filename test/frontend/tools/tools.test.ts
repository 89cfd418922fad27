import { expect, test } from "vitest";
import { dialogue, LISTS } from "./dialogue.js";

type Exchange = [input: string, ...expected: (string | RegExp)[]];

function expectDialogue(setup: string, exchanges: Exchange[]) {
  const replies = dialogue(
    setup,
    exchanges.map(([input]) => input),
  );
  expect(replies).toHaveLength(exchanges.length);
  for (const [i, [input, ...expected]] of exchanges.entries()) {
    for (const each of expected) expect.soft(replies[i], input).toMatch(each);
  }
  return replies;
}

const stuck = (claim: string, hints = "") =>
  `(thm ${claim} :hints (("Goal" :do-not-induct t ${hints})))`;

test("a monitor finds the lemma that reversing three times needs", () => {
  const triple = stuck("(equal (rev (rev (rev a))) (rev a))", ":in-theory (disable (:t rev))");
  expectDialogue(LISTS, [
    [":why double-rev", "No event has failed"],
    [triple, "Could not prove"],
    [
      ":why double-rev",
      "matched 2 times, and applied 0 times",
      /1, \(TRUE-LISTP A\), could not[^]*1, \(TRUE-LISTP \(REV A\)\), could not/,
    ],
    [":why 2", "Bindings: X = (REV A)", "its conclusion, (EQUAL (REV (REV (REV A))) (REV A))"],
    [":why 99", "has no number 99"],
    ["(monitor '(:rewrite double-rev) t)", "Monitoring (:REWRITE DOUBLE-REV)."],
    ["(defthm true-listp-rev (true-listp (rev a)))", "Proved"],
    [triple, "Proved", "applied, giving (REV A)"],
    [":monitor double-rev (rev (rev (rev _)))", "Monitoring"],
    [triple, "matched 1 time, and applied 1 time"],
    [":ubt double-rev"],
    [":monitored-runes", "No rule is monitored."],
    [":monitor double-rew", "does not name"],
  ]);
});

test("a monitor names each kind of obstacle", () => {
  const rules = `${LISTS}
    (defun wrap (x) (f x))
    (defun same-p (x y) (equal (p x) (p y))) (defequiv same-p)
    (defaxiom needs-wrap (implies (wrap x) (equal (g x 1) x)))
    (defaxiom has-free (implies (and (p x) (q x y)) (equal (g x 2) x)))
    (defaxiom on-quotes (implies (syntaxp (quotep x)) (equal (g x 3) x)))
    (defaxiom commutes (equal (q x y) (q y x)))
    (defaxiom on-wrap (equal (g (wrap x) 4) x))
    (defaxiom only-same (same-p (g x 5) x))
    (defaxiom bounded (implies (p x) (< (f x) 10)) :rule-classes :linear)
    (defaxiom inner (implies (consp x) (p (g x 6))))
    (defaxiom outer (implies (p (g x 6)) (equal (g x 7) x)))
    :monitor needs-wrap\n:monitor has-free\n:monitor on-quotes\n:monitor commutes\n:monitor on-wrap
    :monitor only-same\n:monitor bounded\n:monitor inner\n:monitor app`;
  expectDialogue(rules, [
    [stuck("(equal (g a 1) a)"), "hypothesis 1, (WRAP A), rewrote to (F A)"],
    [stuck("(equal (g a 1) a)", ":in-theory (disable needs-wrap)"), "it matches, but is disabled"],
    [stuck("(equal (g a 1) a)", ":hands-off g"), ":hands-off hint"],
    [stuck("(implies (p a) (equal (g a 2) a))"), "hypothesis 2, (Q A Y), has Y free"],
    [stuck("(implies (not (p a)) (equal (g a 2) a))"), "hypothesis 1, (P A), is false here"],
    [stuck("(equal (g a 3) a)"), "(SYNTAXP (QUOTEP X)), gave NIL for X = A"],
    [stuck("(q a b)"), "only if B comes before A in term order"],
    [
      stuck("(equal (g (wrap a) 4) a)"),
      "it has (F A) where the rule wants (WRAP X)",
      "WRAP is enabled and not recursive",
    ],
    [stuck("(equal (g a 5) a)"), "it preserves only SAME-P"],
    [stuck("(< (f a) 20)"), /\(:LINEAR BOUNDED\) matched[^]*hypothesis 1, \(P A\)/],
    [stuck("(implies (p a) (< (f a) 20))"), "applied, adding (< (F A) 10)"],
    [stuck("(p (app a b))"), "leaves the call (APP (CDR A) B)"],
    [":unmonitor\n:monitor inner"],
    [stuck("(implies (f b) (equal (g a 7) a))"), "hypothesis 1, (CONSP A)"],
    [":why 1", "hypothesis 1 of (:REWRITE OUTER), on (G A 7)", "Assumed:\n  (F B)"],
  ]);
});

test("the profile counts frames, and work inside a failed try as useless", () => {
  const rules = `(defstub p (x) t) (defstub q (x) t) (defstub r (x) t) (defstub f (x) t)
    (defaxiom helper (implies (r x) (p x)))
    (defaxiom works (implies (p x) (equal (f x) x)))
    (defaxiom fails (implies (and (p x) (q x)) (equal (f x) (q x))))`;
  const claim = "(thm (implies (r a) (equal (f a) a)))";
  expectDialogue(rules, [
    [":profile", "Nothing is being profiled"],
    [
      `:profile ${claim}`,
      "4 tries of 3 rules, 2 of them useless",
      /2 +2 +1 +1 {2}\(:REWRITE FAILS\)/,
      /2 +0 +1 +0 {2}\(:REWRITE WORKS\)/,
      /2 +1 +2 +1 {2}\(:REWRITE HELPER\)/,
    ],
    [`(accumulated-persistence t) ${claim} ${claim}`],
    ["(show-accumulated-persistence :frames-f 1)", "8 tries", /FAILS\)\n... and 1 more rule/],
    [":profile sideways", "is not on, off"],
  ]);
});

test("the tree marks checkpoints, and the path shows a loop", () => {
  expectDialogue(LISTS, [
    ["(thm (equal (len (rev a)) (len a)))", "Proved"],
    [
      ":tree",
      /^c Goal: induction, 2 cases$/m,
      /^c +Subgoal \*1\/\d'+: eliminate-destructors$/m,
      "proved by simplify",
    ],
    [':pso "goal"', "(EQUAL (LEN (REV A)) (LEN A))", "=> induction"],
    [':pso "Subgoal 9"', "has no goal"],
    [stuck("(and (equal (app nil a) a) (p a) (p b))")],
    [":proof-tree", "FAILED: a goal needs induction", "1 goal not reached"],
    ["(defaxiom spins (implies (p x) (equal (f x) (g (f x) x))))"],
    [stuck("(implies (p a) (equal (f a) a))"), "Could not prove"],
    [":path", "the result of (:REWRITE SPINS), on (F A)", /\.\.\. \d+ more rules/],
  ]);
});

test("tracing shows calls, tail calls included, and their values", () => {
  const setup = `${LISTS} (defun down (n) (if (zp n) 'done (down (- n 1)))) (defun start () (down 1))`;
  const replies = expectDialogue(setup, [
    ["(trace$ down)", "Tracing DOWN."],
    ["(start)"],
    ["(down 100000)", "after the first 500", /DONE\n$/],
    [":trace (down :cond (= n 2))\n(down 3)", /1> \(DOWN 2\)\n<1 \(DOWN DONE\)\nDONE/],
    ["(untrace$) (down 1)", /^Nothing is traced.\nDONE\n$/],
    [":trace nothing", "not a defined function"],
  ]);
  expect(replies[1]).toBe("1> (DOWN 1)\n  2> (DOWN 0)\n  <2 (DOWN DONE)\n<1 (DOWN DONE)\nDONE\n");
});

test("rules are found by the term that they fit, and theorems by a pattern", () => {
  const setup = `${LISTS} (defaxiom on-same (equal (g x x) x)) (defaxiom on-any (p (g x y)))
    (in-theory (disable on-same))`;
  const replies = expectDialogue(setup, [
    [":pl (rev (rev (cdr b)))", "becomes (CDR B)\n  if      (TRUE-LISTP (CDR B))"],
    [":pl (rev b)", "(:DEFINITION REV)"],
    [":pl (rev _)", "DOUBLE-REV"],
    [":pl g", "(:REWRITE ON-SAME) [disabled]", "1 rule."],
    [":find (g a a)", "ON-SAME [disabled rewrite]", "1 statement."],
    [":find (g _ _)", "2 statements."],
    [':find g "any"', "ON-ANY", "1 statement."],
    [":find (car (cons _ _)) all", "CAR-CONS"],
    [":pr double-rev", "on      (REV (REV X))"],
    [":pl 3", "is none"],
  ]);
  expect(replies[1]).not.toContain("DOUBLE-REV");
});

test("the goal manager goes from a failed theorem to an admitted one", () => {
  expectDialogue(`${LISTS} (in-theory (disable (:t rev) (:i rev)))`, [
    ["(defthm triple (equal (rev (rev (rev a))) (rev a)))", "Could not prove"],
    [":verify", "|- (EQUAL (REV (REV (REV A))) (REV A))"],
    ["dv 1 1", /^\(REV \(REV A\)\)\n$/],
    ["sr", "1. (:REWRITE DOUBLE-REV)\n   gives A\n   needs (TRUE-LISTP A)"],
    ["r", "MAIN also needs (MAIN . 1)"],
    ["undo", "at (REV (REV A))"],
    ["induct", "go to the top first"],
    ["rewrit", "Did you mean rewrite"],
    ["dive 7", "has no argument 7"],
    ["up\np-top", "(EQUAL (*** (REV (REV (REV A)))) (REV A))"],
    ["r 1\ntop\ns", "MAIN is proved."],
    ["exit", "1 goal open"],
    ['(defthm listp-rev (true-listp (rev a)) :hints (("Goal" :induct (len a))))', "Proved"],
    ["(verify)", "(MAIN . 1)\n  |- (TRUE-LISTP (REV A))"],
    ["rewrite listp-rev", "No goal is left"],
    [
      "exit",
      /\(:dv 1 1\)\s+:up\s+\(:rewrite double-rev\)\s+:top\s+:s\s+\(:rewrite listp-rev\)/,
      "Proved TRIPLE.",
    ],
  ]);
});
