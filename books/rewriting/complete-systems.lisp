; An executable decision procedure for any system of rules that a polynomial interpretation shows
; to terminate. (COMPLETE-P RULES WEIGHTS) is a test, so a particular system needs no proof but one
; evaluation. This is the critical pair theorem at the order LIGHTER-P.

(in-package "ACL2")

(include-book "knuth-bendix")
(include-book "weights")

(defun terminating-p (rules weights)
  (declare (xargs :guard t))
  (or (atom rules)
      (and (loses-weight-p (car rules) weights) (terminating-p (cdr rules) weights))))

(local (in-theory (disable term-weight apply-subst replace-at position-p)))

; Hints that prove a theorem as the instance of GENERIC. FUNCTIONS pair the generic functions that
; it mentions with their versions here, which take WEIGHTS as well.
(local (defmacro for-weights (generic &rest functions)
         `'(:by (:functional-instance
                 ,generic
                 (term< (lambda (x y) (lighter-p x y weights)))
                 (term-ordinal (lambda (x) (term-weight x nil weights)))
                 (oriented-p (lambda (rule) (loses-weight-p rule weights)))
                 (all-oriented-p (lambda (rules) (terminating-p rules weights)))
                 ,@functions)
            :do-not-induct t)))

(local (defthm next-rewrite-is-lighter
         (implies (and (next-rewrite x rules) (terminating-p rules weights))
                  (lighter-p (step-to (next-rewrite x rules)) x weights))
         :hints ((for-weights next-rewrite-decreases))))

; Weights justify the recursion, and are never computed.
(defun normal-form (x rules weights)
  (declare (xargs :guard (terminating-p rules weights) :measure (term-weight x nil weights)))
  (let ((step (and (mbt (terminating-p rules weights)) (next-rewrite x rules))))
    (if step (normal-form (step-to step) rules weights) x)))

(defun normalizing-proof (x rules weights)
  (declare (xargs :guard (terminating-p rules weights) :measure (term-weight x nil weights)))
  (let ((step (and (mbt (terminating-p rules weights)) (next-rewrite x rules))))
    (and step (cons step (normalizing-proof (step-to step) rules weights)))))

(defun valley-proof (x y rules weights)
  (declare (xargs :guard (terminating-p rules weights)))
  (append (normalizing-proof x rules weights) (reverse-steps (normalizing-proof y rules weights))))

(defun one-normal-form-p (x y rules weights)
  (declare (xargs :guard (terminating-p rules weights)))
  (equal (normal-form x rules weights) (normal-form y rules weights)))

(defun pairs-converge-p (pairs rules weights)
  (declare (xargs :guard (terminating-p rules weights)))
  (or (atom pairs)
      (and (one-normal-form-p (rule-left (car pairs)) (rule-right (car pairs)) rules weights)
           (pairs-converge-p (cdr pairs) rules weights))))

(defun complete-p (rules weights)
  (declare (xargs :guard t))
  (and (terminating-p rules weights) (pairs-converge-p (critical-pairs rules) rules weights)))

(local (defmacro for-normal-forms (generic)
         `(for-weights ,generic
                       (normalize-term (lambda (x rules) (normal-form x rules weights)))
                       (normalizing-steps (lambda (x rules) (normalizing-proof x rules weights)))
                       (valley-between (lambda (x y rules) (valley-proof x y rules weights)))
                       (all-converge-p (lambda (pairs rules)
                                         (pairs-converge-p pairs rules weights))))))

(local (defthm decision-for-weights
         (implies (and (terminating-p rules weights)
                       (pairs-converge-p (critical-pairs rules) rules weights))
                  (iff (provable-p x y rules)
                       (equal (normal-form x rules weights) (normal-form y rules weights))))
         :rule-classes nil
         :hints ((for-normal-forms normal-forms-decide-provability))))

(local (defthm valley-for-weights
         (implies (and (terminating-p rules weights)
                       (pairs-converge-p (critical-pairs rules) rules weights)
                       (proof-p x p y rules))
                  (and (proof-p x (valley-proof x y rules weights) y rules)
                       (valley-p (valley-proof x y rules weights))))
         :rule-classes nil
         :hints ((for-normal-forms every-proof-becomes-a-valley))))

(local (defthm church-rosser-for-weights
         (implies (terminating-p rules weights)
                  (iff (church-rosser-p rules)
                       (pairs-converge-p (critical-pairs rules) rules weights)))
         :rule-classes nil
         :hints ((for-normal-forms critical-pair-theorem))))

(defthm normal-form-admits-no-step
  (implies (terminating-p rules weights)
           (not (rewrites-p (normal-form x rules weights) y op rules)))
  :hints ((for-normal-forms normal-form-is-irreducible)))

(in-theory (disable normal-form normalizing-proof valley-proof))

(defthm complete-system-decides-provability
  (implies (complete-p rules weights)
           (iff (provable-p x y rules) (one-normal-form-p x y rules weights)))
  :rule-classes nil
  :hints (("Goal" :use decision-for-weights)))

(defthm complete-system-gives-proofs
  (implies (and (complete-p rules weights) (one-normal-form-p x y rules weights))
           (and (proof-p x (valley-proof x y rules weights) y rules)
                (valley-p (valley-proof x y rules weights))))
  :hints (("Goal" :use (decision-for-weights
                        (:instance valley-for-weights (p (provable-p-witness x y rules))))
           :in-theory (enable provable-p))))

(defthm complete-p-decides-church-rosser
  (implies (terminating-p rules weights)
           (iff (church-rosser-p rules) (complete-p rules weights)))
  :rule-classes nil
  :hints (("Goal" :use church-rosser-for-weights)))

(in-theory (disable complete-p one-normal-form-p))
