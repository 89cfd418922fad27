; Deciding which equations follow from some axioms, by a complete system that is equivalent to them.
;
;   (defword-problem NAME :rules RULES :weights WEIGHTS [:axioms AXIOMS :chains CHAINS])
;
; defines (NAME-NORMAL-FORM X) and (NAME-EQUAL-P X Y), and proves NAME-EQUAL-P-DECIDES: the test
; holds exactly when X = Y is provable from AXIOMS, which are the RULES by default. CHAINS derive
; the rules that are not axioms. An error names the rule, critical pair, step or axiom at fault.

(in-package "ACL2")

(include-book "complete-systems")
(include-book "derivations")

(defun decides-axioms-p (axioms chains rules weights)
  (declare (xargs :guard (and (true-listp axioms) (true-list-listp chains) (true-listp rules))
                  :guard-hints (("Goal" :in-theory (enable complete-p)))))
  (and (complete-p rules weights)
       (pairs-converge-p axioms rules weights)
       (subsetp-equal rules (true-list-fix (derived-equations chains axioms)))))

(local (defthm converging-pairs-are-provable
         (implies (and (pairs-converge-p pairs rules weights) (complete-p rules weights))
                  (all-provable-p pairs rules))
         :hints (("Goal" :induct (len pairs))
                 (and stable-under-simplificationp
                      '(:use (:instance complete-system-decides-provability
                                        (x (rule-left (car pairs)))
                                        (y (rule-right (car pairs)))))))))

(defthm equivalent-system-decides-axioms
  (implies (decides-axioms-p axioms chains rules weights)
           (iff (provable-p x y axioms) (one-normal-form-p x y rules weights)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use (complete-system-decides-provability
                 provable-rules-prove-nothing-new
                 (:instance provable-rules-prove-nothing-new (rules axioms) (axioms rules))
                 (:instance all-provable-p-of-subset
                            (some rules) (rules axioms)
                            (equations (derived-equations chains axioms))))
           :in-theory (disable all-provable-p-of-subset))))

(program)

;;; Why a system fails the test. Each function raises an error at the first fault, or returns NIL.

(defun check-equations (equations keyword)
  (cond ((null equations) nil)
        ((atom equations) (er hard 'defword-problem "~x0 must be a list." keyword))
        ((not (and (true-listp (car equations)) (equal (len (car equations)) 2)))
         (er hard 'defword-problem "~x0 in ~x1 is not of the form (LEFT RIGHT)."
             (car equations) keyword))
        (t (check-equations (cdr equations) keyword))))

(mutual-recursion
 (defun surplus-p (e parameters)
   (if (atom e)
       (or (natp e) (member-eq e parameters))
     (and (member-eq (car e) '(+ *)) (surpluses-p (cdr e) parameters))))
 (defun surpluses-p (es parameters)
   (if (atom es)
       (null es)
     (and (surplus-p (car es) parameters) (surpluses-p (cdr es) parameters)))))

(defun check-weights (weights)
  (case-match weights
    (nil nil)
    ((((symbol . parameters) surplus) . more)
     (if (and (symbol-listp parameters) (surplus-p surplus parameters))
         (check-weights more)
       (er hard 'defword-problem
           "The surplus of ~x0 must be made of its parameters, naturals, + and *, unlike ~x1."
           symbol surplus)))
    (& (er hard 'defword-problem
           ":WEIGHTS must be a list of entries ((SYMBOL PARAMETER...) SURPLUS), unlike ~x0."
           weights))))

(defun check-termination (rules weights)
  (cond ((endp rules) nil)
        ((loses-weight-p (car rules) weights) (check-termination (cdr rules) weights))
        (t (er hard 'defword-problem "The weights do not show ~x0 to be heavier than ~x1."
               (rule-left (car rules)) (rule-right (car rules))))))

(defun check-convergence (kind pairs rules weights)
  (and pairs
       (let ((left (normal-form (rule-left (car pairs)) rules weights))
             (right (normal-form (rule-right (car pairs)) rules weights)))
         (if (equal left right)
             (check-convergence kind (cdr pairs) rules weights)
           (er hard 'defword-problem "The ~s0 ~x1 has the different normal forms ~x2 and ~x3."
               kind (car pairs) left right)))))

(defun check-chain (terms equations)
  (cond ((endp (cdr terms)) nil)
        ((follows-p (car terms) (cadr terms) equations) (check-chain (cdr terms) equations))
        (t (er hard 'defword-problem "No axiom or earlier chain takes ~x0 to ~x1 in one step."
               (car terms) (cadr terms)))))

(defun check-derivation (chains equations rules)
  (cond ((not (true-list-listp chains))
         (er hard 'defword-problem ":CHAINS must be a list of lists of terms."))
        (chains (or (check-chain (car chains) equations)
                    (check-derivation (cdr chains)
                                      (derived-equations (list (car chains)) equations)
                                      rules)))
        ((subsetp-equal rules equations) nil)
        (t (er hard 'defword-problem "The rule ~x0 is no axiom, and no chain has its sides as ends."
               (car (set-difference-equal rules equations))))))

(defun check-word-problem (axioms chains rules weights)
  (or (check-equations rules :rules)
      (check-equations axioms :axioms)
      (check-weights weights)
      (check-termination rules weights)
      (check-convergence "critical pair" (critical-pairs rules) rules weights)
      (check-convergence "axiom" axioms rules weights)
      (check-derivation chains axioms rules)))

(defmacro defword-problem (name &key (rules 'nil rules-p) weights (axioms 'nil axioms-p) chains)
  (if (not (and name (symbolp name) (not (keywordp name)) rules-p))
      (er hard 'defword-problem "A name and :RULES are needed.")
    (let ((axioms (if axioms-p axioms rules))
          (normal-form (packn-pos (list name "-NORMAL-FORM") name))
          (equal-p (packn-pos (list name "-EQUAL-P") name))
          (theory '(union-theories (executable-counterpart-theory :here) (theory 'minimal-theory))))
      `(encapsulate ()
         (logic)
         (local (make-event (or (check-word-problem ,axioms ,chains ,rules ,weights)
                                '(value-triple :complete))))
         (defun ,normal-form (x)
           (declare (xargs :guard t))
           (normal-form x ,rules ,weights))
         (defun ,equal-p (x y)
           (declare (xargs :guard t))
           (equal (,normal-form x) (,normal-form y)))
         (defthm ,(packn-pos (list equal-p "-DECIDES") name)
           (iff (provable-p x y ,axioms) (,equal-p x y))
           :hints (("Goal" :use (:instance equivalent-system-decides-axioms
                                           (axioms ,axioms) (chains ,chains)
                                           (rules ,rules) (weights ,weights))
                    :in-theory (union-theories '(,normal-form ,equal-p one-normal-form-p)
                                               ,theory))))
         (in-theory (disable ,normal-form ,equal-p))))))
