; A symbolic integer is a list of diagrams, lowest bit first. The last one is the sign.
(in-package "GL")

(include-book "bdd")
(include-book "../../../books/bitvectors/parts")
(local (include-book "../../../books/bitvectors/algebra"))
(local (include-book "../../../books/bitvectors/top"))
(local (in-theory (disable bits::half-when-odd bits::half-when-even)))

(defun head (x) (car x))
(defun last-p (x) (atom (cdr x)))
(defun tail (x) (if (last-p x) x (cdr x)))
(defun only (sign) (list sign))

; A repeated sign is dropped, or widths would grow without need.
(defun attach (low x)
  (cond ((consp (cdr x)) (cons low x))
        ((equal low (car x)) x)
        (t (list low (car x)))))

(defun sign-value (x env) (bev (car x) env))

(defun int (x env)
  (if (consp (cdr x))
      (join (bev (car x) env) (int (cdr x) env))
    (if (sign-value x env) -1 0)))

(defthm integerp-of-int (integerp (int x env)) :rule-classes :type-prescription)
(defthm bev-of-head (equal (bev (head x) env) (lowp (int x env))))
(defthm int-of-tail (equal (int (tail x) env) (half (int x env))))
(defthm int-of-only (equal (int (only sign) env) (if (bev sign env) -1 0)))
(defthm int-of-attach (equal (int (attach low x) env) (join (bev low env) (int x env))))

(defthm int-of-constants
  (and (equal (int nil env) 0) (equal (int '(t) env) -1)))

(defthm int-when-last
  (implies (and (syntaxp (not (quotep x))) (last-p x))
           (equal (int x env) (if (sign-value x env) -1 0))))

(defthm tail-is-shorter
  (and (<= (len (tail x)) (len x))
       (implies (not (last-p x)) (< (len (tail x)) (len x))))
  :rule-classes :linear)

(in-theory (disable head last-p tail only attach sign-value int (only)))

(defun int-of (n)
  (declare (xargs :hints (("Goal" :in-theory (disable acl2-count)))))
  (cond ((zip n) nil)
        ((equal n -1) '(t))
        (t (attach (lowp n) (int-of (half n))))))

(defthm int-of-int-of (equal (int (int-of n) env) (ifix n)))

; Each is one pass over the bits of both operands, with the sign standing for all higher bits.
(defmacro def-bitwise (name formals gate)
  `(defun ,name ,formals
     (declare (xargs :measure (+ (len x) (len y))))
     (let ((bit (let ((a (head x)) (b (head y))) ,gate)))
       (if (and (last-p x) (last-p y))
           (only bit)
         (attach bit (,name ,@(butlast formals 2) (tail x) (tail y)))))))

(def-bitwise int-ite (test x y) (bite test a b))
(def-bitwise int-and (x y) (band a b))
(def-bitwise int-or (x y) (bor a b))
(def-bitwise int-xor (x y) (bxor a b))

(local (in-theory (enable bits::equal-join)))

(defthm int-of-int-ite
  (equal (int (int-ite test x y) env) (if (bev test env) (int x env) (int y env))))

(defthm int-of-int-and (equal (int (int-and x y) env) (logand (int x env) (int y env))))
(defthm int-of-int-or (equal (int (int-or x y) env) (logior (int x env) (int y env))))
(defthm int-of-int-xor (equal (int (int-xor x y) env) (logxor (int x env) (int y env))))

(local (in-theory (disable bits::equal-join)))

(defun shift-left (x n) (if (zp n) x (attach nil (shift-left x (- n 1)))))
(defun shift-right (x n)
  (declare (xargs :measure (nfix n)))
  (if (or (zp n) (last-p x)) x (shift-right (tail x) (- n 1))))
(defun int-ash (x n) (if (< (ifix n) 0) (shift-right x (- n)) (shift-left x n)))

(local (defthm int-of-shift-left
         (equal (int (shift-left x n) env) (ash (int x env) (nfix n)))))

(local (defthm int-of-shift-right
         (implies (natp n) (equal (int (shift-right x n) env) (ash (int x env) (- n))))))

(defthm int-of-int-ash (equal (int (int-ash x n) env) (ash (int x env) n)))

(in-theory (disable int-of (int-of) int-ite int-and int-or int-xor int-ash))
