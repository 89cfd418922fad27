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
  /** Of the list that starts here. */
  readonly length: number;
}

/** A run of entries, by their terms, and the entry after it. */
interface Block {
  readonly types: ReadonlyMap<Term, Typed>;
  readonly rest: TypeEntry | undefined;
}

/** A power of two. Most lists are shorter, and are never indexed. */
const LEAST_BLOCK = 128;
const blocks = new WeakMap<TypeEntry, Block>();

/** It is as long as the lowest bit of the list's length, so a search crosses few of them. */
function blockAt(first: TypeEntry): Block {
  let block = blocks.get(first);
  if (block === undefined) {
    const types = new Map<Term, Typed>();
    let rest: TypeEntry | undefined = first;
    for (let left = first.length & -first.length; rest && left > 0; left--, rest = rest.rest) {
      if (!types.has(rest.term)) types.set(rest.term, rest.typed);
    }
    blocks.set(first, (block = { types, rest }));
  }
  return block;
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
    let entry = this.entries;
    for (; entry !== undefined && (entry.length & (LEAST_BLOCK - 1)) !== 0; entry = entry.rest) {
      if (entry.term === term) return entry.typed;
    }
    while (entry !== undefined) {
      const { types, rest } = blockAt(entry);
      const typed = types.get(term);
      if (typed !== undefined) return typed;
      entry = rest;
    }
    return undefined;
  }

  with(typed: Typed): TypeAlist {
    const rest = this.entries;
    const length = rest === undefined ? 1 : rest.length + 1;
    return new TypeAlist({ term: typed.term, typed, rest, length }, this.equations);
  }

  withEquation(equivalence: Equivalence, from: Term, to: Term, why: Why): TypeAlist {
    return new TypeAlist(this.entries, { equivalence, from, to, why, rest: this.equations });
  }
}

/** The assumptions cannot all hold. */
export class Contradiction {
  constructor(readonly why: Why) {}
}
