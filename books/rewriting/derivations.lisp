; Deriving rules from axioms, as on paper. A chain is a list of terms in which each follows from the
; one before by one use, in either direction, of an axiom or of the equation that an earlier chain
; proves between its ends. Rules derived so prove nothing that the axioms do not.

(in-package "ACL2")

(include-book "relations")
(include-book "../terms/matching")
(local (include-book "../lists/membership"))

; X = Y is an instance of one of EQUATIONS.
(defun instance-of-some-p (x y equations)
  (declare (xargs :guard t))
  (and (consp equations)
       (or (matches-p (list '= (rule-left (car equations)) (rule-right (car equations)))
                      (list '= x y))
           (instance-of-some-p x y (cdr equations)))))

(defun follows-at-p (positions x y equations)
  (declare (xargs :guard t))
  (and (consp positions)
       (let* ((p (car positions)) (old (subterm-at p x)) (new (subterm-at p y)))
         (or (and (position-p p x)
                  (equal (replace-at p x new) y)
                  (or (instance-of-some-p old new equations)
                      (instance-of-some-p new old equations)))
             (follows-at-p (cdr positions) x y equations)))))

(defun follows-p (x y equations)
  (declare (xargs :guard t))
  (follows-at-p (positions x) x y equations))

; The last term up to which X and then TERMS make a chain.
(defun end-of-chain (x terms equations)
  (declare (xargs :guard t))
  (if (and (consp terms) (follows-p x (car terms) equations))
      (end-of-chain (car terms) (cdr terms) equations)
    x))

; EQUATIONS, and what each of CHAINS proves in turn.
(defun derived-equations (chains equations)
  (declare (xargs :guard (true-list-listp chains)))
  (if (atom chains)
      equations
    (derived-equations (cdr chains)
                       (cons (list (caar chains)
                                   (end-of-chain (caar chains) (cdar chains) equations))
                             equations))))

(local (in-theory (disable positions position-p subterm-at replace-at)))

(defthm member-of-all-provable
  (implies (and (all-provable-p equations rules) (member-equal equation equations))
           (provable-p (rule-left equation) (rule-right equation) rules)))

(defthm all-provable-p-of-subset
  (implies (and (all-provable-p equations rules) (subsetp-equal some equations))
           (all-provable-p some rules)))

(local (defthm some-axioms-are-provable
         (implies (subsetp-equal some axioms) (all-provable-p some axioms))))

(local (defthm matched-equation-is-provable
         (implies (and (matches-p (list '= left right) (list '= x y))
                       (provable-p left right axioms))
                  (provable-p x y axioms))
         :hints (("Goal" :use (:instance provable-p-of-instance
                                         (x left) (y right) (rules axioms)
                                         (s (matcher (list '= left right) (list '= x y))))
                  :in-theory (e/d (matches-p) (matcher provable-p-of-instance))))))

(local (defthm instance-of-some-is-provable
         (implies (and (instance-of-some-p x y equations) (all-provable-p equations axioms))
                  (and (provable-p x y axioms) (provable-p y x axioms)))
         :hints (("Goal" :induct (len equations))
                 (and stable-under-simplificationp
                      '(:use (:instance provable-p-is-symmetric (rules axioms)))))))

(local (defthm replacement-is-provable
         (implies (and (position-p p x) (provable-p (subterm-at p x) new axioms)
                       (equal (replace-at p x new) y))
                  (provable-p x y axioms))
         :rule-classes nil
         :hints (("Goal" :use (:instance provable-p-in-context
                                         (position p) (context x) (x (subterm-at p x)) (y new)
                                         (rules axioms))))))

(local (defthm what-follows-is-provable
         (implies (and (follows-at-p positions x y equations) (all-provable-p equations axioms))
                  (provable-p x y axioms))
         :hints (("Goal" :induct (len positions))
                 (and stable-under-simplificationp
                      '(:use (:instance replacement-is-provable
                                        (p (car positions))
                                        (new (subterm-at (car positions) y))))))))

(local (defthm chain-is-provable
         (implies (all-provable-p equations axioms)
                  (provable-p x (end-of-chain x terms equations) axioms))
         :hints (("Goal" :induct (end-of-chain x terms equations))
                 (and stable-under-simplificationp
                      '(:use (:instance provable-p-is-transitive
                                        (y (car terms)) (rules axioms)
                                        (z (end-of-chain (car terms) (cdr terms) equations))))))))

(local (defthm derivation-keeps-provability
         (implies (all-provable-p equations axioms)
                  (all-provable-p (derived-equations chains equations) axioms))))

(defthm derived-equations-are-provable
  (all-provable-p (derived-equations chains axioms) axioms))

(local (defthm step-by-provable-rule
         (implies (and (rewrites-p x y op rules) (all-provable-p rules axioms))
                  (and (provable-p x y axioms) (provable-p y x axioms)))
         :hints (("Goal" :do-not-induct t
                  :use ((:instance replacement-is-provable
                                   (p (operator-position op))
                                   (new (apply-subst (rule-right (operator-rule op))
                                                     (operator-subst op))))
                        (:instance provable-p-is-symmetric (rules axioms)))
                  :in-theory (e/d (rewrites-p) (apply-subst))))))

(local (defthm proof-by-provable-rules
         (implies (and (proof-p x p y rules) (all-provable-p rules axioms))
                  (provable-p x y axioms))
         :rule-classes nil
         :hints (("Goal" :induct (proof-p x p y rules))
                 (and stable-under-simplificationp
                      '(:use (:instance provable-p-is-transitive
                                        (x (step-from (car p))) (y (step-to (car p))) (z y)
                                        (rules axioms)))))))

(defthm provable-rules-prove-nothing-new
  (implies (and (provable-p x y rules) (all-provable-p rules axioms))
           (provable-p x y axioms))
  :rule-classes nil
  :hints (("Goal" :use (:instance proof-by-provable-rules (p (provable-p-witness x y rules)))
           :expand (provable-p x y rules))))
