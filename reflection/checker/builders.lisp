; Builders for the five propositional rules of PROOFP. Each takes the formulas that its rule speaks
; of, and then the proofs of its premises.
(in-package "CHECKER")

(include-book "levels")

(local (defthm proofp-list-of-cons
         (implies (and (proves x a th) (proofp-list xs th)) (proofp-list (cons x xs) th))
         :hints (("Goal" :in-theory (enable proves proofp proofp-list)))))

(local (defthm proofp-list-of-nil
         (proofp-list nil th)
         :hints (("Goal" :in-theory (enable proofp-list)))))

(local (defthm conclusion-of-a-proof
         (implies (proves x a th) (equal (conclusion x) a))
         :hints (("Goal" :in-theory (enable proves)))))

(local (defthm proves-of-appeal
         (implies (and (equal (infer rule a (conclusions xs) nil th) a)
                       (formulap a (arities th))
                       (proofp-list xs th))
                  (proves (appeal rule a xs nil) a th))
         :hints (("Goal" :in-theory (enable proves proofp proofp-list proofp-step-okp)))))

(local (in-theory (enable infer contraction-rule associativity-rule cut-rule)))

(defbuilder propositional-schema (a)
  :infer (por (pnot a) a)
  :by (appeal 'propositional-schema (por (pnot a) a) nil nil))

(defbuilder contraction (a)
  :from ((x (por a a)))
  :infer a
  :by (appeal 'contraction a (list x) nil))

(defbuilder expansion (b a)
  :from ((x a))
  :infer (por b a)
  :by (appeal 'expansion (por b a) (list x) nil))

(defbuilder associativity (a b c)
  :from ((x (por a (por b c))))
  :infer (por (por a b) c)
  :by (appeal 'associativity (por (por a b) c) (list x) nil))

(defbuilder cut (a b c)
  :from ((x (por a b)) (y (por (pnot a) c)))
  :infer (por b c)
  :by (appeal 'cut (por b c) (list x y) nil))
