; Builds arithmetic terms, simplified by constants and intervals.
(in-package "ACL2")

(include-book "intervals")
(local (include-book "arithmetic"))
(local (include-book "../../books/bitvectors/algebra"))

(defmacro quoted (v) `(list 'quote ,v))

; Any term is its base plus its offset, as a number.
(defund term-offset (x)
  (or (quoted-integer x) (and (call-ofp binary-+ x) (quoted-integer (cadr x))) 0))

(defund term-base (x)
  (cond ((quoted-integer x) ''0)
        ((and (call-ofp binary-+ x) (quoted-integer (cadr x))) (caddr x))
        (t x)))

(defthm term-offset-is-an-integer (integerp (term-offset x)) :rule-classes :type-prescription)

(defthmd base-plus-offset
  (equal (+ (term-offset x) (state-ev (term-base x) a)) (fix (state-ev x a)))
  :hints (("Goal" :in-theory (enable term-offset term-base))))

(defund offset-term (k base facts)
  (cond ((quoted-integer base) (quoted (+ k (quoted-integer base))))
        ((and (equal k 0) (infer-interval base facts)) base)
        (t (list 'binary-+ (quoted k) base))))

(defthm value-of-offset-term
  (implies (facts-hold facts a)
           (equal (state-ev (offset-term k base facts) a) (+ k (state-ev base a))))
  :hints (("Goal" :in-theory (e/d (offset-term encloses) (infer-interval-is-sound))
                  :use (:instance infer-interval-is-sound (x base)))))

(defund sum-term (x y facts)
  (cond ((quoted-integer x)
         (offset-term (+ (quoted-integer x) (term-offset y)) (term-base y) facts))
        ((quoted-integer y)
         (offset-term (+ (quoted-integer y) (term-offset x)) (term-base x) facts))
        (t (list 'binary-+ x y))))

(defthm value-of-sum-term
  (implies (facts-hold facts a)
           (equal (state-ev (sum-term x y facts) a) (+ (state-ev x a) (state-ev y a))))
  :hints (("Goal" :in-theory (enable sum-term term-offset term-base))))

(defund mod-term (x y facts)
  (let ((i (infer-interval x facts)) (m (quoted-integer y)))
    (cond ((and (posp m) (quoted-integer x)) (quoted (mod (quoted-integer x) m)))
          ((and m (natural-intervalp i) (< (cdr i) m)) x)
          (t (list 'mod x y)))))

(defthm value-of-mod-term
  (implies (facts-hold facts a)
           (equal (state-ev (mod-term x y facts) a) (mod (state-ev x a) (state-ev y a))))
  :hints (("Goal" :in-theory (e/d (mod-term encloses) (infer-interval-is-sound))
                  :use infer-interval-is-sound)))

(defund shift-term (x y facts)
  (cond ((and (quoted-integer x) (quoted-integer y))
         (quoted (ash (quoted-integer x) (quoted-integer y))))
        ((equal (quoted-integer y) 0) (if (infer-interval x facts) x (list 'ifix x)))
        (t (list 'ash x y))))

(defthm value-of-shift-term
  (implies (facts-hold facts a)
           (equal (state-ev (shift-term x y facts) a) (ash (state-ev x a) (state-ev y a))))
  :hints (("Goal" :in-theory (e/d (shift-term encloses) (infer-interval-is-sound))
                  :use infer-interval-is-sound)))

(defund less-term (x y facts)
  (let ((i (infer-interval x facts)) (j (infer-interval y facts)))
    (cond ((and i j (< (cdr i) (car j))) ''t)
          ((and i j (<= (cdr j) (car i))) ''nil)
          (t (list '< x y)))))

(defthm value-of-less-term
  (implies (facts-hold facts a)
           (equal (state-ev (less-term x y facts) a) (< (state-ev x a) (state-ev y a))))
  :hints (("Goal" :in-theory (e/d (less-term encloses) (infer-interval-is-sound))
                  :use (infer-interval-is-sound (:instance infer-interval-is-sound (x y))))))

(defmacro def-folded-term (name fn)
  `(progn (defund ,name (x y)
            (if (and (quoted-integer x) (quoted-integer y))
                (quoted (,fn (quoted-integer x) (quoted-integer y)))
              (list ',fn x y)))
          (defthm ,(intern-in-package-of-symbol
                    (concatenate 'string "VALUE-OF-" (symbol-name name)) name)
            (equal (state-ev (,name x y) a) (,fn (state-ev x a) (state-ev y a)))
            :hints (("Goal" :in-theory (enable ,name))))))

(def-folded-term product-term binary-*)
(def-folded-term logand-term binary-logand)
(def-folded-term logior-term binary-logior)
(def-folded-term logxor-term binary-logxor)
