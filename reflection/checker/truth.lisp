; What a formula means. EV is any evaluator that is right about the functions of *BASE-CALLS*, so a
; theorem about it holds of every signature, by functional instantiation.
(in-package "CHECKER")

(include-book "proofp")

(make-event `(defevaluator ev ev-list ,*base-calls* :namedp t))

(defund holds (a env)
  (cond ((por-p a) (or (holds (lhs a) env) (holds (rhs a) env)))
        ((pnot-p a) (not (holds (lhs a) env)))
        (t (equal (ev (lhs a) env) (ev (rhs a) env)))))

(defthm holds-of-connectives
  (and (equal (holds (por a b) env) (or (holds a env) (holds b env)))
       (equal (holds (pnot a) env) (not (holds a env)))
       (equal (holds (pequal x y) env) (equal (ev x env) (ev y env)))
       (holds nil env))
  :hints (("Goal" :expand ((holds (por a b) env) (holds (pnot a) env)
                           (holds (pequal x y) env) (holds nil env)))))

(defchoose counterexample (env) (a)
  (not (holds a env)))

; True in every environment.
(defund valid (a)
  (holds a (counterexample a)))

(defthm valid-holds
  (implies (valid a) (holds a env))
  :hints (("Goal" :use counterexample :in-theory (enable valid))))

(defun all-hold (as env)
  (or (atom as) (and (holds (car as) env) (all-hold (cdr as) env))))

(defun all-valid (as)
  (or (atom as) (and (valid (car as)) (all-valid (cdr as)))))

(defthm all-valid-hold
  (implies (all-valid as) (all-hold as env)))

;;; A call depends only on the values of its arguments.

(defund call-value (fn vals)
  (ev (cons fn (kwote-lst vals)) nil))

(defthmd ev-of-call
  (implies (and (consp x) (not (equal (car x) 'quote)))
           (equal (ev x env) (call-value (car x) (ev-list (cdr x) env))))
  :hints (("Goal" :use (:instance ev-of-fncall-args (acl2::x x) (acl2::a env))
           :in-theory '(call-value))))

;;; Substituting in a formula is changing the environment.

(defun extend (sigma env)
  (if (consp sigma)
      (acons (caar sigma) (ev (cdar sigma) env) (extend (cdr sigma) env))
    env))

(local (defthm assoc-of-extend
         (implies v
                  (equal (cdr (assoc-equal v (extend sigma env)))
                         (if (assoc-equal v sigma)
                             (ev (cdr (assoc-equal v sigma)) env)
                           (cdr (assoc-equal v env)))))))

(local (in-theory (e/d (ev-of-call ev-of-nonsymbol-atom) (ev-of-lambda))))

(local (defthm ev-list-of-subst-terms
         (equal (ev-list (subst-terms xs sigma) env) (ev-list xs (extend sigma env)))
         :hints (("Goal" :induct (subst-terms xs sigma))
                 (and stable-under-simplificationp '(:cases ((symbolp (car xs))))))))

(defthm ev-of-subst-term
  (equal (ev (subst-term x sigma) env) (ev x (extend sigma env)))
  :hints (("Goal" :in-theory (e/d (subst-term) (subst-terms ev-list-of-subst-terms))
           :use (:instance ev-list-of-subst-terms (xs (list x)))
           :cases ((consp (subst-terms (list x) sigma))))))

(defthm holds-of-subst-formula
  (equal (holds (subst-formula a sigma) env) (holds a (extend sigma env)))
  :hints (("Goal" :induct (subst-formula a sigma)
           :in-theory (enable (:induction subst-formula))
           :expand ((subst-formula a sigma) (holds a (extend sigma env))))))

(local (defthm assoc-of-a-formal
         (implies (member-equal v vars)
                  (equal (assoc-equal v (extend (pairlis$ vars args) env))
                         (assoc-equal v (pairlis$ vars (ev-list args env)))))
         :hints (("Goal" :induct (pairlis$ vars args)))))

(local (defthm ev-list-of-closed-terms
         (implies (closedp xs vars)
                  (equal (ev-list xs (extend (pairlis$ vars args) env))
                         (ev-list xs (pairlis$ vars (ev-list args env)))))
         :hints (("Goal" :induct (closedp xs vars))
                 (and stable-under-simplificationp '(:cases ((symbolp (car xs))))))))

(defthm ev-of-a-closed-term
  (implies (closedp (list x) vars)
           (equal (ev x (extend (pairlis$ vars args) env))
                  (ev x (pairlis$ vars (ev-list args env)))))
  :hints (("Goal" :in-theory (disable closedp ev-list-of-closed-terms)
           :use (:instance ev-list-of-closed-terms (xs (list x))))))
