; MOD as a context: under (mod _ n), the parts of a sum, a difference or a product of integers are
; simplified mod n too, so every inner (mod _ n) goes, however deep.

(in-package "ACL2")

(include-book "contexts")

(local (include-book "../bitvectors/floor"))
(local (include-book "../bitvectors/algebra"))

(local (in-theory (disable floor)))

(local (defthm floor-of-added-multiple
         (implies (and (integerp x) (integerp k) (integerp n) (not (equal n 0)))
                  (equal (floor (+ x (* k n)) n) (+ k (floor x n))))
         :rule-classes nil
         :hints (("Goal" :use (:instance bits::floor-is-unique
                                         (bits::x (+ x (* k n)))
                                         (bits::y n)
                                         (bits::k (+ k (floor x n))))))))

(local (defthm mod-of-added-multiple
         (implies (and (integerp x) (integerp k) (integerp n))
                  (equal (mod (+ x (* k n)) n) (mod x n)))
         :rule-classes nil
         :hints (("Goal" :use floor-of-added-multiple :in-theory (enable mod)))))

(local (defthm mod-of-reduced-term
         (implies (and (integerp a) (integerp b) (integerp c) (integerp n))
                  (equal (mod (+ (* c (mod a n)) b) n) (mod (+ (* c a) b) n)))
         :rule-classes nil
         :hints (("Goal" :use (:instance mod-of-added-multiple
                                         (x (+ (* c a) b)) (k (- (* c (floor a n)))))
                         :in-theory (enable mod)))))

(local (defthm mod-of-congruent-term
         (implies (and (integerp a) (integerp x) (integerp b) (integerp c) (integerp n)
                       (equal (mod a n) (mod x n)))
                  (equal (mod (+ (* c a) b) n) (mod (+ (* c x) b) n)))
         :rule-classes nil
         :hints (("Goal" :use (mod-of-reduced-term (:instance mod-of-reduced-term (a x)))
                         :in-theory (disable mod)))))

(defthm integerp-of-mod
  (implies (and (integerp x) (integerp n)) (integerp (mod x n)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable mod))))

(in-theory (disable mod))

(defcontext (mod x n) 1
  :hyps (and (integerp x) (integerp n))
  :hints (("Goal" :use (:instance mod-of-reduced-term (a x) (b 0) (c 1)))))

(defcong+ mod-of-sum (mod (+ a b) n)
  :hyps (and (integerp a) (integerp b) (integerp n))
  :cong ((a (equal x (mod a n))) (b (equal y (mod b n))))
  :check (and (integerp x) (integerp y))
  :hints (("Goal" :use ((:instance mod-of-congruent-term (c 1))
                        (:instance mod-of-congruent-term (a b) (x y) (b x) (c 1))))))

(defcong+ mod-of-negation (mod (- a) n)
  :hyps (and (integerp a) (integerp n))
  :cong ((a (equal x (mod a n))))
  :check (integerp x)
  :hints (("Goal" :use (:instance mod-of-congruent-term (b 0) (c -1))
                  :in-theory (disable mod-of-sum))))

(defcong+ mod-of-product (mod (* a b) n)
  :hyps (and (integerp a) (integerp b) (integerp n))
  :cong ((a (equal x (mod a n))) (b (equal y (mod b n))))
  :check (and (integerp x) (integerp y))
  :hints (("Goal" :use ((:instance mod-of-congruent-term (b 0) (c b))
                        (:instance mod-of-congruent-term (a b) (x y) (b 0) (c x)))
                  :in-theory (disable mod-of-sum))))
