; LOWP and HALF take apart what JOIN puts together.
(in-package "BITS")

(include-book "parts")
(local (include-book "algebra"))
(local (include-book "floor"))
(local (in-theory (disable floor)))

(local (defthm half-bounds
         (implies (integerp x) (or (equal x (* 2 (half x))) (equal x (+ 1 (* 2 (half x))))))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable half)))))

(local (defthm no-integer-between
         (implies (and (integerp h) (integerp k)) (not (equal (* 2 k) (+ 1 (* 2 h)))))
         :rule-classes nil
         :hints (("Goal" :cases ((<= k h))))))

(local (defthm lowp-of-sum
         (implies (integerp h) (and (not (lowp (* 2 h))) (lowp (+ 1 (* 2 h)))))
         :hints (("Goal" :use (:instance no-integer-between (k (* (+ 1 (* 2 h)) 1/2)))
                         :in-theory (enable lowp)))))

(defthm join-of-parts
  (equal (join (lowp x) (half x)) (ifix x))
  :hints (("Goal" :use (half-bounds (:instance lowp-of-sum (h (half x))))
                  :cases ((integerp x))
                  :in-theory (e/d (join) (lowp-of-sum)))
          ("Subgoal 2" :in-theory (enable join lowp half))))

(defthm half-when-odd
  (implies (and (lowp x) (integerp x)) (equal (* 2 (half x)) (- x 1)))
  :rule-classes ((:linear :trigger-terms ((half x))))
  :hints (("Goal" :use join-of-parts :in-theory (e/d (join) (join-of-parts)))))

(defthm half-when-even
  (implies (and (not (lowp x)) (integerp x)) (equal (* 2 (half x)) x))
  :rule-classes ((:linear :trigger-terms ((half x))))
  :hints (("Goal" :use join-of-parts :in-theory (e/d (join) (join-of-parts)))))

(defthm parts-of-a-non-integer
  (implies (not (integerp x)) (and (not (lowp x)) (equal (half x) 0)))
  :hints (("Goal" :in-theory (enable lowp half))))

(defthm lowp-of-join
  (equal (lowp (join low rest)) (if low t nil))
  :hints (("Goal" :in-theory (enable join))))

(defthm half-of-join
  (equal (half (join low rest)) (ifix rest))
  :hints (("Goal" :use (:instance join-of-parts (x (join low rest)))
                  :in-theory (e/d (join) (join-of-parts half-when-odd half-when-even)))))

(defthmd equal-join
  (equal (equal (join low rest) x)
         (and (integerp x) (iff low (lowp x)) (equal (ifix rest) (half x))))
  :hints (("Goal" :use (join-of-parts lowp-of-join half-of-join)
                  :in-theory (e/d (join) (join-of-parts lowp-of-join half-of-join)))))

(defthmd floor-by-two
  (implies (integerp x) (equal (floor x 2) (half x)))
  :hints (("Goal" :in-theory (enable half floor-as-quotient))))

(defthmd evenp-is-not-lowp
  (implies (integerp x) (equal (evenp x) (not (lowp x))))
  :hints (("Goal" :in-theory (enable lowp))))

(defthm half-is-smaller
  (implies (and (integerp x) (not (equal x 0)) (not (equal x -1)))
           (< (acl2-count (half x)) (acl2-count x)))
  :rule-classes (:rewrite :linear)
  :hints (("Goal" :cases ((lowp x)) :in-theory (enable acl2-count))))

(defthm half-of-natural
  (implies (natp x) (natp (half x)))
  :rule-classes :type-prescription
  :hints (("Goal" :cases ((lowp x)))))
