// Guard holders: calls that matter to guards and to execution, and mean just one of their arguments.

import { acl2 } from "../../kernel/packages.js";
import { betaReduce } from "../../tactics/substitution.js";
import { App, app, constant, Fn, fn, isCall, Lambda, lambda } from "../../tactics/term.js";
import { sameTerms, type Term } from "../../tactics/term.js";

/** `(return-last 'kind discarded value)`. With kind `MBE`, the two must be provably equal. */
export const RETURN_LAST = fn(acl2("RETURN-LAST"), 3);
/** `(the-check test 'type value)`, whose guard is `test`. */
export const THE_CHECK = fn(acl2("THE-CHECK"), 3);
/** `(check-dcl-guardian test 'form)`, whose guard is `test`. Its value is always discarded. */
export const CHECK_DCL_GUARDIAN = fn(acl2("CHECK-DCL-GUARDIAN"), 2);
const MV_LIST = fn(acl2("MV-LIST"), 2);
const CONS_WITH_HINT = fn(acl2("CONS-WITH-HINT"), 3);
const CONS = fn(acl2("CONS"), 2);

/** The translator knows these in every scope, as none reaches the kernel. */
export const GUARD_HOLDERS: readonly Fn[] = [
  RETURN_LAST,
  THE_CHECK,
  CHECK_DCL_GUARDIAN,
  MV_LIST,
  CONS_WITH_HINT,
];

/** Kinds of `return-last`. */
export const PROGN = constant(acl2("PROGN"));
export const MBE = constant(acl2("MBE1-RAW"));
export const EC_CALL = constant(acl2("EC-CALL1-RAW"));

const cleaned = new Map<Term, Term>();

/**
 * The term that the logic sees. It differs from ACL2's in two ways. It looks inside `hide`, since
 * the kernel has no guard holders. And it leaves primitives on constants to `foldPrimitives`, since
 * a theorem must be stated with nothing simplified.
 */
export function removeGuardHolders(term: Term): Term {
  if (!(term instanceof App)) return term;
  let result = cleaned.get(term);
  if (result === undefined) cleaned.set(term, (result = cleanCall(term)));
  return result;
}

function cleanCall({ op, args }: App): Term {
  if (op === RETURN_LAST || op === THE_CHECK || op === MV_LIST) {
    return removeGuardHolders(args[args.length - 1]);
  }
  if (op === CHECK_DCL_GUARDIAN) return constant(acl2("T"));
  const actuals = args.map(removeGuardHolders);
  if (op === CONS_WITH_HINT) return app(CONS, actuals.slice(0, 2));
  if (op instanceof Fn) return app(op, actuals);
  const clean = lambda(op.formals, removeGuardHolders(op.body));
  return isTrivial(clean, actuals) || bindsForMbe(op)
    ? betaReduce(clean, actuals)
    : app(clean, actuals);
}

function isTrivial({ formals, body }: Lambda, actuals: readonly Term[]): boolean {
  return (formals.length === 1 && formals[0] === body) || sameTerms(formals, actuals);
}

/** Macros such as `member` bind their arguments only so that both branches can use them. */
function bindsForMbe({ body }: Lambda): boolean {
  return isCall(body, RETURN_LAST) && body.args[0] === MBE;
}
