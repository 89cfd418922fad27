; What GL can do beyond the books of test/cases/gl. No theorem here gives bindings unless it must.
(in-package "ACL2")

(include-book "centaur/gl/gl" :dir :system)

(def-gl-thm division-by-a-variable
  :hyp (and (signed-byte-p 6 x) (signed-byte-p 4 y))
  :concl (and (equal (+ (* y (floor x y)) (mod x y)) x)
              (equal (+ (* y (truncate x y)) (rem x y)) x)
              (implies (< 0 y) (and (<= 0 (mod x y)) (< (mod x y) y)))
              (implies (< y 0) (and (<= (mod x y) 0) (< y (mod x y))))
              (implies (not (equal y 0)) (< (abs (rem x y)) (abs y)))
              (<= (floor x y) (ceiling x y)))
  :rule-classes nil)

(def-gl-thm shifts-by-a-variable
  :hyp (and (signed-byte-p 16 x) (natp n) (< n 20))
  :concl (and (equal (ash x n) (* x (expt 2 n)))
              (equal (ash (ash x n) (- n)) x)
              (equal (logbitp n x) (oddp (ash x (- n)))))
  :rule-classes nil)

(def-gl-thm the-log-family
  :hyp (and (signed-byte-p 70 x) (signed-byte-p 70 y))
  :concl (and (equal (lognand x y) (logior (lognot x) (lognot y)))
              (equal (lognor x y) (logandc1 x (lognot y)))
              (equal (logeqv x y) (logand (logorc1 x y) (logorc2 x y)))
              (iff (logtest x y) (not (equal (logandc2 x y) x)))
              (equal (integer-length x) (integer-length (lognot x))))
  :rule-classes nil)

(defun bytes-p (n xs)
  (if (zp n)
      (null xs)
    (and (consp xs) (unsigned-byte-p 8 (car xs)) (bytes-p (- n 1) (cdr xs)))))

(defun total (xs) (if (consp xs) (+ (car xs) (total (cdr xs))) 0))

(def-gl-thm a-list-of-bytes
  :hyp (bytes-p 4 xs)
  :concl (equal (total (reverse xs)) (total xs))
  :rule-classes nil)

(def-gl-thm a-list-of-booleans
  :hyp (and (boolean-listp flags) (equal (len flags) 5))
  :concl (equal (reverse (reverse flags)) flags)
  :rule-classes nil)

(defun next-light (light go)
  (case light (red (if go 'green 'red)) (green (if go 'green 'amber)) (otherwise 'red)))

(defun lights (n light word)
  (if (zp n) light (lights (- n 1) (next-light light (logbitp 0 word)) (ash word -1))))

(def-gl-thm symbols-stay-few
  :hyp (unsigned-byte-p 64 word)
  :concl (and (symbolp (lights 64 'red word)) (member (lights 64 'red word) '(red amber green)))
  :rule-classes nil)

(defun halves (x)
  (declare (xargs :guard (natp x)))
  (mv (mbe :logic (floor x 16) :exec (ash x -4)) (the integer (mod x 16))))

(def-gl-thm multiple-values-and-a-set
  :hyp (and (member x '(3 17 200)) (bitp b))
  :concl (mv-let (high low) (halves (+ x b)) (equal (+ (* 16 high) low) (+ x b)))
  :rule-classes nil)

(def-gl-thm some-bindings-given
  :hyp (and (unsigned-byte-p 8 x) (booleanp p) (unsigned-byte-p 8 y))
  :concl (<= (if p x y) (logior x y))
  :g-bindings (gl::auto-bindings (:skip 2) (:rev (:seq (:nat x 8) (:bool p))))
  :rule-classes nil)

(defun double (n) (if (zp n) 0 (+ 2 (double (- n 1)))))

(defthm double-at-once (equal (double n) (* 2 (nfix n))) :rule-classes nil)

(gl::set-preferred-def double double-at-once)

(def-gl-thm a-preferred-definition
  :hyp (unsigned-byte-p 40 n)
  :concl (evenp (double n)))

(def-gl-thm no-variables :concl (equal (double 4) 8) :rule-classes nil)
