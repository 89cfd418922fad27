// Evaluates the calls of primitives whose arguments are all constants.

import { acl2 } from "../../kernel/packages.js";
import { type NativeTable, truth } from "../../kernel/primitives.js";
import { NIL } from "../../kernel/values.js";
import { App, app, Const, constant, Lambda, lambda, type Term } from "../../tactics/term.js";

const NOT = acl2("NOT");
const KEPT = new Set(["HIDE", "PKG-IMPORTS", "PKG-WITNESS", "BAD-ATOM<="].map(acl2));

export function foldPrimitives(term: Term, primitives: NativeTable): Term {
  const done = new Map<Term, Term>();
  const foldCall = (part: App): Term => {
    const { op } = part;
    if (op instanceof Lambda) return app(lambda(op.formals, fold(op.body)), part.args.map(fold));
    if (KEPT.has(op.name)) return part;
    const args = part.args.map(fold);
    if (!args.every((arg) => arg instanceof Const)) return app(op, args);
    if (op.name === NOT) return constant(truth(args[0].value === NIL));
    const value = primitives.get(op.name)?.run(...args.map((arg) => arg.value));
    return value === undefined ? app(op, args) : constant(value);
  };
  const fold = (part: Term): Term => {
    if (!(part instanceof App)) return part;
    let result = done.get(part);
    if (result === undefined) done.set(part, (result = foldCall(part)));
    return result;
  };
  return fold(term);
}
