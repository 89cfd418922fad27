// The kernel's conditions on variables, checked early so that the error can name its event.

import { showTerm } from "../show.js";
import { variablesOf } from "../substitution.js";
import type { Term, Var } from "../term.js";
import { AdmitError } from "./context.js";

export function requireClosed(term: Term, formals: readonly Var[], what: string): void {
  const repeated = formals.find((formal, i) => formals.indexOf(formal) !== i);
  if (repeated !== undefined) throw new AdmitError(`${what} binds ${showTerm(repeated)} twice`);
  const free = variablesOf(term).find((variable) => !formals.includes(variable));
  if (free !== undefined) throw new AdmitError(`${what} has the free variable ${showTerm(free)}`);
}
