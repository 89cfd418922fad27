// Thins out the segments that a literal splits into. Each change only makes a clause stronger, so
// the proof of what is kept serves as it stands for what was there before.

import { negation } from "../builtins.js";
import type { Why } from "../proof/proof.js";
import type { Term } from "../term.js";

export interface Segment {
  literals: readonly Term[];
  /** Set once the segment's clause, or the one that stands in for it, has a proof. */
  why: Why | undefined;
}

/** Beyond this many, comparing every pair costs more than it saves. */
const MOST_TO_COMPARE = 500;

/** Shortest first. The merge is ACL2's, whose order of ties decides how subgoals are numbered. */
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

export function reduceSegments(segments: readonly Segment[]): Segment[] {
  if (segments.length < 2 || segments.length > MOST_TO_COMPARE) return [...segments];
  let kept = [...segments];
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    const waiting = sortByLength(kept);
    kept = [];
    for (const segment of waiting) {
      const verdicts = kept.map((other) => compare(other.literals, segment.literals));
      const subsumer = kept[verdicts.indexOf("subsumes")] as Segment | undefined;
      if (subsumer !== undefined) {
        segment.why = (): ReturnType<Why> => (subsumer.why as Why)();
        continue;
      }
      const needless = verdicts.find((verdict) => verdict !== undefined);
      if (needless !== undefined) {
        segment.literals = segment.literals.filter((literal) => literal !== needless);
        isChanged = true;
      }
      kept.unshift(segment);
    }
  }
  return kept;
}
