// Books name subgoals in hints, so cases must come in ACL2's order. These are its answers.

import { expect, it } from "vitest";
import { term, terms } from "../../tactics/proof/notation.js";
import { clausify } from "../../tactics/waterfall/clausify.js";

it.each([
  ["(if p q s)", ["(not p) q", "p s"]],
  ["(if (not p) q s)", ["p q", "(not p) s"]],
  ["(if p q (if q nil t))", ["p (not q)", "(not p) q"]],
  ["(and p q s)", ["p", "s", "q"]],
  ["(not (or p q s))", ["(not p)", "(not s)", "(not q)"]],
  ["(u (if p q (if s y z)))", ["(not p) (u q)", "p s (u z)", "p (not s) (u y)"]],
  ["(u (if (and p q) a b))", ["p (u b)", "(not p) (not q) (u a)", "q (u b)"]],
  ["(u (if (if p t q) a b))", ["(not p) (u a)", "p q (u b)", "(not q) (u a)"]],
])("splits %s in order", (text, cases) => {
  expect(clausify([term(text)]).clauses).toEqual(cases.map(terms));
});
