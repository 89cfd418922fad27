; LLVM's integer operations. A value of WIDTH bits is a natural number below 2^WIDTH, and so is a
; pointer. Where LLVM gives poison, these give some value of the right width.
(in-package "ACL2")

(defun ll-wrap (width x) (mod (ifix x) (expt 2 (nfix width))))
(defun ll-signed (width x) (if (< x (expt 2 (1- width))) x (- x (expt 2 width))))
(defun ll-bit (test) (if test 1 0))
(defun ll-true (x) (not (equal x 0)))

(defun ll-add (width x y) (ll-wrap width (+ x y)))
(defun ll-sub (width x y) (ll-wrap width (- x y)))
(defun ll-mul (width x y) (ll-wrap width (* x y)))
(defun ll-udiv (width x y) (ll-wrap width (floor x y)))
(defun ll-urem (width x y) (ll-wrap width (mod x y)))
(defun ll-sdiv (width x y) (ll-wrap width (truncate (ll-signed width x) (ll-signed width y))))
(defun ll-srem (width x y) (ll-wrap width (rem (ll-signed width x) (ll-signed width y))))

; The least value over -1 has no quotient that fits.
(defun ll-quotient-overflows (width x y)
  (and (equal x (expt 2 (1- width))) (equal (ll-signed width y) -1)))

(defun ll-shl (width x y) (if (< y width) (ll-wrap width (ash x y)) 0))
(defun ll-lshr (width x y) (if (< y width) (ash x (- y)) 0))
(defun ll-ashr (width x y) (if (< y width) (ll-wrap width (ash (ll-signed width x) (- y))) 0))

(defun ll-sext (from to x) (ll-wrap to (ll-signed from x)))
(defun ll-select (test x y) (if (ll-true test) x y))

; An aggregate is the integer whose bytes are its image in memory.
(defun ll-extract (position width x) (ll-wrap width (ash x (- position))))
(defun ll-insert (position width part x)
  (+ x (ash (- part (ll-extract position width x)) position)))

;;; Intrinsics

(defun ll-umin (width x y) (declare (ignore width)) (min x y))
(defun ll-umax (width x y) (declare (ignore width)) (max x y))
(defun ll-smin (width x y) (if (< (ll-signed width x) (ll-signed width y)) x y))
(defun ll-smax (width x y) (if (< (ll-signed width x) (ll-signed width y)) y x))
(defun ll-abs (width x) (ll-wrap width (abs (ll-signed width x))))
(defun ll-ctpop (width x) (logcount (ll-wrap width x)))
(defun ll-ctlz (width x) (- width (integer-length x)))
(defun ll-cttz (width x) (if (equal x 0) width (1- (integer-length (logand x (- x))))))

(defun ll-reverse (count width x)
  (if (zp count)
      0
    (+ (ash (ll-wrap width x) (* width (1- count)))
       (ll-reverse (1- count) width (ash x (- width))))))

(defun ll-bswap (width x) (ll-reverse (floor width 8) 8 x))
(defun ll-bitreverse (width x) (ll-reverse width 1 x))
(defun ll-fshr (width high low y) (ll-extract (mod y width) width (+ (ash high width) low)))
(defun ll-fshl (width high low y)
  (ll-extract (- width (mod y width)) width (+ (ash high width) low)))

; The value nearest to the exact result X.
(defun ll-clamp-unsigned (width x) (max 0 (min x (1- (expt 2 width)))))
(defun ll-clamp-signed (width x)
  (max (- (expt 2 (1- width))) (min x (1- (expt 2 (1- width))))))
