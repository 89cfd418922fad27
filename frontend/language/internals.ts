// Functions of ACL2's own implementation that libraries call, mostly to print, to document or to
// debug. Proofp does not have them. :PROGRAM code may mention them, and fails if it reaches one.

import { acl2 } from "../../kernel/packages.js";
import type { Sym } from "../../kernel/values.js";

const NAMES = `
  abbrev-evisc-tuple access-command-tuple-form access-event-tuple-form access-event-tuple-namex
  access-event-tuple-type accessor-root accumulate-ttree-and-step-limit-into-state actual-props
  add-literal add-string-val-pair-to-string-val-alist all-calls all-digits-p all-picks
  all-runes-in-ttree all-variablep ancestors-check append-lst assoc-equal-cadr assume-true-false
  bounds-polys-with-var cert-data-tp-from-runic-type-prescription chk-assumption-free-ttree
  chk-book-name chk-input-object-file clausify cltl-def-from-name collect-lambda-keywordps
  collect-macros collect-non-common-lisp-compliants collect-non-trivial-bindings
  compute-stobj-flags congruent-stobj-rep conjoin-clause-to-clause-set conjoin-untranslated-terms
  cons-tag-trees constraint-info convert-type-set-to-term current-theory1 decimal-string-to-number
  decode-logical-name default-ruler-extenders default-well-founded-relation defined-constant
  definition-runes defstobj-fnname defstobj-template disjoin-clauses do-all
  dumb-negate-lit-lst-lst enabled-numep enabled-structure-p equal-x-cons-x-yp equal-x-constant
  er-decode-cd er-decode-logical-name ev-lst expand-assumptions-1 expand-some-non-rec-fns-lst
  extend-pathname extend-rule-classes extra-info-lit-p extract-bounds fetch-term
  find-applicable-hint-settings find-pkg-witness find-rules-of-rune flatten-ands-in-lit-lst
  fmt-hard-right-margin fmt-soft-right-margin fn-rune-nume fnume forward-chain gen-new-name geneqv
  geneqv-and-pequiv-info-for-rewrite geneqv-lst generate-variable get-clique get-defun-event
  get-event get-next-nume get-unnormalized-bodies guard-obligation-clauses guard-raw
  hyps-type-alist if-tautologyp ilks-plist-worldp immediate-instantiable-ancestors in-package-fn
  increment-timer induction-machine-for-fn initial-step-limit initialize-brr-stack
  initialize-proof-tree interpret-term-as-rewrite-rule known-package-alist last-prover-steps
  ld-error-action let*-abstractionp listlis load-hint-settings-into-pspv
  load-hint-settings-into-rcnst lookup-hyp lookup-world-index macro-args magic-ev-fncall
  make-implication make-let make-tau-interval make-true-list-cons-nest match-tests-and-bindings
  member-complement-term member-term merge-sort-car-> meta-extract-contextual-fact
  meta-extract-formula meta-extract-global-fact+ ok-to-force one-way-unify-p one-way-unify1-equal
  open-input-channel-p open-input-channel-p1 open-output-channel-p open-output-channel-p1
  override-hints parse-book-name pc-prove pc-rewrite* pequivs-for-rewrite-args prettyify-clause
  prettyify-clause-lst prettyify-clause-set print-on-separate-lines process-assumptions
  prove-loop1 pts-to-ttree-lst push-ancestor put-assoc-equal-fast quick-block-info
  read-acl2-oracle read-run-time record-maker-function-name relieve-hyp relieve-hyps
  remove1-assoc-eq-lst resume-suspended-assumption-rewriting rewrite-args rewrite-rule-term
  rewrite-stack-limit ruler-extenders-lst scan-to-command scan-to-event set-cl-ids-of-assumptions
  set-fmt-hard-right-margin set-fmt-soft-right-margin set-ld-skip-proofsp set-print-case
  set-serialize-character set-wormhole-data setup-simplify-clause-pot-lst
  simple-translate-and-eval simplifiable-mv-nth-p split-at-position
  string-for-tilde-@-clause-id-phrase strip-dcls strip-final-digits strip-keyword-list sublis-fn
  subsumes table-fn tau-intervalp term-evisc-tuple term-stobjs-out termify-clause-set
  termination-machine termination-theorem termination-theorem-clauses thanks-for-the-hint thm-fn
  too-many-ifs-post-rewrite too-many-ifs-pre-rewrite translate-hint-settings translate-hints
  translate-hints+ translate-substitution translate-term-lst translate1-cmp ts-booleanp
  type-alist-clause type-set type-set-quote typespec-check unknown-constraints-p
  unmake-formal-pairlis2 unprettyify unproved-pc-prove-clauses untrans-table untranslate*
  untranslate-or update-acl2-oracle weak-justification-p weak-prove-spec-var-p
  weak-rewrite-constant-p weak-rewrite-rule-p weak-state-vars-p world-to-next-event wormhole-data
  write-for-read`;

let internals: ReadonlySet<string> | undefined;

export function isInternal(name: Sym): boolean {
  internals ??= new Set(NAMES.toUpperCase().trim().split(/\s+/));
  return internals.has(name.name) && name === acl2(name.name);
}
