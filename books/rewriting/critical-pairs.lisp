; The critical pairs of a list of rules, computed. Where the left side of a rule, renamed apart,
; unifies with a subterm of another's (or its own) that is no variable, the most general such term
; rewrites in two ways, and the two results are a critical pair. Both are provably equal, and every
; overlap of two rules is an instance of one.

(in-package "ACL2")

(include-book "relations")
(include-book "../terms/renaming")
(include-book "../unification/unify")
(local (include-book "../lists/membership"))

(defun rule-vars (rule)
  (declare (xargs :guard t))
  (append (term-vars (rule-left rule)) (term-vars (rule-right rule))))

(defun renaming-apart (inner outer)
  (declare (xargs :guard t))
  (renaming (rule-vars inner) (rule-vars outer)))

(defun overlap-p (outer position inner)
  (declare (xargs :guard t))
  (let ((subterm (subterm-at position (rule-left outer))))
    (and (position-p position (rule-left outer))
         (consp subterm)
         (unifiable-p subterm (apply-subst (rule-left inner) (renaming-apart inner outer))))))

(defun overlap-unifier (outer position inner)
  (declare (xargs :guard t))
  (mgu (subterm-at position (rule-left outer))
       (apply-subst (rule-left inner) (renaming-apart inner outer))))

(defun critical-pair (outer position inner)
  (declare (xargs :guard t))
  (let ((s (overlap-unifier outer position inner)))
    (list (apply-subst (rule-right outer) s)
          (apply-subst (replace-at position (rule-left outer)
                                   (apply-subst (rule-right inner) (renaming-apart inner outer)))
                       s))))

(local (defthm subterm-has-no-other-variables
         (implies (position-p position x)
                  (subsetp-equal (term-vars (subterm-at position x)) (term-vars x)))
         :hints (("Goal" :in-theory (e/d (subsetp-by-membership) (term-vars))))))

(local (in-theory (disable term-vars term-vars-of-application apply-subst apply-subst-of-application
                           subterm-at position-p replace-at)))

(defthm overlaps-are-instances-of-critical-pairs
  (implies (and (position-p position (rule-left outer))
                (consp (subterm-at position (rule-left outer)))
                (equal (apply-subst (subterm-at position (rule-left outer)) s-outer)
                       (apply-subst (rule-left inner) s-inner)))
           (let ((pair (critical-pair outer position inner))
                 (s (joint-subst (rule-vars inner) (rule-vars outer) s-outer s-inner)))
             (and (overlap-p outer position inner)
                  (equal (apply-subst (rule-left pair) s) (apply-subst (rule-right outer) s-outer))
                  (equal (apply-subst (rule-right pair) s)
                         (replace-at position (apply-subst (rule-left outer) s-outer)
                                     (apply-subst (rule-right inner) s-inner))))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use (:instance unification-is-complete
                           (x (subterm-at position (rule-left outer)))
                           (y (apply-subst (rule-left inner) (renaming-apart inner outer)))
                           (s (joint-subst (rule-vars inner) (rule-vars outer) s-outer s-inner))))))

(local (defthm both-rewrites-are-provably-equal
         (implies (and (member-equal outer rules) (member-equal inner rules)
                       (position-p position (rule-left outer))
                       (equal (apply-subst (subterm-at position (rule-left outer)) s)
                              (apply-subst (rule-left inner) s-inner)))
                  (provable-p (apply-subst (rule-right outer) s)
                              (replace-at position (apply-subst (rule-left outer) s)
                                          (apply-subst (rule-right inner) s-inner))
                              rules))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                  :use (:instance
                        provable-p-suff
                        (x (apply-subst (rule-right outer) s))
                        (y (replace-at position (apply-subst (rule-left outer) s)
                                       (apply-subst (rule-right inner) s-inner)))
                        (p (list (make-step (apply-subst (rule-right outer) s)
                                            (apply-subst (rule-left outer) s)
                                            nil (make-operator outer nil s))
                                 (make-step (apply-subst (rule-left outer) s)
                                            (replace-at position (apply-subst (rule-left outer) s)
                                                        (apply-subst (rule-right inner) s-inner))
                                            t (make-operator inner position s-inner)))))
                  :in-theory (enable rewrites-p subterm-at position-p replace-at)))))

(defthm critical-pair-is-provable
  (implies (and (member-equal outer rules) (member-equal inner rules)
                (overlap-p outer position inner))
           (provable-p (rule-left (critical-pair outer position inner))
                       (rule-right (critical-pair outer position inner))
                       rules))
  :hints (("Goal" :do-not-induct t
           :use (:instance both-rewrites-are-provably-equal
                           (s (overlap-unifier outer position inner))
                           (s-inner (compose-subst (renaming-apart inner outer)
                                                   (overlap-unifier outer position inner))))
           :in-theory (disable renaming-apart))))

(in-theory (disable overlap-p critical-pair rule-vars))

(defun critical-pairs-at (outer positions inner)
  (declare (xargs :guard t))
  (cond ((atom positions) nil)
        ((overlap-p outer (car positions) inner)
         (cons (critical-pair outer (car positions) inner)
               (critical-pairs-at outer (cdr positions) inner)))
        (t (critical-pairs-at outer (cdr positions) inner))))

(defun critical-pairs-within (outer inners)
  (declare (xargs :guard t))
  (and (consp inners)
       (append (critical-pairs-at outer (positions (rule-left outer)) (car inners))
               (critical-pairs-within outer (cdr inners)))))

(defun critical-pairs-between (outers inners)
  (declare (xargs :guard t))
  (and (consp outers)
       (append (critical-pairs-within (car outers) inners)
               (critical-pairs-between (cdr outers) inners))))

(defun critical-pairs (rules)
  (declare (xargs :guard t))
  (critical-pairs-between rules rules))

(local (in-theory (disable positions)))

(local (defthm member-of-critical-pairs-at
         (implies (and (overlap-p outer position inner) (member-equal position positions))
                  (member-equal (critical-pair outer position inner)
                                (critical-pairs-at outer positions inner)))))

(local (defthm overlap-has-a-position
         (implies (overlap-p outer position inner) (position-p position (rule-left outer)))
         :rule-classes :forward-chaining
         :hints (("Goal" :in-theory (enable overlap-p)))))

(local (defthm member-of-critical-pairs-within
         (implies (and (overlap-p outer position inner) (true-listp position)
                       (member-equal inner inners))
                  (member-equal (critical-pair outer position inner)
                                (critical-pairs-within outer inners)))
         :hints (("Goal" :induct (len inners)))))

(local (defthm member-of-critical-pairs-between
         (implies (and (overlap-p outer position inner) (true-listp position)
                       (member-equal outer outers) (member-equal inner inners))
                  (member-equal (critical-pair outer position inner)
                                (critical-pairs-between outers inners)))
         :hints (("Goal" :induct (len outers)))))

(defthm critical-pairs-misses-no-overlap
  (implies (and (overlap-p outer position inner) (true-listp position)
                (member-equal outer rules) (member-equal inner rules))
           (member-equal (critical-pair outer position inner) (critical-pairs rules))))

(local (defthm all-provable-p-of-critical-pairs-at
         (implies (and (member-equal outer rules) (member-equal inner rules))
                  (all-provable-p (critical-pairs-at outer positions inner) rules))
         :hints (("Goal" :induct (len positions)))))

(local (defthm all-provable-p-of-critical-pairs-within
         (implies (and (member-equal outer rules) (subsetp-equal inners rules))
                  (all-provable-p (critical-pairs-within outer inners) rules))
         :hints (("Goal" :induct (len inners)))))

(local (defthm all-provable-p-of-critical-pairs-between
         (implies (and (subsetp-equal outers rules) (subsetp-equal inners rules))
                  (all-provable-p (critical-pairs-between outers inners) rules))
         :hints (("Goal" :induct (len outers)))))

(defthm critical-pairs-are-provable
  (all-provable-p (critical-pairs rules) rules))

(in-theory (disable critical-pairs))
