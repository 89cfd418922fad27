// Events that change nothing here, and those that are refused.

import { NIL, type Sym } from "../../kernel/values.js";
import { BookError } from "../syntax/errors.js";
import { event, type EventHandler, eventTable } from "./event.js";

/** They steer compilation, output, warnings, resource limits or ACL2's own search. */
const WITHOUT_EFFECT = `in-package comp unmemoize profile defdoc
  set-compile-fns set-ignore-ok set-irrelevant-formals-ok set-state-ok set-bogus-mutual-recursion-ok
  set-bogus-measure-ok set-bogus-defun-hints-ok set-inhibit-warnings set-inhibit-warnings!
  set-inhibit-er set-inhibit-er! set-inhibit-er-soft set-inhibit-output-lst toggle-inhibit-warning
  set-enforce-redundancy set-let*-abstractionp set-let*-abstraction set-case-split-limitations
  set-tau-auto-mode set-prover-step-limit set-rw-cache-state set-rw-cache-state! set-gag-mode
  set-match-free-error set-waterfall-parallelism set-induction-depth-limit
  set-induction-depth-limit! set-guard-checking set-guard-msg set-splitter-output
  set-duplicate-keys-action set-duplicate-keys-action! set-register-invariant-risk
  set-check-invariant-risk set-absstobj-debug set-nu-rewriter-mode set-inhibited-summary-types
  set-override-hints set-override-hints! add-override-hints add-override-hints!
  remove-override-hints remove-override-hints! add-match-free-override add-nth-alias
  remove-nth-alias in-arithmetic-theory regenerate-tau-database theory-invariant
  push-untouchable remove-untouchable reset-prehistory defattach defattach-system
  extend-pe-table set-body set-cbd tau-status`;

function refused(why: string): EventHandler {
  return (_session, form) => {
    throw new BookError(`${(form.car as Sym).name} is not supported: ${why}.`, form);
  };
}

const unchecked = refused("it lets a book run code that nothing checks");

export const inertEvents = eventTable({
  [WITHOUT_EFFECT]: () => undefined,
  defttag: event("tag &key doc", (session, [tag], form) => {
    if (tag !== NIL) unchecked(session, form);
  }),
  [`progn! set-raw-mode set-raw-mode-on set-raw-mode-on! include-raw define-trusted-clause-processor
    defproxy redef redef+ redef! set-ld-redefinition-action`]: unchecked,
  "ld certify-book": refused("a book cannot read or write files"),
  "defwarrant defbadge defun$": refused("Proofp has no APPLY$"),
  "add-custom-keyword-hint define-pc-macro define-pc-atomic-macro": refused(
    "Proofp's hints cannot be extended this way",
  ),
});
