// Making one induction serve for two: by absorbing a candidate, or by merging it into another.

import { occurs, type Substitution } from "../substitution.js";
import type { Var } from "../term.js";
import type { Candidate, SchemeCase } from "./candidates.js";
import { intersects, isSubset, union } from "./combine.js";

/** The candidate that already has the cases of the other, credited with both. */
export function absorb(one: Candidate, other: Candidate): Candidate | undefined {
  if (fitsInside(one, other)) return credit(other, one);
  return fitsInside(other, one) ? credit(one, other) : undefined;
}

/** One of the candidates, with its substitutions extended to the variables of the other. */
export function merge(one: Candidate, other: Candidate): Candidate | undefined {
  return mergeInto(other, one) ?? mergeInto(one, other);
}

function credit(host: Candidate, guest: Candidate): Candidate {
  return {
    ...host,
    score: host.score + guest.score,
    controllers: union(guest.controllers, host.controllers),
    absorbed: union([guest.call], union(guest.absorbed, host.absorbed)),
    sources: union(guest.sources, host.sources),
  };
}

function fitsInside(small: Candidate, large: Candidate): boolean {
  return (
    isSubset(small.changed, large.changed) &&
    isSubset(small.fixed, large.fixed) &&
    eachHasItsOwn(small.cases, large.cases, caseFits)
  );
}

function caseFits(small: SchemeCase, large: SchemeCase): boolean {
  return (
    isSubset(small.tests, large.tests) &&
    eachHasItsOwn(small.substitutions, large.substitutions, (some, more) =>
      [...some].every(([variable, term]) => {
        const larger = more.get(variable);
        return larger !== undefined && occurs(term, larger);
      }),
    )
  );
}

/** Whether each item fits a different place: a bipartite matching, by augmenting paths. */
function eachHasItsOwn<Item>(
  items: readonly Item[],
  places: readonly Item[],
  fits: (item: Item, place: Item) => boolean,
): boolean {
  const occupants = new Map<number, Item>();
  const settle = (item: Item, tried: Set<number>): boolean =>
    places.some((place, i) => {
      if (tried.has(i) || !fits(item, place)) return false;
      tried.add(i);
      const occupant = occupants.get(i);
      if (occupant !== undefined && !settle(occupant, tried)) return false;
      occupants.set(i, item);
      return true;
    });
  return items.length <= places.length && items.every((item) => settle(item, new Set()));
}

function mergeInto(host: Candidate, guest: Candidate): Candidate | undefined {
  if (intersects(host.fixed, guest.changed) || intersects(guest.fixed, host.changed)) {
    return undefined;
  }
  const shared = guest.changed.filter((variable) => host.changed.includes(variable));
  if (shared.length === 0) return undefined;
  const controlling = shared.filter(
    (variable) => host.controllers.includes(variable) && guest.controllers.includes(variable),
  );
  const pivots = controlling.length > 0 ? controlling : shared;
  const guests = guest.cases.flatMap((each) => each.substitutions);
  const hosts = host.cases.flatMap((each) => each.substitutions);
  const partners = (substitution: Substitution, among: readonly Substitution[]): Substitution[] =>
    among.filter((other) => agreeOn(pivots, substitution, other));
  const isMergeable = guests.every(
    (each) =>
      partners(each, hosts).length > 0 &&
      partners(each, [...guests, ...hosts]).every((other) => areCompatible(each, other)),
  );
  if (!isMergeable) return undefined;
  return {
    ...credit(host, guest),
    changed: union(guest.changed, host.changed),
    fixed: union(guest.fixed, host.fixed),
    cases: host.cases.map((each) => ({
      ...each,
      substitutions: each.substitutions.map(
        (own) => new Map([own, ...partners(own, guests)].flatMap((part) => [...part])),
      ),
    })),
  };
}

function agreeOn(variables: readonly Var[], one: Substitution, other: Substitution): boolean {
  return variables.every((each) => (one.get(each) ?? each) === (other.get(each) ?? each));
}

function areCompatible(one: Substitution, other: Substitution): boolean {
  return [...one].every(([variable, term]) => (other.get(variable) ?? term) === term);
}
