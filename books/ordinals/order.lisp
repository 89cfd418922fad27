; O< is a strict total order on the ordinals, with 0 least, and how it compares what MAKE-ORD
; builds.
(in-package "ACL2")

(defthm o<-is-irreflexive (not (o< x x)))

(defthm o<-is-asymmetric
  (implies (o< x y) (not (o< y x)))
  :rule-classes ((:rewrite :backchain-limit-lst 1)))

(defthm o<-is-transitive
  (and (implies (and (o< x y) (o< y z)) (o< x z))
       (implies (and (o< y z) (o< x y)) (o< x z))))

(defthm o<-is-total
  (implies (and (o-p x) (o-p y) (not (o< x y)) (not (o< y x))) (equal x y))
  :rule-classes nil)

(defthm o<=-then-o<
  (implies (and (o< y z) (not (o< y x)) (o-p x) (o-p y)) (o< x z))
  :hints (("Goal" :use o<-is-total :in-theory (disable o< o-p))))

(defthm o<-then-o<=
  (implies (and (o< x y) (not (o< z y)) (o-p y) (o-p z)) (o< x z))
  :hints (("Goal" :use (:instance o<-is-total (x z)) :in-theory (disable o< o-p))))

(defthm zero-is-the-least-ordinal
  (implies (o-p x) (and (not (o< x 0)) (equal (o< 0 x) (not (equal x 0))))))

(defthm exponent-is-an-ordinal (implies (o-p x) (o-p (o-first-expt x))))

(defthm o-p-of-make-ord
  (equal (o-p (make-ord e c rest))
         (and (o-p e) (not (equal e 0)) (posp c) (o-p rest) (o< (o-first-expt rest) e))))

(defthm o<-of-make-ords
  (equal (o< (make-ord e1 c1 rest1) (make-ord e2 c2 rest2))
         (cond ((not (equal e1 e2)) (o< e1 e2))
               ((not (equal c1 c2)) (< c1 c2))
               (t (o< rest1 rest2)))))
