; The critical pair theorem of Knuth and Bendix, for any reduction order. Rules that decrease in the
; order are Church-Rosser exactly when both sides of each critical pair have one normal form. Then
; every proof has a valley with the same ends, and normal forms decide what is provable.

(in-package "ACL2")

(include-book "local-confluence")
(include-book "redexes")
(local (include-book "../reductions/normal-forms"))

; A reduction order TERM<, which need not be transitive. As it is seldom executable, ORIENTED-P is
; any sufficient test that a rule decreases in it.
(encapsulate (((term< * *) => *) ((term-ordinal *) => *) ((oriented-p *) => *))
  (local (defun term< (x y) (declare (ignore x y)) nil))
  (local (defun term-ordinal (x) (declare (ignore x)) 0))
  (local (defun oriented-p (rule) (declare (ignore rule)) nil))

  (defthm term<-is-well-founded
    (and (o-p (term-ordinal x))
         (implies (term< x y) (o< (term-ordinal x) (term-ordinal y))))
    :rule-classes (:well-founded-relation :rewrite))

  (defthm term<-is-closed-under-instance
    (implies (term< x y) (term< (apply-subst x s) (apply-subst y s))))

  (defthm term<-is-closed-under-context
    (implies (and (term< x y) (position-p position context))
             (term< (replace-at position context x) (replace-at position context y))))

  (defthm oriented-rule-decreases
    (implies (oriented-p rule) (term< (rule-right rule) (rule-left rule)))))

(defun all-oriented-p (rules)
  (or (atom rules) (and (oriented-p (car rules)) (all-oriented-p (cdr rules)))))

(local (defthm member-of-all-oriented
         (implies (and (member-equal rule rules) (all-oriented-p rules)) (oriented-p rule))))

(defthm rewriting-decreases
  (implies (and (rewrites-p x y op rules) (all-oriented-p rules))
           (term< y x))
  :hints (("Goal" :do-not-induct t
           :use (:instance term<-is-closed-under-context
                           (x (apply-subst (rule-right (operator-rule op)) (operator-subst op)))
                           (y (subterm-at (operator-position op) x))
                           (position (operator-position op))
                           (context x))
           :in-theory (e/d (rewrites-p) (term<-is-closed-under-context)))
          (and stable-under-simplificationp
               '(:use (:instance replace-at-by-subterm-at (p (operator-position op)))))))

(defthm next-rewrite-decreases
  (implies (and (next-rewrite x rules) (all-oriented-p rules))
           (term< (step-to (next-rewrite x rules)) x))
  :hints (("Goal" :use next-rewrite-rewrites :in-theory (disable next-rewrite-rewrites))))

;;; Normal forms

(defun normalize-term (x rules)
  (declare (xargs :measure x :well-founded-relation term<))
  (let ((step (and (all-oriented-p rules) (next-rewrite x rules))))
    (if step (normalize-term (step-to step) rules) x)))

(defun normalizing-steps (x rules)
  (declare (xargs :measure x :well-founded-relation term<))
  (let ((step (and (all-oriented-p rules) (next-rewrite x rules))))
    (and step (cons step (normalizing-steps (step-to step) rules)))))

(defun valley-between (x y rules)
  (append (normalizing-steps x rules) (reverse-steps (normalizing-steps y rules))))

; Both sides of each pair have one normal form.
(defun all-converge-p (pairs rules)
  (or (atom pairs)
      (and (equal (normalize-term (rule-left (car pairs)) rules)
                  (normalize-term (rule-right (car pairs)) rules))
           (all-converge-p (cdr pairs) rules))))

(defthm normalizing-steps-reach-the-normal-form
  (and (proof-p x (normalizing-steps x rules) (normalize-term x rules) rules)
       (descent-p (normalizing-steps x rules))))

(local (defthm no-rewrite-from-normal-form
         (implies (all-oriented-p rules) (not (next-rewrite (normalize-term x rules) rules)))))

(defthm normal-form-is-irreducible
  (implies (all-oriented-p rules) (not (rewrites-p (normalize-term x rules) y op rules)))
  :hints (("Goal" :use (:instance next-rewrite-misses-nothing (x (normalize-term x rules))))))

(local (in-theory (disable normalize-term normalizing-steps)))

(local (defthm normal-form-is-reached
         (reaches-p x (normalize-term x rules) rules)
         :hints (("Goal" :use (:instance reaches-p-suff (y (normalize-term x rules))
                                         (p (normalizing-steps x rules)))))))

(local (defthm one-normal-form-joins
         (implies (equal (normalize-term x rules) (normalize-term y rules))
                  (joinable-p x y rules))
         :hints (("Goal" :use ((:instance joinable-p-suff (z (normalize-term x rules)))
                               normal-form-is-reached
                               (:instance normal-form-is-reached (x y)))
                  :in-theory (disable normal-form-is-reached)))))

(local (defthm one-normal-form-gives-a-valley
         (implies (equal (normalize-term x rules) (normalize-term y rules))
                  (and (proof-p x (valley-between x y rules) y rules)
                       (valley-p (valley-between x y rules))))
         :hints (("Goal" :use (normalizing-steps-reach-the-normal-form
                               (:instance normalizing-steps-reach-the-normal-form (x y)))
                  :in-theory (disable normalizing-steps-reach-the-normal-form)))))

(local (defthm converging-pairs-are-joinable
         (implies (all-converge-p pairs rules) (all-joinable-p pairs rules))))

;;; Newman's lemma applies. An instance must meet its constraints for any RULES, so rules that are
;;; not complete stand for none.

(local (defun if-complete (rules)
         (and (all-oriented-p rules) (all-converge-p (critical-pairs rules) rules) rules)))

(local (defthm if-complete-is-complete
         (and (all-oriented-p (if-complete rules))
              (all-joinable-p (critical-pairs (if-complete rules)) (if-complete rules)))))

(local (defthm proofs-keep-the-normal-form
         (implies (proof-p x p y (if-complete rules))
                  (equal (normalize-term x (if-complete rules))
                         (normalize-term y (if-complete rules))))
         :rule-classes nil
         :hints (("Goal"
                  :by (:functional-instance
                       convertible-elements-have-one-reduced-form
                       (reduces-p (lambda (x y op) (rewrites-p x y op (if-complete rules))))
                       (conversion-p (lambda (x p y) (proof-p x p y (if-complete rules))))
                       (height term-ordinal)
                       (join-peak (lambda (top x y op-x op-y)
                                    (joining-valley x y (if-complete rules))))
                       (next-step (lambda (x) (next-rewrite x (if-complete rules))))
                       (reduced-form (lambda (x) (normalize-term x (if-complete rules)))))
                  :in-theory (disable if-complete o< o-p)
                  :do-not-induct t)
                 (and stable-under-simplificationp
                      '(:expand (normalize-term x (if-complete rules)))))))

(defthm normal-forms-decide-provability
  (implies (and (all-oriented-p rules) (all-converge-p (critical-pairs rules) rules))
           (iff (provable-p x y rules)
                (equal (normalize-term x rules) (normalize-term y rules))))
  :rule-classes nil
  :hints (("Goal" :use ((:instance proofs-keep-the-normal-form (p (provable-p-witness x y rules)))
                        (:instance provable-p-suff (p (valley-between x y rules))))
           :in-theory (e/d (provable-p) (valley-between)))))

(defthm every-proof-becomes-a-valley
  (implies (and (all-oriented-p rules) (all-converge-p (critical-pairs rules) rules)
                (proof-p x p y rules))
           (and (proof-p x (valley-between x y rules) y rules)
                (valley-p (valley-between x y rules))))
  :hints (("Goal" :use proofs-keep-the-normal-form :in-theory (disable valley-between))))

;;; The converse

(local (defthm normal-form-reaches-only-itself
         (implies (and (reaches-p (normalize-term x rules) z rules) (all-oriented-p rules))
                  (equal (normalize-term x rules) z))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable reaches-p) :do-not-induct t
                  :expand ((:free (p) (proof-p (normalize-term x rules) p z rules))
                           (descent-p (reaches-p-witness (normalize-term x rules) z rules)))))))

(local (defthm normal-forms-of-provable-terms-are-provable
         (implies (provable-p x y rules)
                  (provable-p (normalize-term x rules) (normalize-term y rules) rules))
         :hints (("Goal" :use ((:instance provable-p-is-symmetric (y (normalize-term x rules)))
                               (:instance provable-p-is-transitive (z (normalize-term y rules)))
                               (:instance provable-p-is-transitive
                                          (x (normalize-term x rules)) (y x)
                                          (z (normalize-term y rules))))))))

(local (defthm church-rosser-gives-one-normal-form
         (implies (and (church-rosser-p rules) (all-oriented-p rules) (provable-p x y rules))
                  (equal (equal (normalize-term x rules) (normalize-term y rules)) t))
         :hints (("Goal"
                  :use ((:instance church-rosser-p-necc
                                   (x (normalize-term x rules)) (y (normalize-term y rules)))
                        (:instance normal-form-reaches-only-itself
                                   (z (joinable-p-witness (normalize-term x rules)
                                                          (normalize-term y rules) rules)))
                        (:instance normal-form-reaches-only-itself
                                   (x y)
                                   (z (joinable-p-witness (normalize-term x rules)
                                                          (normalize-term y rules) rules))))
                  :in-theory (e/d (joinable-p) (one-normal-form-joins))))))

(local (defthm church-rosser-makes-provable-pairs-converge
         (implies (and (church-rosser-p rules) (all-oriented-p rules) (all-provable-p pairs rules))
                  (all-converge-p pairs rules))))

(defthm critical-pair-theorem
  (implies (all-oriented-p rules)
           (iff (church-rosser-p rules)
                (all-converge-p (critical-pairs rules) rules)))
  :rule-classes nil
  :hints (("Goal" :cases ((church-rosser-p rules)) :do-not-induct t)
          (and stable-under-simplificationp
               '(:expand (church-rosser-p rules)
                 :use (:instance normal-forms-decide-provability
                                 (x (mv-nth 0 (church-rosser-p-witness rules)))
                                 (y (mv-nth 1 (church-rosser-p-witness rules))))))))
