; The critical pair lemma: rules whose critical pairs are joinable are locally confluent, whether or
; not they terminate. Two steps from one term are parallel, and commute; or one lies below the
; other, inside the value of a variable or at a critical overlap.

(in-package "ACL2")

(include-book "critical-pairs")

(defun all-joinable-p (pairs rules)
  (or (atom pairs)
      (and (joinable-p (rule-left (car pairs)) (rule-right (car pairs)) rules)
           (all-joinable-p (cdr pairs) rules))))

;;; Arguments may be rewritten one after another.

(local (defun each-reaches-p (xs ys rules)
         (if (atom xs)
             (equal xs ys)
           (and (consp ys)
                (reaches-p (car xs) (car ys) rules)
                (each-reaches-p (cdr xs) (cdr ys) rules)))))

(local (defthm update-nth-after-prefix
         (equal (update-nth (len front) y (append front (cons x back)))
                (append front (cons y back)))))

(local (defthm argument-reaches
         (implies (reaches-p x y rules)
                  (reaches-p (cons f (append front (cons x back)))
                             (cons f (append front (cons y back)))
                             rules))
         :hints (("Goal" :do-not-induct t
                  :use (:instance reaches-p-in-context
                                  (position (list (len front)))
                                  (context (cons f (append front (cons x back)))))
                  :in-theory (disable reaches-p-in-context)))))

(local (defun shift-arguments (front xs ys)
         (if (atom xs) front (shift-arguments (append front (list (car ys))) (cdr xs) (cdr ys)))))

(local (defthm later-arguments-reach
         (implies (each-reaches-p xs ys rules)
                  (reaches-p (cons f (append front xs)) (cons f (append front ys)) rules))
         :rule-classes nil
         :hints (("Goal" :induct (shift-arguments front xs ys))
                 (and stable-under-simplificationp
                      '(:use (:instance reaches-p-is-transitive
                                        (x (cons f (append front (cons (car xs) (cdr xs)))))
                                        (y (cons f (append front (cons (car ys) (cdr xs)))))
                                        (z (cons f (append front ys))))
                        :in-theory (disable cons-car-cdr))))))

(local (defthm arguments-reach
         (implies (each-reaches-p xs ys rules)
                  (reaches-p (cons f xs) (cons f ys) rules))
         :hints (("Goal" :use (:instance later-arguments-reach (front nil))))))

;;; A step inside the value of the variable V, to W: repeat it at every other occurrence of V.

(local (defthm-terms
         (instance-reaches-updated-instance
          (implies (reaches-p (subst-value v s) w rules)
                   (reaches-p (apply-subst x s) (apply-subst x (cons (cons v w) s)) rules)))
         (instances-reach-updated-instances
          (implies (reaches-p (subst-value v s) w rules)
                   (each-reaches-p (apply-subst-list x s) (apply-subst-list x (cons (cons v w) s))
                                   rules)))))

(local (defun argument-induction (i xs ys)
         (if (zp i) (list xs ys) (argument-induction (- i 1) (cdr xs) (cdr ys)))))

(local (defthm each-reaches-p-of-update-nth
         (implies (and (each-reaches-p xs ys rules) (reaches-p x (nth i ys) rules)
                       (< (nfix i) (len xs)))
                  (each-reaches-p (update-nth i x xs) ys rules))
         :hints (("Goal" :induct (argument-induction i xs ys)))))

(local (defthm other-occurrences-catch-up
         (implies (and (position-p p x) (equal v (subterm-at p x)) (atom v)
                       (reaches-p (subst-value v s) w rules))
                  (reaches-p (replace-at p (apply-subst x s) w)
                             (apply-subst x (cons (cons v w) s))
                             rules))
         :hints (("Goal" :induct (position-p p x)))))

(local (in-theory (disable apply-subst position-p subterm-at replace-at)))

(local (defthm changed-variable-joins
         (implies (and (member-equal rule rules)
                       (position-p p (rule-left rule))
                       (atom (subterm-at p (rule-left rule)))
                       (reaches-p (subst-value (subterm-at p (rule-left rule)) s) w rules))
                  (joinable-p (apply-subst (rule-right rule) s)
                              (replace-at p (apply-subst (rule-left rule) s) w)
                              rules))
         :hints (("Goal" :do-not-induct t
                  :use ((:instance joinable-p-suff
                                   (x (apply-subst (rule-right rule) s))
                                   (y (replace-at p (apply-subst (rule-left rule) s) w))
                                   (z (apply-subst (rule-right rule)
                                                   (acons (subterm-at p (rule-left rule)) w s))))
                        (:instance reaches-p-is-transitive
                                   (x (replace-at p (apply-subst (rule-left rule) s) w))
                                   (y (apply-subst (rule-left rule)
                                                   (acons (subterm-at p (rule-left rule)) w s)))
                                   (z (apply-subst (rule-right rule)
                                                   (acons (subterm-at p (rule-left rule))
                                                          w s)))))))))

(local (defthm rule-applies-at-a-position
         (implies (and (member-equal rule rules) (position-p p x)
                       (equal (subterm-at p x) (apply-subst (rule-left rule) s)))
                  (reaches-p x (replace-at p x (apply-subst (rule-right rule) s)) rules))
         :hints (("Goal" :use (:instance reaches-p-in-one-step
                                         (y (replace-at p x (apply-subst (rule-right rule) s)))
                                         (op (make-operator rule p s)))
                  :in-theory (e/d (rewrites-p) (reaches-p-in-one-step))))))

; The claim for a step by INNER at P, in a term to which OUTER applies at the top.
(local (defmacro nested-steps-join (p &rest hypotheses)
         `(implies (and (member-equal outer rules) (member-equal inner rules)
                        ,@hypotheses
                        (position-p ,p (apply-subst (rule-left outer) s))
                        (equal (subterm-at ,p (apply-subst (rule-left outer) s))
                               (apply-subst (rule-left inner) s-inner)))
                   (joinable-p (apply-subst (rule-right outer) s)
                               (replace-at ,p (apply-subst (rule-left outer) s)
                                           (apply-subst (rule-right inner) s-inner))
                               rules))))

(local (defthm instance-of-variable
         (implies (atom v) (equal (apply-subst v s) (subst-value v s)))
         :rule-classes ((:rewrite :backchain-limit-lst 0))
         :hints (("Goal" :in-theory (enable apply-subst)))))

(local (defthm variable-overlap-joins
         (nested-steps-join (append p q)
                            (position-p p (rule-left outer))
                            (atom (subterm-at p (rule-left outer))))
         :rule-classes nil))

;;; A critical overlap

(local (defthm member-of-all-joinable
         (implies (and (all-joinable-p pairs rules) (member-equal pair pairs))
                  (joinable-p (rule-left pair) (rule-right pair) rules))))

(local (defthm critical-overlap-joins
         (nested-steps-join p
                            (all-joinable-p (critical-pairs rules) rules)
                            (true-listp p)
                            (position-p p (rule-left outer))
                            (consp (subterm-at p (rule-left outer))))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                  :use ((:instance overlaps-are-instances-of-critical-pairs
                                   (position p) (s-outer s))
                        (:instance joinable-p-of-instance
                                   (x (rule-left (critical-pair outer p inner)))
                                   (y (rule-right (critical-pair outer p inner)))
                                   (s (joint-subst (rule-vars inner) (rule-vars outer) s s-inner))))
                  :in-theory (disable joinable-p-of-instance)))))

(local (defthm any-overlap-joins
         (nested-steps-join p (all-joinable-p (critical-pairs rules) rules) (true-listp p))
         :hints (("Goal" :do-not-induct t
                  :use (critical-overlap-joins
                        (:instance position-of-instance (x (rule-left outer)))
                        (:instance variable-overlap-joins
                                   (p (position-within p (rule-left outer)))
                                   (q (position-beyond p (rule-left outer)))))
                  :in-theory (union-theories '(append-of-position-within-and-beyond
                                               position-p-of-position-within atom)
                                             (theory 'minimal-theory))))))

;;; Two steps anywhere

(local (defthm step-below-a-step-joins
         (implies (and (all-joinable-p (critical-pairs rules) rules)
                       (rewrites-p top x op-x rules) (rewrites-p top y op-y rules)
                       (equal (operator-position op-y) (append (operator-position op-x) q))
                       (true-listp q))
                  (joinable-p x y rules))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t :in-theory (enable rewrites-p)))))

(local (defthm parallel-steps-join
         (implies (and (rewrites-p top x op-x rules) (rewrites-p top y op-y rules)
                       (parallel-p (operator-position op-x) (operator-position op-y)))
                  (joinable-p x y rules))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                  :use ((:instance joinable-p-suff (z (apply-operator op-y x)))
                        (:instance reaches-p-in-one-step (y (apply-operator op-y x)) (op op-y))
                        (:instance reaches-p-in-one-step
                                   (x y) (y (apply-operator op-x y)) (op op-x)))
                  :in-theory (e/d (rewrites-p)
                                  (reaches-p-in-one-step rule-applies-at-a-position))))))

(local (defthm true-listp-of-position-suffix
         (implies (true-listp q) (true-listp (position-suffix p q)))))

(defthm critical-pair-lemma
  (implies (and (all-joinable-p (critical-pairs rules) rules)
                (rewrites-p top x op-x rules)
                (rewrites-p top y op-y rules))
           (joinable-p x y rules))
  :hints (("Goal" :do-not-induct t
           :use (parallel-steps-join
                 (:instance step-below-a-step-joins
                            (q (position-suffix (operator-position op-x) (operator-position op-y))))
                 (:instance step-below-a-step-joins
                            (x y) (y x) (op-x op-y) (op-y op-x)
                            (q (position-suffix (operator-position op-y) (operator-position op-x))))
                 (:instance joinable-p-is-symmetric (x y) (y x)))
           :in-theory (enable parallel-p-iff-no-prefix))))
