; Interval inference. (INFER-INTERVAL term facts) is NIL, or (LOW . HIGH) if the term is an integer
; between those two whenever the terms in FACTS are all true.
(in-package "ACL2")

(include-book "machine")
(local (include-book "arithmetic"))

(defevaluator state-ev state-ev-list
  ((if x y z) (not x) (implies x y) (equal x y) (hide x) (< x y) (ifix x) (unsigned-byte-p n x)
   (binary-+ x y) (binary-* x y) (unary-- x) (mod x y) (ash x y)
   (binary-logand x y) (binary-logior x y) (binary-logxor x y)
   (read-bytes a n st) (write-bytes a n v st) (run-block program st))
  :namedp t)

(defmacro call-ofp (fn x) `(and (consp ,x) (equal (car ,x) ',fn)))

; The integer that the term quotes, or NIL.
(defund quoted-integer (x)
  (and (call-ofp quote x) (integerp (cadr x)) (cadr x)))

(defthm value-of-a-quoted-integer
  (implies (quoted-integer x) (equal (state-ev x a) (quoted-integer x)))
  :hints (("Goal" :in-theory (enable quoted-integer))))

(defun facts-hold (facts a)
  (or (atom facts) (and (state-ev (car facts) a) (facts-hold (cdr facts) a))))

; An unknown interval, NIL, encloses everything.
(defund encloses (interval v)
  (or (not interval)
      (and (integerp v) (integerp (car interval)) (integerp (cdr interval))
           (<= (car interval) v) (<= v (cdr interval)))))

(local (in-theory (disable expt integer-length)))

(defthm unknown-interval-encloses (encloses nil v) :hints (("Goal" :in-theory (enable encloses))))

(defmacro natural-intervalp (i) `(and ,i (<= 0 (car ,i))))

; Defines an operation on intervals, and proves that it encloses RESULT for any U in I and V in J.
(defmacro def-interval (name formals result body &rest hints)
  `(progn (defund ,name ,formals ,body)
          (defthm ,(intern-in-package-of-symbol
                    (concatenate 'string (symbol-name name) "-ENCLOSES") name)
            (implies (and ,@(and (member 'i formals) '((encloses i u)))
                          ,@(and (member 'j formals) '((encloses j v))))
                     (encloses (,name ,@formals) ,result))
            :hints (("Goal" :in-theory (enable encloses ,name) ,@hints)))))

(def-interval sum-interval (i j) (+ u v)
  (and i j (cons (+ (car i) (car j)) (+ (cdr i) (cdr j)))))

(def-interval negation-interval (i) (- u)
  (and i (cons (- (cdr i)) (- (car i)))))

(def-interval product-interval (i j) (* u v)
  (and (natural-intervalp i) (natural-intervalp j)
       (cons (* (car i) (car j)) (* (cdr i) (cdr j))))
  :use ((:instance product-is-monotonic (x (car i)) (y u) (u (car j)))
        (:instance product-is-monotonic (x u) (y (cdr i)) (u v) (v (cdr j)))))

(def-interval mod-interval (i m) (mod u m)
  (and i (posp m) (if (and (<= 0 (car i)) (< (cdr i) m)) i (cons 0 (- m 1)))))

(def-interval shift-interval (i k) (ash u k)
  (and i (integerp k) (cons (ash (car i) k) (ash (cdr i) k)))
  :use ((:instance ash-is-monotonic (x (car i)) (y u))
        (:instance ash-is-monotonic (x u) (y (cdr i)))))

(def-interval mask-interval (i j) (logand u v)
  (cond ((not (natural-intervalp i)) (and (natural-intervalp j) (cons 0 (cdr j))))
        ((natural-intervalp j) (cons 0 (min (cdr i) (cdr j))))
        (t (cons 0 (cdr i)))))

; For LOGIOR and LOGXOR. Testing the width is cheaper than proving that it suffices.
(defund width-interval (i j)
  (and (natural-intervalp i) (natural-intervalp j)
       (let ((width (nfix (integer-length (max (cdr i) (cdr j))))))
         (and (< (cdr i) (expt 2 width)) (< (cdr j) (expt 2 width))
              (cons 0 (- (expt 2 width) 1))))))

(defthm width-interval-encloses
  (implies (and (encloses i u) (encloses j v))
           (and (encloses (width-interval i j) (logior u v))
                (encloses (width-interval i j) (logxor u v))))
  :hints (("Goal" :in-theory (e/d (encloses width-interval) (max))
                  :use (:instance bitwise-results-keep-the-width
                                  (x u) (y v) (k (nfix (integer-length (max (cdr i) (cdr j)))))))))

(def-interval read-interval (n) (read-bytes address n st)
  (and (natp n) (cons 0 (- (expt 2 (* 8 n)) 1)))
  :use (:instance bits::power-of-two-is-integer (bits::n (* 8 n))))

; Narrows the interval of X by a fact (UNSIGNED-BYTE-P 'n x), or a comparison of X with a constant.
(defund narrow-by-fact (i x fact)
  (let* ((denied (call-ofp not fact))
         (test (if denied (cadr fact) fact))
         (left (quoted-integer (cadr test)))
         (right (quoted-integer (caddr test))))
    (cond ((and (call-ofp unsigned-byte-p fact) (natp left) (equal (caddr test) x))
           (let ((high (- (expt 2 left) 1)))
             (if i (cons (max 0 (car i)) (min high (cdr i))) (cons 0 high))))
          ((not (and i (call-ofp < test))) i)
          ((and right (equal (cadr test) x))
           (if denied (cons (max right (car i)) (cdr i)) (cons (car i) (min (- right 1) (cdr i)))))
          ((and left (equal (caddr test) x))
           (if denied (cons (car i) (min left (cdr i))) (cons (max (+ left 1) (car i)) (cdr i))))
          (t i))))

(defun narrow-by-facts (i x facts)
  (if (atom facts) i (narrow-by-facts (narrow-by-fact i x (car facts)) x (cdr facts))))

(local (defthm narrow-by-fact-encloses
         (implies (and (encloses i (state-ev x a)) (state-ev fact a))
                  (encloses (narrow-by-fact i x fact) (state-ev x a)))
         :hints (("Goal" :in-theory (enable encloses narrow-by-fact)))))

(local (defthm narrow-by-facts-encloses
         (implies (and (encloses i v) (equal v (state-ev x a)) (facts-hold facts a))
                  (encloses (narrow-by-facts i x facts) v))
         :rule-classes nil))

(defund compound-termp (x) (and (consp x) (not (member-eq (car x) '(quote read-bytes)))))

(defund forks-left (y z forks) (if (and (compound-termp y) (compound-termp z)) (- forks 1) forks))

; Values share subterms, and a walk of one as a tree takes exponential time. So a path may pass only
; FORKS calls with two compound arguments. A value that is left unbounded by this is read back from
; the state as (MOD (IFIX value) m), where later walks stop.
(defun interval-within (x forks facts)
  (declare (xargs :measure (acl2-count x)))
  (narrow-by-facts
   (and (consp x)
        (natp forks)
        (let* ((y (cadr x))
               (z (caddr x))
               (k (quoted-integer z))
               (forks (forks-left y z forks)))
          (case (car x)
            (quote (and (integerp y) (cons y y)))
            (read-bytes (read-interval k))
            (ifix (interval-within y forks facts))
            (unary-- (negation-interval (interval-within y forks facts)))
            (mod (cond ((not (posp k)) nil)
                       ((call-ofp ifix y) (cons 0 (- k 1)))
                       (t (mod-interval (interval-within y forks facts) k))))
            (ash (and k (shift-interval (interval-within y forks facts) k)))
            (binary-+ (sum-interval (interval-within y forks facts)
                                    (interval-within z forks facts)))
            (binary-* (product-interval (interval-within y forks facts)
                                        (interval-within z forks facts)))
            (binary-logand (mask-interval (interval-within y forks facts)
                                          (interval-within z forks facts)))
            ((binary-logior binary-logxor) (width-interval (interval-within y forks facts)
                                                           (interval-within z forks facts)))
            (otherwise nil))))
   x facts))

(defund infer-interval (x facts) (interval-within x 6 facts))

(local (defthm remainders-are-enclosed
         (implies (posp m) (encloses (cons 0 (+ -1 m)) (mod (ifix v) m)))
         :hints (("Goal" :in-theory (enable encloses)))))

(local (defthm narrowing-encloses
         (implies (and (facts-hold facts a) (equal v (state-ev x a)) (encloses i v))
                  (encloses (narrow-by-facts i x facts) v))
         :hints (("Goal" :use narrow-by-facts-encloses))))

(local (defthm point-encloses
         (implies (integerp v) (encloses (cons v v) v))
         :hints (("Goal" :in-theory (enable encloses)))))

(local (defthm enclosing-survives-ifix
         (implies (encloses i v) (encloses i (ifix v)))
         :hints (("Goal" :in-theory (enable encloses)))))

(local (defthm read-interval-of-a-term
         (encloses (read-interval (quoted-integer n)) (read-bytes address (state-ev n a) st))
         :hints (("Goal" :cases ((quoted-integer n))))))

(local (defthm interval-within-is-sound
         (implies (facts-hold facts a) (encloses (interval-within x forks facts) (state-ev x a)))
         :hints (("Goal" :induct (interval-within x forks facts)
                         :expand ((interval-within x forks facts))
                         :in-theory (disable ifix narrow-by-facts (:definition interval-within))))))

(in-theory (disable interval-within))

(defthm infer-interval-is-sound
  (implies (facts-hold facts a) (encloses (infer-interval x facts) (state-ev x a)))
  :hints (("Goal" :in-theory (enable infer-interval))))
