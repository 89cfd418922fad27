// What is assumed at one place in a goal: the types of some terms, and some equations. Immutable.

import type { Why } from "../proof/proof.js";
import type { Equivalence } from "../rules/rule.js";
import type { Term } from "../term.js";
import { note } from "./reads.js";
import type { Typed } from "./typed.js";

export interface TypeEntry {
  readonly term: Term;
  readonly typed: Typed;
  readonly rest: TypeEntry | undefined;
}

/** `to` is the smaller side in term order. */
export interface Equation {
  readonly equivalence: Equivalence;
  readonly from: Term;
  readonly to: Term;
  /** Proves `related(equivalence, from, to)`. */
  readonly why: Why;
  readonly rest: Equation | undefined;
}

let alistCount = 0;

/** Only the reasoner that made one may use it, since types are cached by it. */
export class TypeAlist {
  readonly id: number = ++alistCount;

  constructor(
    /** Newest first. An entry says at least as much as any older one for its term. */
    readonly entries: TypeEntry | undefined = undefined,
    readonly equations: Equation | undefined = undefined,
  ) {}

  lookUp(term: Term): Typed | undefined {
    note(term);
    for (let entry = this.entries; entry !== undefined; entry = entry.rest) {
      if (entry.term === term) return entry.typed;
    }
    return undefined;
  }

  with(typed: Typed): TypeAlist {
    return new TypeAlist({ term: typed.term, typed, rest: this.entries }, this.equations);
  }

  withEquation(equivalence: Equivalence, from: Term, to: Term, why: Why): TypeAlist {
    return new TypeAlist(this.entries, { equivalence, from, to, why, rest: this.equations });
  }
}

/** The assumptions cannot all hold. */
export class Contradiction {
  constructor(readonly why: Why) {}
}
