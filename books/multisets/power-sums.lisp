; Sums of powers of omega. (ADD-OMEGA-POWER E A) is the natural sum of omega^E and the ordinal A:
; powers may be added in any sequence, and each addition keeps the order of ordinals.

(in-package "ACL2")

(local (include-book "../ordinals/order"))

(defun add-omega-power (e a)
  (declare (xargs :guard (and (o-p e) (o-p a))))
  (cond ((o-finp a) (if (equal e 0) (+ 1 a) (make-ord e 1 a)))
        ((equal e (o-first-expt a)) (make-ord e (+ 1 (o-first-coeff a)) (o-rst a)))
        ((o< (o-first-expt a) e) (make-ord e 1 a))
        (t (cons (car a) (add-omega-power e (o-rst a))))))

(local (defthm unequal-ordinals-are-ordered
         (implies (and (not (o< y x)) (o-p x) (o-p y))
                  (equal (o< x y) (not (equal x y))))
         :rule-classes ((:rewrite :backchain-limit-lst (0 nil nil)))
         :hints (("Goal" :use o<-is-total :in-theory (disable o< o-p)))))

(local (in-theory (disable o<=-then-o< o<-then-o<=)))

(defthm first-expt-of-add-omega-power
  (implies (and (o< e bound) (o< (o-first-expt a) bound))
           (o< (o-first-expt (add-omega-power e a)) bound))
  :hints (("Goal" :expand (add-omega-power e a) :in-theory (disable o<))))

(defthm add-omega-power-reaches-its-exponent
  (implies (and (o< d e) (o-p d) (o-p e) (o-p a))
           (o< d (o-first-expt (add-omega-power e a))))
  :hints (("Goal" :expand (add-omega-power e a) :in-theory (e/d (o<-then-o<=) (o<)))))

(defthm o-p-of-add-omega-power
  (implies (and (o-p e) (o-p a))
           (o-p (add-omega-power e a)))
  :hints (("Goal" :induct (add-omega-power e a) :in-theory (disable o<))
          (and stable-under-simplificationp
               '(:use (:instance first-expt-of-add-omega-power (a (cdr a)) (bound (caar a)))))))

(defthm add-omega-power-commutes
  (implies (and (o-p d) (o-p e) (o-p a))
           (equal (add-omega-power d (add-omega-power e a))
                  (add-omega-power e (add-omega-power d a))))
  :hints (("Goal" :induct (len a) :in-theory (disable o<))))

(local (defun two-ordinals (a b)
         (if (or (atom a) (atom b)) t (two-ordinals (cdr a) (cdr b)))))

(defthm add-omega-power-is-monotonic
  (implies (and (o< a b) (o-p e) (o-p a) (o-p b))
           (o< (add-omega-power e a) (add-omega-power e b)))
  :hints (("Goal" :induct (two-ordinals a b)
           :expand ((add-omega-power e a) (add-omega-power e b)))))

(defthm add-omega-power-is-not-zero
  (implies (o-p a)
           (not (equal (add-omega-power e a) 0))))

(in-theory (disable add-omega-power))
