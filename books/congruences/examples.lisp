; Parameterized congruences at work, on the two examples of Greve's paper: modular arithmetic, and
; the fields of a state that a function uses. Each example is proved by rewriting alone.

(in-package "ACL2")

(include-book "modular")

(defthm inner-mods-vanish
  (implies (and (integerp a) (integerp b) (integerp c) (integerp n))
           (equal (mod (+ (mod a n) (* (mod b n) (- (mod c n)))) n)
                  (mod (+ a (* b (- c))) n)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t)))

; WRAP changes nothing mod n, and TRIPLE respects every modulus.
(defund wrap (x n) (mod (mod x n) n))
(defund triple (x) (* 3 x))

(defthm integerp-of-wrap
  (implies (and (integerp x) (integerp n)) (integerp (wrap x n)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable wrap))))

(defthm integerp-of-triple
  (implies (integerp x) (integerp (triple x)))
  :rule-classes :type-prescription
  :hints (("Goal" :in-theory (enable triple))))

(defthm mod-of-wrap
  (implies (and (integerp x) (integerp n)) (equal (mod (wrap x n) n) (mod x n)))
  :hints (("Goal" :in-theory (enable wrap))))

(defcong+ mod-of-triple (mod (triple a) n)
  :hyps (and (integerp a) (integerp n))
  :cong ((a (equal x (mod a n))))
  :check (integerp x)
  :hints (("Goal" :use (:instance mod-of-product (a 3) (x 3) (b a) (y x)
                                  (x-in-context (mod 3 n)) (y-in-context (mod a n)))
                  :in-theory (e/d (triple) (mod-of-product)))))

(defthm context-passes-through-functions
  (implies (and (integerp a) (integerp b) (integerp c) (integerp d) (integerp e) (integerp n))
           (equal (mod (+ a (mod b n) (wrap c n) (triple (+ (mod d n) (mod e n)))) n)
                  (mod (+ a b c (triple (+ d e))) n)))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t)))

; The state with only the listed fields kept.
(defun only-fields (fields st)
  (if (consp fields)
      (update-nth (car fields) (nth (car fields) st) (only-fields (cdr fields) st))
    nil))

(defun has-field (i fields)
  (and (consp fields) (or (equal (nfix i) (nfix (car fields))) (has-field i (cdr fields)))))

(local (defthm nth-of-same-index
         (implies (equal (nfix i) (nfix j)) (equal (nth i st) (nth j st)))
         :rule-classes nil))

(in-theory (disable nth update-nth nfix))

(defthm nth-of-only-fields
  (implies (has-field i fields) (equal (nth i (only-fields fields st)) (nth i st)))
  :hints (("Goal" :induct (has-field i fields))
          (and stable-under-simplificationp
               '(:use (:instance nth-of-same-index (j (car fields)))))))

(defthm only-fields-ignores-other-writes
  (implies (not (has-field i fields))
           (equal (only-fields fields (update-nth i v st)) (only-fields fields st))))

(local (defun all-fields-in (some fields)
         (or (atom some) (and (has-field (car some) fields) (all-fields-in (cdr some) fields)))))

(local (defthm all-fields-in-more
         (implies (all-fields-in some (cdr fields)) (all-fields-in some fields))))

(local (defthm all-fields-in-itself (all-fields-in fields fields)))

(local (defthm only-fields-of-more
         (implies (all-fields-in some fields)
                  (equal (only-fields some (only-fields fields st)) (only-fields some st)))))

(defcontext (only-fields fields st) 2)

(local (defthm write-sees-kept-fields
         (implies (all-fields-in some fields)
                  (equal (only-fields some (update-nth i v (only-fields fields st)))
                         (only-fields some (update-nth i v st))))
         :rule-classes nil))

(defcong+ only-fields-of-write (only-fields fields (update-nth i v st))
  :cong ((st (equal kept (only-fields fields st))))
  :hints (("Goal" :do-not-induct t
                  :use ((:instance write-sees-kept-fields (some fields))
                        (:instance write-sees-kept-fields (some fields) (st kept))))))

; It uses fields 0 and 1.
(defund area (st) (* (nth 0 st) (nth 1 st)))

(local (defthm area-uses-two-fields
         (equal (area (only-fields '(0 1) st)) (area st))
         :rule-classes nil
         :hints (("Goal" :in-theory (e/d (area) (only-fields))))))

(in-theory (disable only-fields))

(defcong+ area-of-used-fields (area st)
  :cong ((st (equal kept (only-fields '(0 1) st))))
  :hints (("Goal" :use (area-uses-two-fields (:instance area-uses-two-fields (st kept))))))

(defthm unused-write-vanishes
  (equal (area (update-nth 0 a (update-nth 7 b (update-nth 1 c st))))
         (area (update-nth 0 a (update-nth 1 c st))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t)))
