; The functions that the interpreter runs without a definition: all of them on constants, and some
; on symbolic values.
(in-package "GL")

(include-book "aig")
(local (include-book "../../../books/bitvectors/top"))

(defconst *primitives*
  '((equal x y) (< x y) (binary-+ x y) (car x) (cdr x) (consp x) (cons x y) (not x) (integerp x)
    (unary-- x) (binary-* x y) (ash x y) (binary-logand x y) (binary-logior x y)
    (binary-logxor x y) (lognot x) (logbitp x y) (floor x y) (expt x y) (mod x y) (truncate x y)
    (rem x y) (nonnegative-integer-quotient x y) (integer-length x) (rationalp x) (acl2-numberp x)
    (complex-rationalp x) (symbolp x) (stringp x) (characterp x) (unary-/ x) (numerator x)
    (denominator x) (complex x y) (realpart x) (imagpart x) (char-code x) (code-char x)
    (coerce x y) (symbol-name x) (symbol-package-name x) (intern-in-package-of-symbol x y)
    (aig-eval x y)))

(make-event `(defevaluator ev ev-list ((if x y z) ,@*primitives*) :namedp t))

(make-event `(defun primitive-p (f) (and (member-equal f ',(strip-cars *primitives*)) t)))

(make-event
 `(defun meaning (f x y)
    (case f ,@(pairlis$ (strip-cars *primitives*) (pairlis$ *primitives* nil)))))

(defun on-integers (f x y)
  (case f
    (< (of-bool (int-less nil x y)))
    (binary-+ (of-int (int-add nil x y)))
    (unary-- (of-int (int-negate x)))
    (binary-* (of-int (if (< (len y) (len x)) (int-times y x) (int-times x y))))
    (floor (of-int (int-floor x y)))
    (otherwise nil)))

; NIL if the function has no symbolic code for these arguments.
(defun on-values (f a b)
  (case f
    (equal (of-bool (same a b)))
    (car (car-of a))
    (cdr (cdr-of a))
    (cons (of-cons a b))
    (consp (of-bool (cons? a)))
    (not (of-bool (bnot (truth a))))
    (integerp (of-bool (int? a)))
    (rationalp (of-bool (kind? :rational a)))
    (acl2-numberp (of-bool (bor (kind? :rational a) (kind? :complex a))))
    (complex-rationalp (of-bool (kind? :complex a)))
    (symbolp (of-bool (kind? :symbol a)))
    (stringp (of-bool (kind? :string a)))
    (characterp (of-bool (kind? :character a)))
    (binary-logand (of-int (int-and (bits-of a) (bits-of b))))
    (binary-logior (of-int (int-or (bits-of a) (bits-of b))))
    (binary-logxor (of-int (int-xor (bits-of a) (bits-of b))))
    (lognot (of-int (int-not (bits-of a))))
    (ash (and (const-p b) (of-int (int-ash (bits-of a) (const-value b)))))
    (logbitp (and (const-p a) (of-bool (head (int-ash (bits-of b) (- (nfix (const-value a))))))))
    (aig-eval (and (const-p a) (of-bool (aig-diagram (const-value a) b))))
    (otherwise (and (integral-p a) (integral-p b) (on-integers f (bits-of a) (bits-of b))))))

(defun primitive (f a b)
  (and (primitive-p f)
       (if (and (const-p a) (const-p b) (not (equal f 'aig-eval)))
           (const (meaning f (const-value a) (const-value b)))
         (on-values f a b))))

(local (in-theory (disable expt mod rem integer-length aig-eval)))

(local (defthm ev-of-primitive
         (implies (and (consp x) (primitive-p (car x)))
                  (equal (meaning (car x) (ev (cadr x) alist) (ev (caddr x) alist)) (ev x alist)))))

(local (defthm bitwise-on-non-integers
         (and (equal (logand (ifix x) (ifix y)) (logand x y))
              (equal (logior (ifix x) (ifix y)) (logior x y))
              (equal (logxor (ifix x) (ifix y)) (logxor x y))
              (equal (+ -1 (- (ifix x))) (lognot x))
              (equal (ash (ifix x) y) (ash x y)))
         :hints (("Goal" :do-not-induct t
                         :in-theory (enable logand logior logxor lognot)))))

(local (defthm floor-of-non-numbers
         (implies (or (not (acl2-numberp x)) (not (acl2-numberp y)) (equal x 0))
                  (equal (floor x y) 0))
         :hints (("Goal" :in-theory (enable floor)))))

(local (defthm val-of-on-integers
         (implies (and (on-integers f (bits-of a) (bits-of b)) (integral-p a) (integral-p b))
                  (equal (val (on-integers f (bits-of a) (bits-of b)) env)
                         (meaning f (val a env) (val b env))))
         :hints (("Goal" :use ((:instance integral-p-excludes-fractions (v a))
                               (:instance integral-p-excludes-fractions (v b)))
                         :in-theory (disable integral-p-excludes-fractions)))))

(local (in-theory (e/d (const-value-is-val) (on-integers))))

(local (defthm val-of-on-values
         (implies (on-values f a b)
                  (equal (val (on-values f a b) env) (meaning f (val a env) (val b env))))
         :hints (("Goal" :in-theory (e/d (bev-of-head bits::logbitp-is-lowp)
                                         (ifix meaning const-value-is-val))
                         :use ((:instance const-value-is-val (v a))
                               (:instance const-value-is-val (v b))))
                 (and stable-under-simplificationp
                      '(:expand ((:free (f x y) (meaning f x y))))))))

(in-theory (disable primitive-p meaning on-integers on-values))

(defthm val-of-primitive
  (implies (and (primitive (car x) a b)
                (consp x)
                (equal (val a env) (ev (cadr x) alist))
                (equal (val b env) (ev (caddr x) alist)))
           (equal (val (primitive (car x) a b) env) (ev x alist)))
  :rule-classes nil
  :hints (("Goal" :use ev-of-primitive :in-theory (disable ev-of-primitive))))

(in-theory (disable primitive))
