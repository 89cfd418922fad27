// Dropping the literals that have nothing to do with the rest, before they mislead an induction.

import { builtin } from "../builtins.js";
import { atomOf, type Clause } from "../clause.js";
import { combineAll, intersects, isSubset } from "../induction/combine.js";
import { functionsOf, variablesOf } from "../substitution.js";
import { App } from "../term.js";
import { areDistinctVariables } from "./elim-rules.js";
import type { Tactic } from "./goal.js";

/** The simplifier knows these well, so what it leaves of a claim about them is probably false. */
const WELL_KNOWN = [
  ...["NOT", "CONSP", "INTEGERP", "RATIONALP", "ACL2-NUMBERP", "COMPLEX-RATIONALP", "TRUE-LISTP"]
    .concat(["STRINGP", "CHARACTERP", "SYMBOLP", "CAR", "CDR", "UNARY--"])
    .map((name) => builtin(name, 1)),
  ...["CONS", "EQUAL", "BINARY-+", "<"].map((name) => builtin(name, 2)),
];

export const eliminateIrrelevance: Tactic = ({ clause, underInduction }) => {
  if (!underInduction) return undefined;
  const groups = combineAll<Clause>(
    clause.map((literal) => [literal]),
    (some, others) =>
      intersects(variablesOf(...some), variablesOf(...others)) ? [...some, ...others] : undefined,
  );
  const irrelevant = groups.filter(isProbablyNoTheorem).flat();
  if (irrelevant.length === 0) return undefined;
  return {
    clauses: [clause.filter((literal) => !irrelevant.includes(literal))],
    justify: ([why]) => why(),
  };
};

function isProbablyNoTheorem(group: Clause): boolean {
  if (isSubset(functionsOf(...group), WELL_KNOWN)) return true;
  const atom = atomOf(group[0]);
  return group.length === 1 && atom instanceof App && areDistinctVariables(atom.args);
}
