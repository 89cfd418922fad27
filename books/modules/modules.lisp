; (module NAME FORM...) proves its exports once, from the interfaces that it imports and no more.
;
;   (import INTERFACE (NAME OWN-NAME)...)
;   (export INTERFACE (NAME OWN-NAME)... (:contract NAME EVENT... [:hints HINTS])...)
;   DEFUN, MUTUAL-RECURSION, DEFTHM, IN-THEORY, and macros that expand to them
;
; Inside, F stands for MODULE.F. An imported function is a stub, and a flag (see "copies") implies
; the imported contracts. Each theorem that depends on an import has the flag as a hypothesis.
(in-package "ACL2")

(include-book "interfaces")

(program)

(defrec modular-module
  (name
   imports exports ; interfaces, with their ancestors
   bindings ; from the id of each of their specifications to its name here
   functions ; those defined here, latest first
   flags ; latest first; each implies the next
   ;; Only while the module is read:
   scope ; from the names that its text uses
   arities
   dependents ; the functions that rest on an import
   events) ; latest first
  t)

(defmacro modular-get (field)
  `(access modular-module module ,field))

(defmacro modular-push (module field items)
  `(let ((items ,items) (module ,module))
     (change modular-module module ,field (revappend items (modular-get ,field)))))

(defmacro modular-emit (module &rest events)
  `(modular-push ,module :events (list ,@events)))

(defun modular-own (name module)
  (modular-name (modular-get :name) "." name))

(defun modular-declare (name module)
  (if (or (not (modular-namep name)) (assoc-eq name (modular-get :scope)))
      (er hard 'module "The module ~x0 cannot introduce ~x1~s2." (modular-get :name) name
          (if (modular-namep name) " twice" ""))
    (modular-push module :scope (acons name (modular-own name module) nil))))

; The flag that FORM needs, if it rests on an import.
(defun modular-flag (form module)
  (and (modular-mentions (modular-get :dependents) form) (car (modular-get :flags))))

;;; Definitions, here as (name formals declaration... body)

(defun modular-declare-functions (definitions module)
  (cond ((endp definitions) module)
        ((not (and (true-listp (car definitions)) (cddar definitions)))
         (er hard 'module "~x0 is not a definition." (cons 'defun (car definitions))))
        (t (modular-declare-functions
            (cdr definitions)
            (modular-push (modular-declare (caar definitions) module)
                          :arities
                          (acons (modular-own (caar definitions) module)
                                 (len (cadar definitions))
                                 nil))))))

(defun modular-rename-definitions (definitions renaming world)
  (and definitions
       (let ((definition (car definitions)))
         (cons `(,(modular-lookup (car definition) renaming)
                 ,(cadr definition)
                 ,@(modular-rename-options (butlast (cddr definition) 1) renaming world)
                 ,(modular-rename (car (last definition)) renaming world))
               (modular-rename-definitions (cdr definitions) renaming world)))))

; Where the flag is false, nothing may be known of a measure, not even that it is an ordinal.
(defun modular-flagged-measure (flag declarations)
  (cond ((atom declarations) declarations)
        ((and (eq (car declarations) :measure) (consp (cdr declarations)))
         `(:measure (if (,flag t) ,(cadr declarations) 0) ,@(cddr declarations)))
        (t (cons (modular-flagged-measure flag (car declarations))
                 (modular-flagged-measure flag (cdr declarations))))))

(defun modular-defuns (definitions flag declarations)
  (and definitions
       (let ((head (butlast (car definitions) 1))
             (body (car (last (car definitions)))))
         (cons `(defun ,@(if (and flag (not (modular-xargs :well-founded-relation head)))
                             (modular-flagged-measure flag head)
                           head)
                  ,@declarations
                  ,(if flag `(if (,flag t) ,body nil) body))
               (modular-defuns (cdr definitions) flag nil)))))

; A recursion that may need the imported contracts to end is defined only where they hold.
(defun modular-definition-event (definitions flag)
  (let ((plain (modular-together (modular-defuns definitions nil nil)))
        (flagged (modular-together (modular-defuns definitions flag nil)))
        (briefly '((declare (xargs :hints (("Goal" :do-not-induct t)))))))
    (cond ((not (and flag (modular-mentions (strip-cars definitions) (strip-cdrs definitions))))
           plain)
          ((modular-xargs :hints definitions) flagged)
          (t `(make-event
               '(:or ,(modular-together (modular-defuns definitions nil briefly)) ,flagged))))))

; The definitions are renamed already.
(defun modular-define (definitions module)
  (let* ((fns (strip-cars definitions))
         (depends (modular-mentions (modular-get :dependents) definitions))
         (hints (car (modular-xargs :hints definitions))))
    (modular-emit
     (modular-push (modular-push module :functions fns) :dependents (and depends fns))
     (modular-definition-event definitions (modular-flag definitions module))
     `(make-event (modular-termination ',(car fns) ',hints (w state))))))

(defun modular-add-definitions (definitions module world)
  (let ((module (modular-declare-functions definitions module)))
    (modular-define (modular-rename-definitions definitions (modular-get :scope) world) module)))

; The manifest function of SPEC, just introduced. The name before it is its termination contract.
(defun modular-manifest (spec module world)
  (let* ((bindings (modular-get :bindings))
         (measure (access modular-spec spec :measure))
         (ids (list (access modular-spec spec :id)))
         (nested (modular-nestedp (modular-calls (access modular-spec spec :term) ids nil) ids))
         (hints (if nested
                    (modular-citing nil (list (cdadr (modular-get :scope))))
                  (modular-citing (list (cdadr bindings)) nil))))
    `(,(cdar bindings)
      ,(access modular-spec spec :formals)
      ,@(and measure
             `((declare (xargs :measure ,(modular-rename measure bindings world)
                               :ruler-extenders :all
                               :hints ,hints))))
      ,(modular-rename (access modular-spec spec :term) bindings world))))

;;; Other events

(defun modular-add-theorem (form module world)
  (let* ((module (modular-declare (cadr form) module))
         (scope (modular-get :scope))
         (term (modular-rename (caddr form) scope world))
         (flag (modular-flag term module)))
    (modular-emit module
                  `(local (defthm ,(modular-lookup (cadr form) scope)
                            ,(modular-assuming flag term (cdddr form))
                            ,@(modular-classes-assuming
                               flag (modular-rename-options (cdddr form) scope world)))))))

(defun modular-disabled-among (definitions)
  (cond ((endp definitions) nil)
        ((eq (caar definitions) 'defund)
         (cons (cadar definitions) (modular-disabled-among (cdr definitions))))
        (t (modular-disabled-among (cdr definitions)))))

(defun modular-add-events (forms module world)
  (if (endp forms)
      module
    (let ((form (car forms)) (rest (cdr forms)))
      (case (and (consp form) (true-listp form) (car form))
        (defun (modular-add-events rest (modular-add-definitions (list (cdr form)) module world)
                                   world))
        (mutual-recursion
         (modular-add-events `((in-theory (disable ,@(modular-disabled-among (cdr form)))) ,@rest)
                             (modular-add-definitions (strip-cdrs (cdr form)) module world)
                             world))
        (defthm (modular-add-events rest (modular-add-theorem form module world) world))
        ((local progn) (modular-add-events (append (cdr form) rest) module world))
        ((in-theory include-book)
         (modular-add-events
          rest
          (modular-emit module `(local ,(modular-rename-options form (modular-get :scope) world)))
          world))
        (otherwise
         (let ((expansion (modular-expand form world)))
           (if (or (equal expansion form)
                   (and (consp expansion) (eq (car expansion) 'run-event-fn)))
               (er hard 'module
                   "The module ~x0 cannot hold ~x1. A module has imports, exports, definitions, ~
                    theorems and theories."
                   (modular-get :name) form)
             (modular-add-events (cons expansion rest) module world))))))))

;;; Imports and exports

(defun modular-check-clauses (clauses form specs)
  (or (endp clauses)
      (let* ((clause (car clauses))
             (name (case-match clause
                     ((':contract name . &) (and (eq (car form) 'export) name))
                     ((name own) (and (modular-namep own) name))
                     (& nil))))
        (cond ((not (modular-namep name))
               (er hard 'module "~x0 is not a renaming (NAME OWN-NAME)~s1." clause
                   (if (eq (car form) 'export) " or (:contract NAME ...)" "")))
              ((not (assoc-eq name (modular-spec-ids specs)))
               (er hard 'module "The interface ~x0 specifies no ~x1." (cadr form) name))
              (t (modular-check-clauses (cdr clauses) form specs))))))

; The interfaces that an import or an export is the first to bring into the module.
(defun modular-new-interfaces (form module world)
  (let* ((lineage (modular-lineage (list (cadr form)) 'module world))
         (new (set-difference-eq lineage (append (modular-get :imports) (modular-get :exports)))))
    (if (member-eq (cadr form) new)
        (and (modular-check-clauses (cddr form) form (modular-all-specs new world)) new)
      (er hard 'module "The module ~x0 already imports or exports ~x1."
          (modular-get :name) (cadr form)))))

(defun modular-own-name (spec clauses)
  (let ((name (access modular-spec spec :name)))
    (if (assoc-eq name clauses) (cadr (assoc-eq name clauses)) name)))

(defun modular-bind (spec name module)
  (modular-push module :bindings (acons (access modular-spec spec :id) name nil)))

; Gives the function or contract of SPEC a new name in the module.
(defun modular-introduce (spec clauses module)
  (let* ((name (modular-own-name spec clauses))
         (own (modular-own name module)))
    (modular-push (modular-bind spec own (modular-declare name module))
                  :arities
                  (and (not (eq (access modular-spec spec :kind) 'con))
                       (acons own (len (access modular-spec spec :formals)) nil)))))

(defun modular-contract-rule (spec name flag lemma module world)
  (let* ((bindings (modular-get :bindings))
         (term (modular-rename (access modular-spec spec :term) bindings world))
         (classes (modular-rename-options (access modular-spec spec :classes) bindings world)))
    `(local ,(modular-rule name
                           (modular-assuming flag term classes)
                           (modular-classes-assuming flag classes)
                           (modular-citing (list lemma) '(modular-given))))))

; The constraints that make FLAG imply the contracts, and the rules that come of them.
(defun modular-assumptions (specs flag hints module world)
  (if (endp specs)
      (mv nil nil)
    (mv-let (constraints rules) (modular-assumptions (cdr specs) flag hints module world)
      (let* ((spec (car specs))
             (name (modular-lookup (access modular-spec spec :id) (modular-get :bindings)))
             (constraint (modular-name name "/ASSUMED"))
             (term (modular-rename (access modular-spec spec :term) (modular-get :bindings) world)))
        (mv (cons (modular-constraint constraint flag term hints) constraints)
            (cons (modular-contract-rule spec name flag constraint module world) rules))))))

; A new flag, which implies the contracts SPECS and the flag before it.
(defun modular-assume (specs module world)
  (let* ((flags (modular-get :flags))
         (flag (modular-own (packn (list "ASSUMPTION-" (1+ (len flags)))) module))
         (hints (modular-citing nil `(modular-given ,flag (,flag))))
         (chain (modular-name flag "/ASSUMED")))
    (mv-let (constraints rules) (modular-assumptions specs flag hints module world)
      (if (endp specs)
          module
        (modular-push
         (modular-push module :flags (list flag))
         :events
         `((encapsulate (((,flag *) => *))
             (local (defun ,flag (x) (declare (ignore x)) nil))
             ,@constraints
             ,@(and flags (list (modular-constraint chain flag `(,(car flags) t) hints))))
           ,@rules
           ,@(and flags
                  `((local (defthm ,(modular-name flag "/CHAIN")
                             (implies (,flag t) (,(car flags) t))
                             :rule-classes (:forward-chaining :rewrite)
                             :hints ,(modular-citing (list chain) '(modular-given))))))))))))

; PENDING are the contracts not yet assumed, latest first. A recursion needs those before it.
(defun modular-import-specs (specs pending clauses module world)
  (if (endp specs)
      (modular-assume (reverse pending) module world)
    (let* ((spec (car specs))
           (module (modular-introduce spec clauses module))
           (own (cdar (modular-get :bindings)))
           (ends (access modular-spec spec :measure)))
      (case (access modular-spec spec :kind)
        (con (modular-import-specs (cdr specs) (cons spec pending) clauses module world))
        (sig (modular-import-specs
              (cdr specs) pending clauses
              (modular-emit (modular-push module :dependents (list own))
                            `(defstub ,own ,(access modular-spec spec :formals) t))
              world))
        (fun (let* ((module (if ends (modular-assume (reverse pending) module world) module))
                    (definition (modular-manifest spec module world)))
               (modular-import-specs
                (cdr specs) (and (not ends) pending) clauses
                (modular-emit
                 (modular-push module :dependents (list own))
                 (car (modular-defuns (list definition) (and ends (car (modular-get :flags))) nil)))
                world)))))))

(defun modular-import (form module world)
  (let ((new (modular-new-interfaces form module world)))
    (modular-import-specs (modular-all-specs new world) nil (cddr form)
                          (modular-push module :imports new) world)))

; A function that has a public name already gets a second one by a definition.
(defun modular-export-function (spec interface clauses module)
  (let* ((name (modular-own-name spec clauses))
         (own (cdr (assoc-eq name (modular-get :scope))))
         (arity (cdr (assoc-eq own (modular-get :arities))))
         (formals (access modular-spec spec :formals))
         (alias (modular-own (access modular-spec spec :id) module)))
    (cond ((not arity)
           (er hard 'module "The module ~x0 does not define ~x1, which the interface ~x2 requires."
               (modular-get :name) name interface))
          ((not (equal arity (len formals)))
           (er hard 'module
               "In the module ~x0, ~x1 takes ~x2 argument~s3, but the interface ~x4 requires ~x5."
               (modular-get :name) name arity (if (equal arity 1) "" "s") interface
               (cons (access modular-spec spec :name) formals)))
          ((rassoc-eq own (modular-get :bindings))
           (modular-define `((,alias ,formals (,own ,@formals))) (modular-bind spec alias module)))
          (t (modular-bind spec own module)))))

(defun modular-proof-of (name clauses)
  (cond ((endp clauses) nil)
        ((and (eq (caar clauses) :contract) (eq (cadar clauses) name)) (cddar clauses))
        (t (modular-proof-of name (cdr clauses)))))

; The theorem MODULE.INTERFACE.CONTRACT. A theorem of the module with the contract's name proves it.
(defun modular-export-contract (spec interface clauses module world)
  (mv-let (lemmas options)
    (split-at-first-keyword (modular-proof-of (access modular-spec spec :name) clauses))
    (let* ((module (modular-add-events lemmas module world))
           (name (modular-own-name spec clauses))
           (known (cdr (assoc-eq name (modular-get :scope))))
           (theorem (modular-own (access modular-spec spec :id) module))
           (term (modular-rename (access modular-spec spec :term) (modular-get :bindings) world))
           (flag (modular-flag term module))
           (options (if (and known (not options))
                        `(:hints (("Goal" :by ,known)))
                      (modular-rename-options options (modular-get :scope) world)))
           (proof (modular-explained
                   `(defthm ,theorem ,(modular-assuming flag term nil) :rule-classes nil ,@options)
                   "The module ~x0 does not meet the contract ~x1 of the interface ~x2."
                   (modular-get :name) (access modular-spec spec :name) interface)))
      (if known
          (modular-emit (modular-bind spec theorem module) proof)
        (modular-emit (modular-bind spec theorem (modular-declare name module))
                      proof
                      (modular-contract-rule spec (modular-own name module) flag theorem module
                                             world))))))

(defun modular-export-specs (specs interface clauses module world)
  (if (endp specs)
      module
    (modular-export-specs
     (cdr specs) interface clauses
     (case (access modular-spec (car specs) :kind)
       (sig (modular-export-function (car specs) interface clauses module))
       (con (modular-export-contract (car specs) interface clauses module world))
       (fun (let ((module (modular-introduce (car specs) clauses module)))
              (modular-define (list (modular-manifest (car specs) module world)) module))))
     world)))

(defun modular-export (interfaces clauses module world)
  (if (endp interfaces)
      module
    (modular-export (cdr interfaces) clauses
                    (modular-export-specs (modular-specs (car interfaces) world) (car interfaces)
                                          clauses
                                          (modular-push module :exports (list (car interfaces)))
                                          world)
                    world)))

;;; The whole

(defun modular-read-forms (forms module world)
  (if (endp forms)
      module
    (let ((form (car forms)))
      (modular-read-forms
       (cdr forms)
       (case (and (consp form) (true-listp form) (car form))
         (import (if (modular-get :exports)
                     (er hard 'module "In the module ~x0, ~x1 must come before the exports."
                         (modular-get :name) form)
                   (modular-import form module world)))
         (export (modular-export (modular-new-interfaces form module world) (cddr form) module
                                 world))
         (otherwise (modular-add-events (list form) module world)))
       world))))

(defun modular-module-event (name forms world)
  (let* ((module (modular-read-forms forms (make modular-module :name name) world))
         (kept (change modular-module module :scope nil :arities nil :dependents nil :events nil)))
    (if (modular-get :exports)
        `(encapsulate ()
           (logic)
           (set-verify-guards-eagerness 0)
           ,@(reverse (modular-get :events))
           ,(modular-register 'modular-modules name (list kept) 'module world))
      (er hard 'module "The module ~x0 exports nothing." name))))

(defmacro module (name &rest forms)
  (if (modular-namep name)
      `(make-event (modular-module-event ',name ',forms (w state)))
    (er hard 'module "~x0 cannot name a module." name)))
