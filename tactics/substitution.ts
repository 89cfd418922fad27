// Substitution, and the other walks over a term. Each visits a shared subterm once.

import { App, Const, Fn, Lambda, Var, app, app1, app2, type Term } from "./term.js";

/** Simultaneous. A variable that is not a key stays as it is. */
export type Substitution = ReadonlyMap<Var, Term>;

/** Below this many calls, walking a term as a tree is cheaper than keeping a table. */
const SMALL = 64;

export function bind(variables: readonly Var[], terms: readonly Term[]): Map<Var, Term> {
  const bindings = new Map<Var, Term>();
  for (let i = 0; i < variables.length; i++) bindings.set(variables[i], terms[i]);
  return bindings;
}

export function substitute(term: Term, bindings: Substitution, done?: Map<Term, Term>): Term {
  if (term instanceof Var) return bindings.get(term) ?? term;
  if (term instanceof Const || term.varCount === 0) return term;
  if (term.callCount <= SMALL) return substituteInside(term, bindings, undefined);
  done ??= new Map<Term, Term>();
  let result = done.get(term);
  if (result === undefined) done.set(term, (result = substituteInside(term, bindings, done)));
  return result;
}

function substituteInside({ op, args }: App, bindings: Substitution, done?: Map<Term, Term>): App {
  const first = substitute(args[0], bindings, done);
  if (args.length === 1) return app1(op, first);
  if (args.length === 2) return app2(op, first, substitute(args[1], bindings, done));
  const images = args.slice();
  images[0] = first;
  for (let i = 1; i < args.length; i++) images[i] = substitute(args[i], bindings, done);
  return app(op, images);
}

const instances = new WeakMap<Substitution, Map<Term, Term>>();

/** As `substitute`, for a walk that asks at each level of one term. `bindings` must not change. */
export function instanceOf(term: App, bindings: Substitution): App {
  if (bindings.size === 0) return term;
  if (term.callCount <= SMALL) return substitute(term, bindings) as App;
  if (!instances.has(bindings)) instances.set(bindings, new Map());
  return substitute(term, bindings, instances.get(bindings)) as App;
}

/** The body of a lambda application, with the actuals in place of the formals. */
export function betaReduce(op: Lambda, args: readonly Term[]): Term {
  return substitute(op.body, bind(op.formals, args));
}

/** Replaces each outermost occurrence of a key, outside lambda bodies. */
export function replaceTerms(term: Term, replacements: ReadonlyMap<Term, Term>): Term {
  const done = new Map(replacements);
  const walk = (part: Term): Term => {
    let result = done.get(part);
    if (result === undefined) {
      result = part instanceof App ? app(part.op, part.args.map(walk)) : part;
      done.set(part, result);
    }
    return result;
  };
  return walk(term);
}

/** The distinct subterms outside lambda bodies, left to right, a call before its arguments. */
export function subterms(terms: readonly Term[], found = new Set<Term>()): Set<Term> {
  for (const term of terms) {
    if (found.has(term)) continue;
    found.add(term);
    if (term instanceof App) subterms(term.args, found);
  }
  return found;
}

/** The free variables, in order of first occurrence. */
export function variablesOf(...terms: Term[]): Var[] {
  const variables: Var[] = [];
  for (const term of subterms(terms)) if (term instanceof Var) variables.push(term);
  return variables;
}

/** The functions called, lambda bodies included. */
export function functionsOf(...terms: Term[]): Set<Fn> {
  const found = new Set<Fn>();
  const seen = new Set<Term>();
  const walk = (term: Term): void => {
    if (!(term instanceof App) || seen.has(term)) return;
    seen.add(term);
    if (term.op instanceof Fn) found.add(term.op);
    else walk(term.op.body);
    term.args.forEach(walk);
  };
  terms.forEach(walk);
  return found;
}

/** Whether `part` occurs in `term`, outside lambda bodies. */
export function occurs(part: Term, term: Term, seen?: Set<Term>): boolean {
  if (part === term) return true;
  // A term is made after its parts, so it has a larger id.
  if (!(term instanceof App) || term.id < part.id) return false;
  if (term.callCount > SMALL) {
    if ((seen ??= new Set<Term>()).has(term)) return false;
    seen.add(term);
  }
  for (const arg of term.args) if (occurs(part, arg, seen)) return true;
  return false;
}
