; The rule of induction is sound. From an environment that falsifies the conclusion, the premises
; lead to another that does and has a smaller measure, which cannot go on for ever.
(in-package "CHECKER")

(include-book "truth")

(local (defun some-holds (as env)
         (and (consp as) (or (holds (car as) env) (some-holds (cdr as) env)))))

(local (defthm holds-of-disjunction
         (equal (holds (disjunction a bs) env) (or (holds a env) (some-holds bs env)))))

(local (defthm all-hold-of-append
         (equal (all-hold (append as bs) env) (and (all-hold as env) (all-hold bs env)))))

(local (in-theory (disable o< o-p extend valid-holds all-valid-hold)))

; The environment of the first induction hypothesis that is false.
(local (defun failed-hypothesis (a sigmas env)
         (cond ((atom sigmas) nil)
               ((holds a (extend (car sigmas) env)) (failed-hypothesis a (cdr sigmas) env))
               (t (extend (car sigmas) env)))))

; That, in the first case whose test holds.
(local (defun next-env (a qs cases env)
         (cond ((atom qs) nil)
               ((holds (car qs) env) (failed-hypothesis a (car cases) env))
               (t (next-env a (cdr qs) (cdr cases) env)))))

(local (defthm failed-hypothesis-is-false
         (implies (some-holds (denied-instances a sigmas) env)
                  (not (holds a (failed-hypothesis a sigmas env))))))

(local (defthm failed-hypothesis-is-smaller
         (implies (and (all-hold (case-descents m q sigmas) env)
                       (holds q env)
                       (some-holds (denied-instances a sigmas) env))
                  (o< (ev m (failed-hypothesis a sigmas env)) (ev m env)))
         :hints (("Goal" :induct (failed-hypothesis a sigmas env)))))

(local (defthm next-env-is-false-and-smaller
         (implies (and (not (holds a env))
                       (some-holds qs env)
                       (all-hold (induction-steps a qs cases) env)
                       (all-hold (descents m qs cases) env))
                  (and (not (holds a (next-env a qs cases env)))
                       (o< (ev m (next-env a qs cases env)) (ev m env))))
         :rule-classes nil
         :hints (("Goal" :induct (next-env a qs cases env)))))

(local (defthm what-the-premises-give
         (implies (all-valid (induction-premises a m qs cases))
                  (and (o-p (ev m env))
                       (implies (not (holds a env))
                                (and (not (holds a (next-env a qs cases env)))
                                     (o< (ev m (next-env a qs cases env)) (ev m env))))))
         :hints (("Goal" :in-theory (e/d (induction-premises) (all-valid))
                  :use (next-env-is-false-and-smaller
                        (:instance all-valid-hold (as (induction-premises a m qs cases))))))))

(local (defun descend (a m qs cases env)
         (declare (xargs :measure (if (o-p (ev m env)) (ev m env) 0)))
         (let ((next (next-env a qs cases env)))
           (if (and (o-p (ev m env)) (o-p (ev m next)) (o< (ev m next) (ev m env)))
               (descend a m qs cases next)
             env))))

(defthm induction-is-sound
  (implies (all-valid (induction-premises a m qs cases)) (holds a env))
  :rule-classes nil
  :hints (("Goal" :induct (descend a m qs cases env))))
