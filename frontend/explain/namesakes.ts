// Advice for a book that may have meant one of ACL2's books, and got our library of the same name.

import { join, posix } from "node:path";
import type { Input } from "../books/certified-book.js";
import { OWN_BOOKS } from "../books/installation.js";
import type { BookSearch } from "../books/search.js";
import { isFile } from "../books/storage/files.js";
import type { Explanation } from "./explanation.js";
import { listed } from "./spelling.js";

/** Our libraries that have the name of one of ACL2's books, and other rules. */
const NAMESAKES = new Set(["arithmetic/top", "arithmetic/inequalities"]);

/** `inputs` gives those of the book, and of the books that it sees. */
export function withNamesakes(
  explanation: Explanation,
  search: BookSearch,
  inputs: () => readonly Input[],
): Explanation {
  const { advice = [], undefinedName, checkpoints = [], counterexample = {} } = explanation;
  const mayLackRules = checkpoints.length > 0 && Object.keys(counterexample).length === 0;
  if (explanation.isBrief || (undefinedName === undefined && !mayLackRules)) return explanation;
  const ours = inputs()
    .flatMap((input) => ("request" in input && input.request.system ? [input.request.name] : []))
    .map((name) => posix.normalize(name))
    .filter((name) => NAMESAKES.has(name))
    .filter((name) => {
      const found = search.candidates({ name: `${name}.lisp`, system: true }, "").find(isFile);
      return found === join(OWN_BOOKS, `${name}.lisp`);
    });
  if (ours.length === 0) return explanation;
  const names = listed(
    [...new Set(ours)].map((name) => `"${name}"`),
    "and",
  );
  const tip =
    `If this book was written for ACL2's ${names}, name the folder of ACL2's books with ` +
    "--system-books or ACL2_SYSTEM_BOOKS. Proofp's own library was used, which has other rules.";
  return { ...explanation, advice: [...advice, tip] };
}
