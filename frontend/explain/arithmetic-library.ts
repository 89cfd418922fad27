// Advice about our arithmetic library: to a book that lacks it, and to one that meant ACL2's.

import { join, posix } from "node:path";
import { RECIPROCAL, TIMES } from "../../tactics/builtins.js";
import { subterms } from "../../tactics/substitution.js";
import { App, Const, Fn, type Term } from "../../tactics/term.js";
import type { Input } from "../books/certified-book.js";
import { OWN_BOOKS } from "../books/installation.js";
import type { BookRequest, BookSearch } from "../books/search.js";
import { isFile } from "../books/storage/files.js";
import type { Explanation } from "./explanation.js";
import { listed } from "./spelling.js";

/** Our books that have the name of one of ACL2's, and other rules. */
const NAMESAKES = ["arithmetic/top", "arithmetic/inequalities"];
const NONLINEAR = new Set(["FLOOR", "MOD", "EXPT"]);

const INCLUDE = `Include the rules for products, FLOOR, MOD and EXPT, which may help:
(include-book "arithmetic/top" :dir :system)`;

export function isBeyondLinear(terms: readonly Term[]): boolean {
  return [...subterms(terms)].some((term) => {
    if (!(term instanceof App && term.op instanceof Fn)) return false;
    const isProduct = term.op === TIMES && !term.args.some((arg) => arg instanceof Const);
    return isProduct || term.op === RECIPROCAL || NONLINEAR.has(term.op.name.name);
  });
}

/** `inputs` gives those of the book, and of the books that it sees. */
export function withArithmeticAdvice(
  explanation: Explanation,
  search: BookSearch,
  inputs: () => readonly Input[],
): Explanation {
  const { advice = [], undefinedName, checkpoints = [], counterexample = {} } = explanation;
  const mayLackRules = checkpoints.length > 0 && Object.keys(counterexample).length === 0;
  if (explanation.isBrief || (undefinedName === undefined && !mayLackRules)) return explanation;
  const requests = inputs().flatMap((input) => ("request" in input ? [input.request] : []));
  if (!requests.some(({ name }) => name.includes("arithmetic"))) {
    return explanation.isNonlinear ? { ...explanation, advice: [INCLUDE, ...advice] } : explanation;
  }
  const ours = namesakesAmong(requests, search).map((name) => `"${name}"`);
  if (ours.length === 0) return explanation;
  const tip =
    `If this book was written for ACL2's ${listed(ours, "and")}, name the folder of ACL2's books ` +
    "with --system-books or ACL2_SYSTEM_BOOKS. Proofp's own library was used, which has other rules.";
  return { ...explanation, advice: [...advice, tip] };
}

function namesakesAmong(requests: readonly BookRequest[], search: BookSearch): string[] {
  const asked = requests.filter(({ system }) => system).map(({ name }) => posix.normalize(name));
  return NAMESAKES.filter((name) => asked.includes(name)).filter((book) => {
    const name = `${book}.lisp`;
    return search.candidates({ name, system: true }, "").find(isFile) === join(OWN_BOOKS, name);
  });
}
