; A tautology checker by Boolean polynomials, sound and complete, after Medina-Bulo, Palomo-Lozano
; and Alonso-Jimenez, "A Certified Polynomial-Based Decision Procedure for Propositional Logic".
; With + for exclusive or and * for and, (IF A B C) is A*B + A*C + C, and a formula is a tautology
; exactly when its normal form is 1.
;
;   :hints (("Goal" :clause-processor polynomial-tautology-cp))
;
; A polynomial is kept factored by its least leaf: NIL is 0, T is 1, and (V P . Q) is V*P + Q, where
; P is not 0 and V comes before every leaf of P and Q. XOR-POLY-MONOMIALS multiplies that out.
(in-package "ACL2")

(include-book "propositions")
(begin-term-proofs)

(defun leaf< (u v)
  (and (lexorder u v) (not (equal u v))))

(defun xor-poly-after (v p)
  (or (atom p) (leaf< v (car p))))

(defun xor-polyp (p)
  (if (atom p)
      (booleanp p)
    (and (cadr p)
         (xor-polyp (cadr p))
         (xor-polyp (cddr p))
         (xor-poly-after (car p) (cadr p))
         (xor-poly-after (car p) (cddr p)))))

(defun xor-poly-value (p trues)
  (cond ((atom p) (if p t nil))
        ((member-equal (car p) trues)
         (xor (xor-poly-value (cadr p) trues) (xor-poly-value (cddr p) trues)))
        (t (xor-poly-value (cddr p) trues))))

(defun cons-onto-each (x lists)
  (if (atom lists) nil (cons (cons x (car lists)) (cons-onto-each x (cdr lists)))))

(defun xor-poly-monomials (p)
  (if (atom p)
      (and p (list nil))
    (append (cons-onto-each (car p) (xor-poly-monomials (cadr p))) (xor-poly-monomials (cddr p)))))

;;; P is V*(XOR-POLY-WITH V P) + (XOR-POLY-WITHOUT V P)

(defun xor-poly (v with without)
  (if with (list* v with without) without))

(defun xor-poly-with (v p)
  (and (consp p) (equal (car p) v) (cadr p)))

(defun xor-poly-without (v p)
  (if (and (consp p) (equal (car p) v)) (cddr p) p))

(defun least-leaf (p q)
  (if (and (consp p) (or (atom q) (lexorder (car p) (car q)))) (car p) (car q)))

(defun xor-poly+ (p q)
  (declare (xargs :measure (+ (acl2-count p) (acl2-count q))))
  (cond ((not p) q)
        ((not q) p)
        ((and (atom p) (atom q)) nil)
        (t (let ((v (least-leaf p q)))
             (xor-poly v
                       (xor-poly+ (xor-poly-with v p) (xor-poly-with v q))
                       (xor-poly+ (xor-poly-without v p) (xor-poly-without v q)))))))

(defun xor-poly* (p q)
  (declare (xargs :measure (+ (acl2-count p) (acl2-count q))))
  (cond ((atom p) (and p q))
        ((atom q) (and q p))
        (t (let ((v (least-leaf p q)))
             (xor-poly v
                       (xor-poly+ (xor-poly* (xor-poly-with v p) (xor-poly-with v q))
                                  (xor-poly+
                                   (xor-poly* (xor-poly-with v p) (xor-poly-without v q))
                                   (xor-poly* (xor-poly-without v p) (xor-poly-with v q))))
                       (xor-poly* (xor-poly-without v p) (xor-poly-without v q)))))))

(defun if-term-polynomial (x)
  (cond ((term-calls if x)
         (let ((else (if-term-polynomial (cadddr x))))
           (xor-poly+ (xor-poly* (if-term-polynomial (cadr x))
                                 (xor-poly+ (if-term-polynomial (caddr x)) else))
                      else)))
        ((term-calls quote x) (if (cadr x) t nil))
        (t (list x t))))

; An assignment under which P, if it is not 0, is 1.
(defun xor-poly-model (p)
  (cond ((atom p) nil)
        ((cddr p) (xor-poly-model (cddr p)))
        (t (cons (car p) (xor-poly-model (cadr p))))))

(defun polynomial-tautologyp (x)
  (not (xor-poly+ t (if-term-polynomial x))))

(defun polynomial-counterexample (x)
  (xor-poly-model (xor-poly+ t (if-term-polynomial x))))

;;; The operations keep the value.

(local (defthm value-of-xor-poly
         (equal (xor-poly-value (xor-poly v p q) trues)
                (if (member-equal v trues)
                    (xor (xor-poly-value p trues) (xor-poly-value q trues))
                  (xor-poly-value q trues)))))

(local (defthm value-of-without
         (equal (xor-poly-value (xor-poly-without v p) trues)
                (if (member-equal v trues)
                    (xor (xor-poly-value (xor-poly-with v p) trues) (xor-poly-value p trues))
                  (xor-poly-value p trues)))))

(local (defthm value-of-atom
         (implies (atom p) (equal (xor-poly-value p trues) (if p t nil)))))

(local (in-theory (disable xor-poly xor-poly-with xor-poly-without least-leaf xor-poly-value)))

(local (defthm value-of-sum
         (equal (xor-poly-value (xor-poly+ p q) trues)
                (xor (xor-poly-value p trues) (xor-poly-value q trues)))))

(local (defthm value-of-product
         (equal (xor-poly-value (xor-poly* p q) trues)
                (and (xor-poly-value p trues) (xor-poly-value q trues)))))

(defthm if-term-polynomial-keeps-the-value
  (equal (xor-poly-value (if-term-polynomial x) trues) (if-term-value x trues))
  :hints (("Goal" :induct (if-term-polynomial x)
           :expand ((xor-poly-value (list x t) trues)))))

(defthm polynomial-tautologyp-is-sound
  (implies (polynomial-tautologyp x) (if-term-value x trues))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable value-of-sum xor-poly+)
           :use (:instance value-of-sum (p t) (q (if-term-polynomial x))))))

;;; The operations keep the normal form.

(local (defthm after-is-transitive
         (implies (and (xor-poly-after v p) (leaf< u v)) (xor-poly-after u p))))

(local (defthm parts-are-normal
         (implies (xor-polyp p)
                  (and (xor-polyp (xor-poly-with v p)) (xor-polyp (xor-poly-without v p))))
         :hints (("Goal" :in-theory (enable xor-poly-with xor-poly-without)))))

(local (defthm parts-are-after-the-least-leaf
         (let ((v (least-leaf p q)))
           (and (implies (xor-polyp p)
                         (and (xor-poly-after v (xor-poly-with v p))
                              (xor-poly-after v (xor-poly-without v p))))
                (implies (xor-polyp q)
                         (and (xor-poly-after v (xor-poly-with v q))
                              (xor-poly-after v (xor-poly-without v q))))))
         :hints (("Goal" :in-theory (enable xor-poly-with xor-poly-without least-leaf)))))

(local (defthm least-leaf-is-after
         (implies (and (xor-poly-after u p) (xor-poly-after u q) (or (consp p) (consp q)))
                  (leaf< u (least-leaf p q)))
         :hints (("Goal" :in-theory (enable least-leaf)))))

(local (defthm without-is-after
         (implies (and (xor-polyp p) (xor-poly-after u p))
                  (xor-poly-after u (xor-poly-without v p)))
         :hints (("Goal" :in-theory (enable xor-poly-without)))))

(local (defthm xor-poly-is-after
         (implies (and (leaf< u v) (xor-poly-after u q)) (xor-poly-after u (xor-poly v p q)))
         :hints (("Goal" :in-theory (enable xor-poly)))))

(local (defthm xor-poly-is-normal
         (implies (and (xor-polyp p) (xor-polyp q) (xor-poly-after v p) (xor-poly-after v q))
                  (xor-polyp (xor-poly v p q)))
         :hints (("Goal" :in-theory (enable xor-poly)))))

(local (defthm atom-is-after
         (implies (atom p) (xor-poly-after u p))))

(local (defthm first-leaf-is-after
         (implies (and (xor-poly-after u p) (consp p))
                  (leaf< u (car p)))
         :rule-classes :forward-chaining))

(local (defthm not-after-its-own-leaf
         (implies (consp p) (not (xor-poly-after (car p) p)))))

(local (in-theory (disable xor-poly-after leaf< xor-polyp after-is-transitive)))

(local (defthm sum-is-after
         (implies (and (xor-polyp p) (xor-polyp q) (xor-poly-after u p) (xor-poly-after u q))
                  (xor-poly-after u (xor-poly+ p q)))
         :hints (("Goal" :induct (xor-poly+ p q)))))

(local (defthm sum-is-normal
         (implies (and (xor-polyp p) (xor-polyp q)) (xor-polyp (xor-poly+ p q)))
         :hints (("Goal" :induct (xor-poly+ p q)))))

(local (defthm product-is-after
         (implies (and (xor-polyp p) (xor-polyp q) (xor-poly-after u p) (xor-poly-after u q))
                  (xor-poly-after u (xor-poly* p q)))
         :hints (("Goal" :induct (xor-poly* p q)))))

(local (defthm product-is-normal
         (implies (and (xor-polyp p) (xor-polyp q)) (xor-polyp (xor-poly* p q)))
         :hints (("Goal" :induct (xor-poly* p q)))))

(defthm if-term-polynomial-is-normal
  (xor-polyp (if-term-polynomial x))
  :hints (("Goal" :induct (if-term-polynomial x) :expand ((xor-polyp (list x t))))))

;;; A normal form other than 0 has a model.

(local (in-theory (enable xor-polyp xor-poly-value after-is-transitive)))

(local (defthm earlier-leaf-does-not-matter
         (implies (and (xor-polyp p) (xor-poly-after v p))
                  (equal (xor-poly-value p (cons v trues)) (xor-poly-value p trues)))
         :hints (("Goal" :induct (xor-polyp p)))))

(local (defthm earlier-leaf-is-not-in-the-model
         (implies (and (xor-polyp p) (xor-poly-after v p))
                  (not (member-equal v (xor-poly-model p))))
         :hints (("Goal" :induct (xor-poly-model p) :expand ((xor-polyp p))))))

(defthm xor-poly-model-is-a-model
  (implies (and p (xor-polyp p)) (xor-poly-value p (xor-poly-model p)))
  :hints (("Goal" :induct (xor-poly-model p))))

(defthm polynomial-tautologyp-is-complete
  (implies (not (polynomial-tautologyp x))
           (not (if-term-value x (polynomial-counterexample x))))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable xor-poly-model-is-a-model xor-poly+)
           :use (:instance xor-poly-model-is-a-model (p (xor-poly+ t (if-term-polynomial x)))))))

(in-theory (disable xor-polyp xor-poly-value xor-poly+ xor-poly* if-term-polynomial xor-poly-model
                    polynomial-tautologyp polynomial-counterexample))

(defund polynomial-tautology-cp (clause)
  (if (polynomial-tautologyp (connectives-to-ifs (disjoin clause))) nil (list clause)))

(defthm polynomial-tautology-cp-is-sound
  (implies (term-ev (conjoin-clauses (polynomial-tautology-cp clause)) a)
           (term-ev (disjoin clause) a))
  :rule-classes :clause-processor
  :hints (("Goal" :in-theory (enable polynomial-tautology-cp)
           :use (:instance polynomial-tautologyp-is-sound
                           (x (connectives-to-ifs (disjoin clause)))
                           (trues (true-terms (if-term-leaves (connectives-to-ifs (disjoin clause)))
                                              a))))))
