; O+, the sum of two ordinals: associative, strictly increasing on the right, and not commutative.
(in-package "ACL2")

(include-book "order")

(defconst *omega* (make-ord 1 1 0))

; The terms of X that are below the first of Y are absorbed.
(defun o+ (x y)
  (declare (xargs :guard (and (o-p x) (o-p y)) :verify-guards nil))
  (cond ((o-finp x) (if (o-finp y) (+ x y) y))
        ((o-finp y) (make-ord (o-first-expt x) (o-first-coeff x) (o+ (o-rst x) y)))
        ((equal (o-first-expt x) (o-first-expt y))
         (make-ord (o-first-expt x) (+ (o-first-coeff x) (o-first-coeff y)) (o-rst y)))
        ((o< (o-first-expt x) (o-first-expt y)) y)
        (t (make-ord (o-first-expt x) (o-first-coeff x) (o+ (o-rst x) y)))))

; Ordinals as an abstract type: the proofs below compare exponents without looking inside them.
(local
 (progn
   (defthm parts-of-make-ord
     (and (equal (o-first-expt (make-ord e c rest)) e)
          (equal (o-first-coeff (make-ord e c rest)) c)
          (equal (o-rst (make-ord e c rest)) rest)))
   (defthm make-ord-of-parts
     (implies (and (o-p x) (consp x))
              (equal (make-ord (o-first-expt x) (o-first-coeff x) (o-rst x)) x)))
   (defthm parts-of-a-finite-ordinal
     (implies (atom x) (and (equal (o-first-expt x) 0) (equal (o-p x) (natp x))))
     :rule-classes ((:rewrite :backchain-limit-lst 0)))
   (defthm parts-of-an-infinite-ordinal
     (implies (and (o-p x) (consp x))
              (and (o-p (o-first-expt x)) (not (equal (o-first-expt x) 0))
                   (integerp (o-first-coeff x)) (< 0 (o-first-coeff x))
                   (o-p (o-rst x)) (o< (o-first-expt (o-rst x)) (o-first-expt x))))
     :rule-classes :forward-chaining)
   (defthm strictly-the-other-way
     (implies (and (not (o< x y)) (not (equal x y)) (o-p x) (o-p y)) (o< y x))
     :rule-classes ((:rewrite :backchain-limit-lst (0 nil nil nil)))
     :hints (("Goal" :use o<-is-total)))
   (defthm transitive-in-one-step
     (implies (and (o< x y) (o< y z)) (and (o< x z) (not (o< z x)) (not (equal x z))))
     :rule-classes :forward-chaining)
   (in-theory (disable o-p o< make-ord o-first-expt o-first-coeff o-rst
                       o<-is-transitive o<=-then-o< o<-then-o<=))))

(local (defthm first-exponent-of-sum
         (implies (and (o-p x) (o-p y))
                  (equal (o-first-expt (o+ x y))
                         (if (o< (o-first-expt x) (o-first-expt y))
                             (o-first-expt y)
                           (o-first-expt x))))
         :hints (("Goal" :expand ((o+ x y)) :do-not-induct t))))

(defthm o-p-of-o+
  (implies (and (o-p x) (o-p y)) (o-p (o+ x y))))

(verify-guards o+ :hints (("Goal" :expand ((o-p x) (o-p y)))))

(defthm o+-of-naturals (implies (and (natp x) (natp y)) (equal (o+ x y) (+ x y))))

(defthm o+-of-zero (implies (o-p x) (and (equal (o+ 0 x) x) (equal (o+ x 0) x))))

(defthm associativity-of-o+
  (implies (and (o-p x) (o-p y) (o-p z)) (equal (o+ (o+ x y) z) (o+ x (o+ y z))))
  :hints (("Goal" :induct (o+ x y) :expand ((o+ y z) (:free (y) (o+ x y))))
          (and stable-under-simplificationp
               '(:use ((:instance o<-is-total (x (o-first-expt x)) (y (o-first-expt y)))
                       (:instance o<-is-total (x (o-first-expt y)) (y (o-first-expt z))))
                 :in-theory (disable strictly-the-other-way)))))

(local (defun whole-ordinal-p (term)
         (or (atom term) (member-eq (car term) '(make-ord binary-+ quote)))))

(local (defthm comparison-of-ordinals
         (implies (syntaxp (and (whole-ordinal-p x) (whole-ordinal-p y)))
                  (equal (o< x y)
                         (cond ((atom x) (or (consp y) (< x y)))
                               ((atom y) nil)
                               ((not (equal (o-first-expt x) (o-first-expt y)))
                                (o< (o-first-expt x) (o-first-expt y)))
                               ((not (equal (o-first-coeff x) (o-first-coeff y)))
                                (< (o-first-coeff x) (o-first-coeff y)))
                               (t (o< (o-rst x) (o-rst y))))))
         :hints (("Goal" :expand ((o< x y))))))

(defthm o+-increases-on-the-right
  (implies (and (o-p x) (o-p y) (o-p z) (o< y z)) (o< (o+ x y) (o+ x z)))
  :hints (("Goal" :induct (o+ x y) :expand ((:free (y) (o+ x y))))))

(defthm o+-is-at-least-each-part
  (implies (and (o-p x) (o-p y)) (and (not (o< (o+ x y) x)) (not (o< (o+ x y) y))))
  :hints (("Goal" :induct (o+ x y))))

(defthm o+-cancels-on-the-left
  (implies (and (o-p x) (o-p y) (o-p z)) (equal (equal (o+ x y) (o+ x z)) (equal y z)))
  :hints (("Goal" :use (o+-increases-on-the-right
                        (:instance o+-increases-on-the-right (y z) (z y))
                        (:instance o<-is-total (x z)))
                  :in-theory (disable o+ comparison-of-ordinals o+-increases-on-the-right))))
