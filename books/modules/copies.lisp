; Copies of abstract functions and theorems for concrete ones, by functional instantiation. Nothing
; is proved a second time: each copy cites its original, in a theory that holds no other rule.
(in-package "ACL2")

(include-book "renaming")

; Every constraint has this form. So it is a legal rewrite rule whatever it claims, and an
; instance of it is recognised whole.
(defun modular-given (assumption claim)
  (implies assumption claim))

(deftheory modular-theory
  (union-theories '((modular-given) (o-p)) (theory 'minimal-theory)))

(in-theory (disable modular-given))

(program)

;;; Assumptions. A flag is a constrained function whose call (FLAG T) implies some claims. NIL is
;;; a witness for it, so the claims need no model until an instance makes the flag true. The
;;; argument keeps the prover from dropping the call as irrelevant.

(defconst *modular-true* '(lambda (x) 't))

; Forward chaining is triggered by the first hypothesis, so there the flag goes last.
(defun modular-assuming (flag term classes)
  (let ((test `(,flag 't)))
    (cond ((not flag) term)
          ((not (and (consp term) (eq (car term) 'implies) (equal (len term) 3)))
           `(implies ,test ,term))
          ((modular-mentions '(:forward-chaining) classes)
           `(implies (if ,(cadr term) ,test 'nil) ,(caddr term)))
          (t `(implies (if ,test ,(cadr term) 'nil) ,(caddr term))))))

(defun modular-classes-assuming (flag classes)
  (cond ((atom classes) classes)
        ((and (eq (car classes) :corollary) (consp (cdr classes)))
         (list* :corollary (modular-assuming flag (cadr classes) :forward-chaining) (cddr classes)))
        (t (cons (modular-classes-assuming flag (car classes))
                 (modular-classes-assuming flag (cdr classes))))))

(defun modular-citing (lemmas enabled)
  `(("Goal" :use ,lemmas
            :do-not-induct t
            :in-theory (union-theories ',enabled (theory 'modular-theory)))))

(defun modular-constraint (name flag term hints)
  `(defthm ,name (modular-given ,(if flag `(,flag 't) t) ,term) :rule-classes nil :hints ,hints))

; What discharges the constraint that claims TERM, in an instance.
(defun modular-discharge (name flag term hints)
  `(defthmd ,name (modular-given ,(if flag `(,flag 't) t) ,term) :hints ,hints))

; A theorem with the first of these that its form allows: CLASSES, a rewrite rule, no rule.
(defun modular-rule (name term classes hints)
  `(make-event '(:or (defthm ,name ,term :rule-classes ,classes :hints ,hints)
                     (defthm ,name ,term :hints ,hints)
                     (defthm ,name ,term :rule-classes nil :hints ,hints))))

;;; Termination

(mutual-recursion
 ; The calls of FNS in TERM, each as (call . tests). Tests that call FNS are left out, since no
 ; theorem can speak of a function before its definition.
 (defun modular-calls (term fns tests)
   (cond ((or (atom term) (quotep term)) nil)
         ((consp (car term))
          (union-equal
           (modular-calls-in (cdr term) fns tests)
           (modular-calls (fsubcor-var (cadar term) (cdr term) (caddar term)) fns tests)))
         ((and (eq (car term) 'if) (not (modular-mentions fns (cadr term))))
          (append (modular-calls (caddr term) fns (cons (cadr term) tests))
                  (modular-calls (cadddr term) fns (cons `(not ,(cadr term)) tests))))
         (t (append (and (member-eq (car term) fns) (list (cons term (reverse tests))))
                    (modular-calls-in (cdr term) fns tests)))))
 (defun modular-calls-in (terms fns tests)
   (and terms
        (union-equal (modular-calls (car terms) fns tests)
                     (modular-calls-in (cdr terms) fns tests)))))

(defun modular-nestedp (calls fns)
  (modular-mentions fns (strip-cdrs (strip-cars calls))))

; TERMS with a variable for each of the CALLS, which may stand within one another.
(defun modular-generalize (terms calls)
  (if (endp calls)
      terms
    (modular-generalize
     (cdr (subst-expr (packn (list "NESTED-CALL-" (len calls))) (caar calls) (cons 'list terms)))
     (cdr calls))))

; MEASURES has (fn formals measure) for each function of the recursion.
(defun modular-descents (calls measure measures)
  (and calls
       (let* ((callee (assoc-eq (caaar calls) measures))
              (nested (modular-calls-in (cdaar calls) (strip-cars measures) nil))
              (actuals (modular-generalize (cdaar calls) nested))
              (smaller (fsubcor-var (cadr callee) actuals (caddr callee))))
         (cons `(implies ,(conjoin (cdar calls)) (o< ,smaller ,measure))
               (modular-descents (cdr calls) measure measures)))))

(defun modular-clique (fn world)
  (or (recursivep fn t world) (list fn)))

(defun modular-measure (fn world)
  (access justification (getpropc fn 'justification nil world) :measure))

(defun modular-measures (fns world)
  (and fns
       (cons (list (car fns) (formals (car fns) world) (modular-measure (car fns) world))
             (modular-measures (cdr fns) world))))

(defun modular-termination-claims (fns measures world)
  (and fns
       (let ((measure (modular-measure (car fns) world))
             (body (remove-guard-holders (body (car fns) nil world) world)))
         (append (list `(o-p ,measure))
                 (modular-descents (modular-calls body (strip-cars measures) nil)
                                   measure measures)
                 (modular-termination-claims (cdr fns) measures world)))))

(defun modular-termination-name (fn world)
  (modular-name (car (modular-clique fn world)) "/TERMINATION"))

; States why FN ends without mentioning FN, as its copies need. HINTS are those of its definition.
(defun modular-termination (fn hints world)
  (let* ((fns (recursivep fn t world))
         (theorem `(defthm ,(modular-termination-name fn world)
                     ,(conjoin (modular-termination-claims fns (modular-measures fns world) world))
                     :rule-classes nil)))
    (if fns
        `(:or (,@theorem :hints ,(modular-citing `((:termination-theorem ,fn)) nil))
              (,@theorem :hints ,hints))
      '(value-triple nil))))

;;; Copies. Each is made by MAKE-EVENT, so it sees the copies before it.

; The part of RENAMING whose new functions exist, as a functional substitution.
(defun modular-substitution (renaming world)
  (cond ((endp renaming) nil)
        ((and (function-symbolp (caar renaming) world)
              (or (consp (cdar renaming)) (function-symbolp (cdar renaming) world)))
         (cons (list (caar renaming) (cdar renaming)) (modular-substitution (cdr renaming) world)))
        (t (modular-substitution (cdr renaming) world))))

(defun modular-instance (theorem renaming world)
  `(:functional-instance ,theorem ,@(modular-substitution renaming world)))

; Of a body or a measure that counts only where a flag holds, the part proper. Otherwise NIL.
(defun modular-unflagged (term renaming)
  (case-match term
    (('if (flag ''t) inner &) (and (consp (modular-lookup flag renaming)) inner))
    (& nil)))

(defun modular-copy-term (term renaming world)
  (modular-rename (or (modular-unflagged term renaming) term) renaming world))

(defun modular-definitions (fns rulers hints renaming world)
  (and fns
       (let* ((fn (car fns))
              (recursion
               (and (recursivep fn t world)
                    `(:measure ,(modular-copy-term (modular-measure fn world) renaming world)
                      :well-founded-relation o<
                      :ruler-extenders ,rulers
                      :hints ,hints))))
         (cons `(defun ,(modular-lookup fn renaming) ,(formals fn world)
                  (declare (xargs :guard ,(modular-rename (guard fn nil world) renaming world)
                                  :verify-guards nil
                                  ,@recursion))
                  ,(modular-copy-term (body fn nil world) renaming world))
               (modular-definitions (cdr fns) rulers nil renaming world)))))

(defun modular-together (definitions)
  (if (cdr definitions) `(mutual-recursion ,@definitions) (car definitions)))

(defun modular-copy-theorem (theorem name term classes renaming world)
  (modular-rule name term classes
                `(("Goal" :by ,(modular-instance theorem renaming world)
                          :do-not-induct t
                          :in-theory (theory 'modular-theory)))))

; Defines the copy of FN and of the functions that are mutually recursive with it. No hint can name
; a nested call of the copy, so there the termination theorem is applied as a rule.
(defun modular-copy-function (fn renaming world)
  (let* ((fns (modular-clique fn world))
         (theorem (modular-termination-name fn world))
         (rule (modular-termination-name (modular-lookup fn renaming) world))
         (claim (modular-rename (getpropc theorem 'theorem nil world) renaming world))
         (used (modular-citing (list (modular-instance theorem renaming world)) nil))
         (applied (modular-citing nil (list rule))))
    `(:or ,(modular-together (modular-definitions fns :basic used renaming world))
          ,@(and claim
                 `(,(modular-together (modular-definitions fns :all used renaming world))
                   (encapsulate ()
                     (local ,(modular-copy-theorem theorem rule claim :rewrite renaming world))
                     ,(modular-together (modular-definitions fns :all applied renaming world))))))))
