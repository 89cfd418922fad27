; Equational proofs and their checker. A rule or axiom is a list (LEFT RIGHT) of two terms, an
; operator (RULE POSITION SUBSTITUTION) says how to use one, and a proof is a list of steps, each of
; which applies an operator forwards or backwards. Proofs can be joined, reversed, instantiated and
; put in a context.

(in-package "ACL2")

(include-book "../reductions/steps")
(include-book "../terms/positions")

(defun rule-left (rule) (declare (xargs :guard t)) (field-at 0 rule))
(defun rule-right (rule) (declare (xargs :guard t)) (field-at 1 rule))

(defthm sides-of-rule
  (and (equal (rule-left (list left right)) left)
       (equal (rule-right (list left right)) right)))

(defun make-operator (rule position subst)
  (declare (xargs :guard t))
  (list rule position subst))

(defun operator-rule (op) (declare (xargs :guard t)) (field-at 0 op))
(defun operator-position (op) (declare (xargs :guard t)) (true-list-fix (field-at 1 op)))
(defun operator-subst (op) (declare (xargs :guard t)) (field-at 2 op))

(defthm fields-of-make-operator
  (let ((op (make-operator rule position subst)))
    (and (equal (operator-rule op) rule)
         (equal (operator-position op) (true-list-fix position))
         (equal (operator-subst op) subst))))

(in-theory (disable rule-left rule-right
                    make-operator operator-rule operator-position operator-subst))

(defthm positions-may-end-in-any-atom
  (and (equal (position-p (true-list-fix p) x) (position-p p x))
       (equal (subterm-at (true-list-fix p) x) (subterm-at p x))
       (equal (replace-at (true-list-fix p) x new) (replace-at p x new))))

(defun operator-applies-p (op x rules)
  (declare (xargs :guard (true-listp rules)))
  (and (member-equal (operator-rule op) rules)
       (position-p (operator-position op) x)
       (equal (subterm-at (operator-position op) x)
              (apply-subst (rule-left (operator-rule op)) (operator-subst op)))))

(defun apply-operator (op x)
  (declare (xargs :guard t))
  (replace-at (operator-position op) x
              (apply-subst (rule-right (operator-rule op)) (operator-subst op))))

; X rewrites to Y in one step, by OP.
(defun rewrites-p (x y op rules)
  (declare (xargs :guard (true-listp rules)))
  (and (operator-applies-p op x rules) (equal y (apply-operator op x))))

; The checker: P proves X = Y from RULES.
(defun proof-p (x p y rules)
  (declare (xargs :guard (true-listp rules)))
  (if (atom p)
      (equal x y)
    (let ((next (step-to (car p))) (op (step-operator (car p))))
      (and (equal (step-from (car p)) x)
           (if (step-forward-p (car p)) (rewrites-p x next op rules) (rewrites-p next x op rules))
           (proof-p next (cdr p) y rules)))))

;;; Instances and contexts

(defun instantiate-operator (op s)
  (declare (xargs :guard t))
  (make-operator (operator-rule op) (operator-position op) (compose-subst (operator-subst op) s)))

(defun embed-operator (position op)
  (declare (xargs :guard t))
  (make-operator (operator-rule op)
                 (append (true-list-fix position) (operator-position op))
                 (operator-subst op)))

(defthm rewriting-is-closed-under-instance
  (implies (rewrites-p x y op rules)
           (rewrites-p (apply-subst x s) (apply-subst y s) (instantiate-operator op s) rules)))

(defthm rewriting-is-closed-under-context
  (implies (and (rewrites-p x y op rules) (position-p position context))
           (rewrites-p (replace-at position context x) (replace-at position context y)
                       (embed-operator position op) rules)))

(in-theory (disable rewrites-p instantiate-operator embed-operator))

(defun instantiate-proof (p s)
  (declare (xargs :guard t))
  (and (consp p)
       (cons (make-step (apply-subst (step-from (car p)) s)
                        (apply-subst (step-to (car p)) s)
                        (step-forward-p (car p))
                        (instantiate-operator (step-operator (car p)) s))
             (instantiate-proof (cdr p) s))))

(defun embed-proof (position context p)
  (declare (xargs :guard t))
  (and (consp p)
       (cons (make-step (replace-at position context (step-from (car p)))
                        (replace-at position context (step-to (car p)))
                        (step-forward-p (car p))
                        (embed-operator position (step-operator (car p))))
             (embed-proof position context (cdr p)))))

(defthm proofs-compose
  (implies (and (proof-p x p y rules) (proof-p y q z rules))
           (proof-p x (append p q) z rules)))

(defthm proofs-reverse
  (implies (proof-p x p y rules)
           (proof-p y (reverse-steps p) x rules)))

(defthm proofs-are-closed-under-instance
  (implies (proof-p x p y rules)
           (proof-p (apply-subst x s) (instantiate-proof p s) (apply-subst y s) rules))
  :hints (("Goal" :induct (proof-p x p y rules))))

(defthm proofs-are-closed-under-context
  (implies (and (proof-p x p y rules) (position-p position context))
           (proof-p (replace-at position context x)
                    (embed-proof position context p)
                    (replace-at position context y)
                    rules))
  :hints (("Goal" :induct (proof-p x p y rules))))

(defthm descent-p-of-instantiate-proof
  (equal (descent-p (instantiate-proof p s)) (descent-p p)))

(defthm descent-p-of-embed-proof
  (equal (descent-p (embed-proof position context p)) (descent-p p)))
