; PROOFP is faithful: what it accepts from valid axioms and theorems holds in every environment.
(in-package "CHECKER")

(include-book "induction")

;;; A lemma for each rule. One that does not apply gives NIL, which holds.

(local (defthm contraction-is-sound
         (implies (holds p env) (holds (contraction-rule p) env))
         :hints (("Goal" :in-theory (enable contraction-rule) :expand ((holds p env))))))

(local (defthm associativity-is-sound
         (implies (holds p env) (holds (associativity-rule p) env))
         :hints (("Goal" :in-theory (enable associativity-rule)
                  :expand ((holds p env) (holds (rhs p) env))))))

(local (defthm cut-is-sound
         (implies (and (holds p env) (holds q env)) (holds (cut-rule p q) env))
         :hints (("Goal" :in-theory (enable cut-rule)
                  :expand ((holds p env) (holds q env) (holds (lhs q) env))))))

(local (defthm holds-of-unless-different
         (implies (equal (len xs) (len ys))
                  (equal (holds (unless-different xs ys a) env)
                         (or (not (equal (ev-list xs env) (ev-list ys env))) (holds a env))))
         :hints (("Goal" :induct (unless-different xs ys a) :expand ((len ys))))))

(local (defthm functional-equality-is-sound
         (holds (functional-equality-rule x y) env)
         :hints (("Goal" :in-theory (enable functional-equality-rule ev-of-call)))))

(local (defthm beta-reduction-is-sound
         (holds (beta-reduction-rule x) env)
         :hints (("Goal" :in-theory (e/d (beta-reduction-rule lambdap) (closedp))))))

(local (defthm ev-of-a-constant-argument
         (implies (constantsp xs)
                  (and (equal (ev (car xs) env) (cadr (car xs))) (constantsp (cdr xs))))))

(local (defthm base-apply-is-right
         (let ((value (base-apply (car x)
                                  (ev (cadr x) env) (ev (caddr x) env) (ev (cadddr x) env))))
           (implies value (equal (ev value env) (ev x env))))
         :rule-classes nil
         :hints (("Goal" :in-theory (e/d (base-apply) (o-p o< ev-of-a-constant-argument))))))

(local (defthm base-eval-is-sound
         (holds (base-eval-rule x) env)
         :hints (("Goal" :in-theory (e/d (base-eval-rule) (constantsp)) :use base-apply-is-right))))

(local (defthm induction-rule-is-sound
         (implies (all-valid premises) (holds (induction-rule a premises extras arities) env))
         :hints (("Goal" :in-theory (enable induction-rule)
                  :use (:instance induction-is-sound
                                  (m (car extras)) (qs (cadr extras)) (cases (caddr extras)))))))

(local (defthm a-member-is-valid
         (implies (and (member-equal a as) (all-valid as)) (valid a))))

(defund valid-theory (th)
  (and (all-valid (axioms th)) (all-valid (theorems th))))

(local (defthm infer-is-sound
         (implies (and (valid-theory th) (all-valid premises))
                  (holds (infer rule a premises extras th) env))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable infer valid-theory)))))

(local (defthm a-step-is-sound
         (implies (and (proofp-step-okp rule a premises extras th)
                       (valid-theory th)
                       (all-valid premises))
                  (valid a))
         :hints (("Goal" :in-theory '(proofp-step-okp valid)
                  :use (:instance infer-is-sound (env (counterexample a)))))))

(local (defthm proofp-list-is-faithful
         (implies (and (proofp-list xs th) (valid-theory th)) (all-valid (conclusions xs)))
         :rule-classes nil
         :hints (("Goal" :induct (proofp-list xs th) :in-theory (enable proofp-list)))))

(defthm proofp-is-faithful
  (implies (and (proofp x th) (valid-theory th)) (holds (conclusion x) env))
  :hints (("Goal" :in-theory (enable proofp)
           :use (:instance proofp-list-is-faithful (xs (list x))))))

(defthm provablep-is-faithful
  (implies (and (provablep a th) (valid-theory th)) (holds a env))
  :hints (("Goal" :in-theory '(provablep proves)
           :use (:instance proofp-is-faithful (x (some-proof a th))))))
