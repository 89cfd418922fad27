// Thins out the segments that a literal splits into. Each change only makes a clause stronger, so
// the proof of what is kept serves as it stands for what was there before. The steps come in
// ACL2's order, since that decides how subgoals are numbered, and books name subgoals in hints.

import { negation } from "../builtins.js";
import { atomOf } from "../clause.js";
import type { Why } from "../proof/proof.js";
import type { Term } from "../term.js";

export interface Segment {
  literals: readonly Term[];
  /** Set once the segment's clause, or the one that stands in for it, has a proof. */
  why: Why | undefined;
}

/** Beyond this many, comparing every pair costs more than it saves. */
const MOST_TO_COMPARE = 500;

/** Shortest first. Ties fall as merging the even places with the odd ones leaves them. */
function sortByLength(segments: readonly Segment[]): Segment[] {
  if (segments.length < 2) return [...segments];
  const [evens, odds] = [0, 1].map((parity) =>
    sortByLength(segments.filter((_, i) => i % 2 === parity)),
  );
  const merged: Segment[] = [];
  while (evens.length > 0 && odds.length > 0) {
    merged.push(
      (evens[0].literals.length <= odds[0].literals.length ? evens : odds).shift() as Segment,
    );
  }
  return [...merged, ...evens, ...odds];
}

/** "subsumes", or the one literal of `clause` whose opposite keeps `other` from subsuming it. */
function compare(other: readonly Term[], clause: readonly Term[]): "subsumes" | Term | undefined {
  let clash: Term | undefined;
  for (const literal of other) {
    if (clause.includes(literal)) continue;
    if (clash !== undefined || !clause.includes((clash = negation(literal)))) return undefined;
  }
  return clash ?? "subsumes";
}

function standIn(kept: Segment, dropped: Segment): void {
  dropped.why = (): ReturnType<Why> => (kept.why as Why)();
}

function sharedPrefix(a: Segment, b: Segment): number {
  let length = 0;
  while (length < a.literals.length && a.literals[length] === b.literals[length]) length++;
  return length;
}

/** Compares each segment with the later ones, but only where their paths through the IFs part. */
function thinAtForks(segments: readonly Segment[]): Segment[] {
  let later: Segment[] = [];
  for (const segment of segments.toReversed()) {
    const { literals } = segment;
    const subsumer = later.find((other) => {
      const fork = sharedPrefix(segment, other);
      return fork === other.literals.length && fork < literals.length;
    });
    if (subsumer !== undefined) {
      standIn(subsumer, segment);
      continue;
    }
    later = later.filter((other) => {
      const fork = sharedPrefix(segment, other);
      const rest = other.literals.slice(fork + 1);
      if (fork === literals.length) standIn(segment, other);
      else if (
        negation(literals[fork]) === other.literals[fork] &&
        literals.slice(fork + 1).every((literal) => rest.includes(literal))
      ) {
        other.literals = other.literals.toSpliced(fork, 1);
      }
      return fork < literals.length;
    });
    later.unshift(segment);
  }
  return later;
}

/** Segments grouped by the atoms that they mention, in the order in which those first came. */
class Groups {
  private members: Segment[] = [];
  private fork:
    { readonly atom: Term; readonly having: Groups; readonly lacking: Groups } | undefined;

  add(segment: Segment, atoms: readonly Term[] = segment.literals.map(atomOf)): void {
    if (this.fork === undefined) {
      if (atoms.length === 0) return void this.members.unshift(segment);
      this.fork = { atom: atoms[0], having: new Groups(), lacking: new Groups() };
      this.fork.lacking.members = this.members.reverse();
    }
    const at = atoms.indexOf(this.fork.atom);
    if (at < 0) this.fork.lacking.add(segment, atoms);
    else this.fork.having.add(segment, atoms.toSpliced(at, 1));
  }

  /** With `atoms`, only the segments that mention no others. */
  list(atoms?: readonly Term[], found: Segment[] = []): Segment[] {
    const { fork } = this;
    if (fork === undefined) found.push(...this.members);
    else if (atoms?.includes(fork.atom) !== false) fork.having.list(atoms, found);
    return fork?.lacking.list(atoms, found) ?? found;
  }
}

/** @param conjuncts the segments of each conjunct of the literal, true branches first */
export function reduceSegments(conjuncts: readonly (readonly Segment[])[]): Segment[] {
  let kept = conjuncts.flat();
  if (kept.length < 2 || kept.length > MOST_TO_COMPARE) return kept;
  kept = conjuncts.flatMap(thinAtForks);
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    const groups = new Groups();
    for (const segment of sortByLength(kept)) {
      const others = groups.list(segment.literals.map(atomOf));
      const verdicts = others.map((other) => compare(other.literals, segment.literals));
      const subsumer = others[verdicts.indexOf("subsumes")] as Segment | undefined;
      if (subsumer !== undefined) {
        standIn(subsumer, segment);
        continue;
      }
      const needless = verdicts.find((verdict) => verdict !== undefined);
      if (needless !== undefined) {
        segment.literals = segment.literals.filter((literal) => literal !== needless);
        isChanged = true;
      }
      groups.add(segment);
    }
    kept = groups.list();
  }
  return kept;
}
