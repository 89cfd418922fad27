// What type reasoning knows once every literal of a clause is assumed false.

import type { Clause } from "../clause.js";
import type { Term } from "../term.js";
import type { Theory } from "../theory.js";
import { Contradiction } from "../types/alist.js";
import { TypeReasoner } from "../types/reasoner.js";
import type { Typed } from "../types/typed.js";
import type { World } from "../world.js";

/** Its proofs assume the denials of the clause's literals. */
export type Knowledge = (term: Term) => Typed;

/** Nothing if the denials contradict each other. */
export function knowledgeOf(world: World, theory: Theory, clause: Clause): Knowledge | undefined {
  const reasoner = new TypeReasoner(world, theory);
  const alist = reasoner.denyClause(clause);
  return alist instanceof Contradiction ? undefined : (term) => reasoner.typeOf(term, alist);
}
