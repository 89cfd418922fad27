// What PROOFP_TRACE prints: every goal, as a clause, with the process that reduced it.

import { writeSync } from "node:fs";
import type { Observer } from "../observer.js";
import { showTerm } from "../show.js";

/** Straight to the descriptor, since nothing reads a worker's own `process.stderr`. */
function write(text: string): void {
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(2, rest));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return;
    }
  }
}

export const goalPrinter: Observer = {
  reduced({ id, goal }, step, { clauses, runes = [] }) {
    const rules = [...runes].map(({ name }) => ` ${name.name}`).join("");
    const literals = goal.clause.map((literal) => `  ${showTerm(literal)}\n`).join("");
    write(`${id.name}\n${literals}=> ${step}: ${clauses.length}${rules}\n`);
  },
};
