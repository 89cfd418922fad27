; The arithmetic library at work, with no lemmas and next to no hints, and values that meet the
; hypotheses of its main theorems.
(in-package "ACL2")

(include-book "top")
(include-book "../testing/witness")

(defun sum-of-cubes (n) (if (zp n) 0 (+ (expt n 3) (sum-of-cubes (- n 1)))))

(thm (implies (natp n) (equal (sum-of-cubes n) (expt (/ (* n (+ n 1)) 2) 2))))

(defun geometric-sum (r n) (if (zp n) 0 (+ (expt r (- n 1)) (geometric-sum r (- n 1)))))

(thm (implies (and (natp n) (rationalp r) (not (equal r 1)))
              (equal (geometric-sum r n) (/ (- (expt r n) 1) (- r 1)))))

(thm (implies (posp n) (equal (- (/ n) (/ (+ n 1))) (/ (* n (+ n 1))))))

(thm (implies (and (rationalp x) (rationalp y) (< 0 x) (< x y)) (< (/ y) (/ x))))

(thm (implies (and (integerp x) (oddp x)) (evenp (+ x 1))))

; These end because of what is known of FLOOR and MOD.
(defun euclid (a b) (if (or (zp b) (not (natp a))) a (euclid b (mod a b))))

(defun binary-digits (n) (if (zp n) nil (cons (mod n 2) (binary-digits (floor n 2)))))

(defun binary-value (digits)
  (if (endp digits) 0 (+ (car digits) (* 2 (binary-value (cdr digits))))))

(thm (implies (natp n) (equal (binary-value (binary-digits n)) n)))

(thm (implies (natp x) (equal (+ (floor x 2) (floor (+ x 1) 2)) x)))

(thm (implies (and (integerp x) (integerp y) (posp n))
              (equal (mod (+ 1 (* (mod x n) (mod y n))) n) (mod (+ 1 (* x y)) n))))

(thm (implies (and (natp x) (posp n) (< x n))
              (equal (mod (+ x 1) n) (if (equal x (- n 1)) 0 (+ x 1)))))

(thm (implies (and (natp x) (natp m) (natp n) (<= m n))
              (equal (mod (mod x (expt 2 n)) (expt 2 m)) (mod x (expt 2 m)))))

(thm (implies (and (integerp a) (integerp b) (posp n) (equal (mod a n) (mod b n)))
              (equal (mod (- a b) n) 0)))

(thm (implies (integerp x) (equal (mod (ash (mod x 65536) -4) 256) (mod (ash x -4) 256))))

(thm (implies (and (integerp x) (natp n)) (equal (ash (ash x n) (- n)) x)))

(thm (implies (unsigned-byte-p 16 x) (equal (+ (logand x 255) (* 256 (ash x -8))) x)))

(thm (implies (and (unsigned-byte-p 8 x) (unsigned-byte-p 8 y)) (unsigned-byte-p 8 (logxor x y))))

(thm (implies (and (natp x) (natp y) (natp m) (natp n) (< x (expt 2 m)) (< y (expt 2 n)))
              (< (+ x (* (expt 2 m) y)) (expt 2 (+ m n))))
     :hints ((nonlinearp-default-hint stable-under-simplificationp hist pspv)))

(witness product-is-zero (x 0) (y 5))
(witness product-is-monotonic (a 1/2) (b 2) (c 3) (d 4))
(witness expt-of-sum (r 2/3) (i 5) (j -2))
(witness expt-of-expt (r 2) (i 3) (j -2))
(witness expt-keeps-order-of-exponents (r 3/2) (i -1) (j 4))
(witness quotient-and-remainder (x -7) (y 2))
(witness mod-bounds (x -7) (y 2) :and (x 7) (y -2))
(witness division-is-unique (x 17) (y 5) (q 3))
(witness floor-is-below (x 17) (y 5) (k 4))
(witness floor-of-floor (x 100) (y 3) (z 4))
(witness mod-by-a-product (x 100) (y 3) (z 4))
(witness same-remainder (a 17) (b 2) (y 5))
(witness logand-with-a-mask (x -3) (n 4))
