; Unification by the rules of Martelli and Montanari, on terms as lists.
; (UNIFIABLE-P X Y) holds just when X and Y have a common instance, and (MGU X Y) is then an
; idempotent most general unifier, with no variable that is not in X or Y.

(in-package "ACL2")

(include-book "equations")

(local (in-theory (disable cons-car-cdr)))

(defun count-vars (eqs)
  (declare (xargs :guard (alistp eqs)))
  (len (remove-duplicates-equal (equations-vars eqs))))

(local (defthm no-more-vars
         (implies (subsetp-equal (equations-vars new) (equations-vars old))
                  (<= (count-vars new) (count-vars old)))
         :rule-classes nil
         :hints (("Goal" :use ((:instance pigeonhole
                                          (x (remove-duplicates-equal (equations-vars new)))
                                          (y (remove-duplicates-equal (equations-vars old))))
                               (:instance subsetp-by-membership
                                          (x (remove-duplicates-equal (equations-vars new)))
                                          (y (remove-duplicates-equal (equations-vars old)))))))))

(local (defthm fewer-vars
         (implies (and (subsetp-equal (equations-vars new) (equations-vars old))
                       (member-equal v (equations-vars old))
                       (not (member-equal v (equations-vars new))))
                  (< (count-vars new) (count-vars old)))
         :rule-classes nil
         :hints (("Goal" :use ((:instance pigeonhole
                                          (x (cons v (remove-duplicates-equal (equations-vars new))))
                                          (y (remove-duplicates-equal (equations-vars old))))
                               (:instance subsetp-by-membership
                                          (x (remove-duplicates-equal (equations-vars new)))
                                          (y (remove-duplicates-equal (equations-vars old)))))))))

(in-theory (disable count-vars))

(local (defthm deleting-adds-no-variable
         (<= (count-vars (cdr eqs)) (count-vars eqs))
         :rule-classes :linear
         :hints (("Goal" :use (:instance no-more-vars (new (cdr eqs)) (old eqs))))))

(local (defthm decomposing-adds-no-variable
         (implies (and (consp (caar eqs))
                       (consp (cdar eqs))
                       (same-arity-p (cdaar eqs) (cddar eqs)))
                  (<= (count-vars (pair-arguments (cdaar eqs) (cddar eqs) (cdr eqs)))
                      (count-vars eqs)))
         :rule-classes :linear
         :hints (("Goal" :in-theory (enable subsetp-by-membership)
                  :use (:instance no-more-vars
                                  (new (pair-arguments (cdaar eqs) (cddar eqs) (cdr eqs)))
                                  (old eqs))))))

(local (defthm eliminating-removes-a-variable
         (implies (and (consp eqs)
                       (atom v)
                       (not (member-equal v (term-vars x)))
                       (or (and (equal v (caar eqs)) (equal x (cdar eqs)))
                           (and (equal v (cdar eqs)) (equal x (caar eqs)))))
                  (< (count-vars (equations-instance (cdr eqs) (list (cons v x))))
                     (count-vars eqs)))
         :rule-classes :linear
         :hints (("Goal" :in-theory (enable subsetp-by-membership)
                  :use (:instance fewer-vars
                                  (new (equations-instance (cdr eqs) (list (cons v x))))
                                  (old eqs))))))

; A most general solution of EQS, or :FAIL. Each rule removes a variable, or else adds none and
; makes the equations smaller.
(defun solve-equations (eqs)
  (declare (xargs :guard (alistp eqs)
                  :measure (make-ord 1 (+ 1 (count-vars eqs)) (equations-size eqs))))
  (if (atom eqs)
      nil
    (let ((x (caar eqs))
          (y (cdar eqs)))
      (cond ((equal x y) (solve-equations (cdr eqs))) ; Delete
            ((or (atom x) (atom y))
             (let ((v (if (atom x) x y)) ; Orient
                   (value (if (atom x) y x)))
               (if (occurs-in-p v value)
                   :fail ; Check
                 (let* ((binding (list (cons v value))) ; Eliminate
                        (s (solve-equations (equations-instance (cdr eqs) binding))))
                   (if (eq s :fail) :fail (compose-subst binding s))))))
            ((and (equal (car x) (car y)) (same-arity-p (cdr x) (cdr y)))
             (solve-equations (pair-arguments (cdr x) (cdr y) (cdr eqs)))) ; Decompose
            (t :fail))))) ; Clash

(local (defthm binding-is-not-failure
         (not (equal (compose-subst (list (cons v x)) s) :fail))))

(local (defthm solved-binding-keeps-solutions
         (implies (equal (subst-value v s) (apply-subst x s))
                  (equal (solves-p (compose-subst (list (cons v x)) s) eqs)
                         (solves-p s eqs)))
         :hints (("Goal" :in-theory (disable compose-subst)))))

(local (in-theory (disable compose-subst)))

(defthm solve-equations-is-sound
  (implies (not (equal (solve-equations eqs) :fail))
           (solves-p (solve-equations eqs) eqs)))

(defthm solve-equations-is-complete
  (implies (solves-p s eqs)
           (not (equal (solve-equations eqs) :fail))))

(local (defthm elimination-keeps-solvability
         (implies (and (solves-p s eqs) (equal (subst-value v s) (apply-subst x s)))
                  (not (equal (solve-equations (equations-instance eqs (list (cons v x))))
                              :fail)))
         :hints (("Goal" :use (:instance solve-equations-is-complete
                                         (eqs (equations-instance eqs (list (cons v x)))))))))

(local (defun solving-induction (eqs z)
         (declare (xargs :measure (make-ord 1 (+ 1 (count-vars eqs)) (equations-size eqs))))
         (let* ((x (caar eqs))
                (y (cdar eqs))
                (v (if (atom x) x y))
                (value (if (atom x) y x))
                (binding (list (cons v value))))
           (cond ((atom eqs) z)
                 ((equal x y) (solving-induction (cdr eqs) z))
                 ((or (atom x) (atom y))
                  (or (member-equal v (term-vars value))
                      (solving-induction (equations-instance (cdr eqs) binding)
                                         (apply-subst z binding))))
                 ((same-arity-p (cdr x) (cdr y))
                  (solving-induction (pair-arguments (cdr x) (cdr y) (cdr eqs)) z))
                 (t z)))))

(defthm solve-equations-is-most-general
  (implies (solves-p s eqs)
           (equal (apply-subst (apply-subst z (solve-equations eqs)) s)
                  (apply-subst z s)))
  :hints (("Goal" :induct (solving-induction eqs z))))

(defthm solve-equations-adds-no-variable
  (implies (and (not (equal (solve-equations eqs) :fail))
                (not (member-equal w (term-vars z)))
                (not (member-equal w (equations-vars eqs))))
           (not (member-equal w (term-vars (apply-subst z (solve-equations eqs))))))
  :hints (("Goal" :induct (solving-induction eqs z))))

(in-theory (disable solve-equations))

;;; Two terms

(defun unifiable-p (x y)
  (declare (xargs :guard t))
  (not (eq (solve-equations (list (cons x y))) :fail)))

; The empty substitution if there is no unifier.
(defun mgu (x y)
  (declare (xargs :guard t))
  (let ((s (solve-equations (list (cons x y)))))
    (if (eq s :fail) nil s)))

(defthm mgu-unifies
  (implies (unifiable-p x y)
           (equal (apply-subst x (mgu x y)) (apply-subst y (mgu x y))))
  :hints (("Goal" :use (:instance solve-equations-is-sound (eqs (list (cons x y))))
           :in-theory (disable solve-equations-is-sound))))

(defthm unification-is-complete
  (implies (equal (apply-subst x s) (apply-subst y s))
           (unifiable-p x y))
  :hints (("Goal" :use (:instance solve-equations-is-complete (eqs (list (cons x y)))))))

; Every unifier is the most general one followed by something, namely by itself.
(defthm mgu-is-most-general
  (implies (equal (apply-subst x s) (apply-subst y s))
           (equal (apply-subst (apply-subst z (mgu x y)) s)
                  (apply-subst z s))))

(defthm mgu-adds-no-variable
  (implies (and (not (member-equal v (term-vars x)))
                (not (member-equal v (term-vars y)))
                (not (member-equal v (term-vars z))))
           (not (member-equal v (term-vars (apply-subst z (mgu x y)))))))

(defthm mgu-of-failure
  (implies (not (unifiable-p x y))
           (equal (mgu x y) nil)))

(in-theory (disable unifiable-p mgu))

(defthm mgu-is-idempotent
  (equal (apply-subst (apply-subst z (mgu x y)) (mgu x y))
         (apply-subst z (mgu x y)))
  :hints (("Goal" :cases ((unifiable-p x y)))))
