// Where the rewriter is: what it may assume, and what it is in the middle of.

import type { Pot } from "../arithmetic/pot.js";
import type { Literal } from "../proof/formula.js";
import type { Fn, Term } from "../term.js";
import type { Rune } from "../theory.js";
import type { TypeAlist } from "../types/alist.js";

/** The truth value that would help, if any. It steers effort and never soundness. */
export type Objective = boolean | undefined;

/** A hypothesis that is being relieved. Meanwhile its opposite may be assumed. */
export interface Ancestor {
  /** Absent for a hypothesis that only binds a variable. */
  readonly atom: Term | undefined;
  readonly truth: boolean;
  readonly rune: Rune;
  readonly depth: number;
  readonly outer: Ancestor | undefined;
}

/** A definition that is being opened, or a call whose opened body is being rewritten again. */
export interface Opening {
  readonly fns: readonly Fn[];
  readonly isRecursive: boolean;
  readonly call: Term | undefined;
  readonly outer: Opening | undefined;
}

export class Place {
  constructor(
    readonly alist: TypeAlist,
    readonly pot: Pot,
    readonly openings: Opening | undefined,
    readonly ancestors: Ancestor | undefined,
    /** The depth of ancestors at which backchaining stops. */
    readonly backchainLimit: number,
  ) {}

  assuming(alist: TypeAlist): Place {
    return new Place(alist, this.pot, this.openings, this.ancestors, this.backchainLimit);
  }

  withPot(pot: Pot): Place {
    return new Place(this.alist, pot, this.openings, this.ancestors, this.backchainLimit);
  }

  opening(fns: readonly Fn[], isRecursive: boolean, call?: Term): Place {
    const openings = { fns, isRecursive, call, outer: this.openings };
    return new Place(this.alist, this.pot, openings, this.ancestors, this.backchainLimit);
  }

  backchaining(atom: Term | undefined, truth: boolean, rune: Rune, limit: number): Place {
    const ancestors = { atom, truth, rune, depth: this.depth + 1, outer: this.ancestors };
    return new Place(this.alist, this.pot, this.openings, ancestors, limit);
  }

  get depth(): number {
    return this.ancestors?.depth ?? 0;
  }
}

/** A term assumed on the promise that the goal will be split on it. */
export class CaseSplit {
  constructor(
    readonly term: Term,
    readonly assumed: Literal,
  ) {}
}
