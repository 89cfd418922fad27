; The axioms of ACL2's logic, and the functions that the kernel defines. All of it is trusted.
;
;   (define NAME (VAR...) TERM)        adds (pequal* (NAME VAR...) TERM); termination is trusted
;   (axiom :NAME FORMULA)              adds FORMULA
;   (axiom :NAME TERM)                 adds (pnot* (pequal* TERM 'nil))
;   (abbreviate NAME (VAR...) TERM)    shorthand for this file alone; extra operands group right
;
; T, NIL, numbers, characters and strings need no quote here. Facts about particular constants, such
; as (symbolp nil), need no axiom, since evaluation proves them. No axiom says that every object is
; a number, a character, a string, a symbol or a cons.

;;; Equality and IF

(axiom :reflexivity (pequal* x x))
(axiom :equality
  (por* (pnot* (pequal* x1 y1))
        (por* (pnot* (pequal* x2 y2)) (por* (pnot* (pequal* x1 x2)) (pequal* y1 y2)))))
(axiom :t-not-nil (pnot* (pequal* t nil)))
(axiom :if-when-nil (por* (pnot* (pequal* x nil)) (pequal* (if x y z) z)))
(axiom :if-when-not-nil (por* (pequal* x nil) (pequal* (if x y z) y)))
(axiom :equal-when-same (por* (pnot* (pequal* x y)) (pequal* (equal x y) t)))
(axiom :equal-when-different (por* (pequal* x y) (pequal* (equal x y) nil)))

(define not (p) (if p nil t))
(define implies (p q) (if p (if q t nil) t))
(define iff (p q) (if p (if q t nil) (if q nil t)))
(define eq (x y) (equal x y))
(define eql (x y) (equal x y))
(define = (x y) (equal x y))

(abbreviate and (p q) (if p q nil))
(abbreviate or (p q) (if p p q))
(abbreviate boolean (p) (or (equal p t) (equal p nil)))
(abbreviate + (x y) (binary-+ x y))
(abbreviate * (x y) (binary-* x y))
(abbreviate - (x) (unary-- x))
(abbreviate / (x) (unary-/ x))
(abbreviate <= (x y) (not (< y x)))

;;; The types

(axiom :booleanp-consp (boolean (consp x)))
(axiom :booleanp-symbolp (boolean (symbolp x)))
(axiom :booleanp-stringp (boolean (stringp x)))
(axiom :booleanp-characterp (boolean (characterp x)))
(axiom :booleanp-acl2-numberp (boolean (acl2-numberp x)))
(axiom :booleanp-complex-rationalp (boolean (complex-rationalp x)))
(axiom :booleanp-rationalp (boolean (rationalp x)))
(axiom :booleanp-integerp (boolean (integerp x)))

(axiom :consp-disjoint
  (implies (consp x)
           (and (not (symbolp x)) (not (stringp x)) (not (characterp x)) (not (acl2-numberp x)))))
(axiom :symbolp-disjoint
  (implies (symbolp x) (and (not (stringp x)) (not (characterp x)) (not (acl2-numberp x)))))
(axiom :stringp-disjoint (implies (stringp x) (and (not (characterp x)) (not (acl2-numberp x)))))
(axiom :characterp-disjoint (implies (characterp x) (not (acl2-numberp x))))
(axiom :rationalp-disjoint (implies (rationalp x) (not (complex-rationalp x))))
(axiom :acl2-numberp-cases (equal (acl2-numberp x) (or (rationalp x) (complex-rationalp x))))
(axiom :integer-implies-rational (implies (integerp x) (rationalp x)))

(define atom (x) (not (consp x)))
(define endp (x) (atom x))
(define natp (x) (and (integerp x) (<= 0 x)))
(define posp (x) (and (integerp x) (< 0 x)))
(define fix (x) (if (acl2-numberp x) x 0))
(define ifix (x) (if (integerp x) x 0))
(define nfix (x) (if (and (integerp x) (<= 0 x)) x 0))
(define zip (x) (if (integerp x) (= x 0) t))

;;; Conses

(axiom :consp-cons (consp (cons x y)))
(axiom :car-cons (pequal* (car (cons x y)) x))
(axiom :cdr-cons (pequal* (cdr (cons x y)) y))
(axiom :car-cdr-elim (implies (consp x) (equal (cons (car x) (cdr x)) x)))
(axiom :cons-equal (equal (equal (cons x1 y1) (cons x2 y2)) (and (equal x1 x2) (equal y1 y2))))
(axiom :completion-of-car (equal (car x) (and (consp x) (car x))))
(axiom :completion-of-cdr (equal (cdr x) (and (consp x) (cdr x))))

;;; The numbers are a field

(axiom :closure
  (and (acl2-numberp (+ x y)) (acl2-numberp (* x y)) (acl2-numberp (- x)) (acl2-numberp (/ x))))
(axiom :associativity-of-+ (equal (+ (+ x y) z) (+ x (+ y z))))
(axiom :commutativity-of-+ (equal (+ x y) (+ y x)))
(axiom :unicity-of-0 (equal (+ 0 x) (fix x)))
(axiom :inverse-of-+ (equal (+ x (- x)) 0))
(axiom :associativity-of-* (equal (* (* x y) z) (* x (* y z))))
(axiom :commutativity-of-* (equal (* x y) (* y x)))
(axiom :unicity-of-1 (equal (* 1 x) (fix x)))
(axiom :inverse-of-* (implies (and (acl2-numberp x) (not (equal x 0))) (equal (* x (/ x)) 1)))
(axiom :distributivity (equal (* x (+ y z)) (+ (* x y) (* x z))))

(axiom :completion-of-+
  (equal (+ x y)
         (if (acl2-numberp x) (if (acl2-numberp y) (+ x y) x) (if (acl2-numberp y) y 0))))
(axiom :completion-of-* (equal (* x y) (if (acl2-numberp x) (if (acl2-numberp y) (* x y) 0) 0)))
(axiom :completion-of-unary-minus (equal (- x) (if (acl2-numberp x) (- x) 0)))
(axiom :completion-of-unary-/ (equal (/ x) (if (and (acl2-numberp x) (not (equal x 0))) (/ x) 0)))

;;; Their order. It is total, and agrees with + on all numbers but with * on rationals only.

(axiom :booleanp-< (boolean (< x y)))
(axiom :<-irreflexive (not (< x x)))
(axiom :<-transitive (implies (and (< x y) (< y z)) (< x z)))
(axiom :<-total (implies (and (acl2-numberp x) (acl2-numberp y)) (or (< x y) (equal x y) (< y x))))
(axiom :<-of-+ (equal (< (+ x y) (+ x z)) (< y z)))
(axiom :<-on-others (equal (< x y) (< (+ x (- y)) 0)))
(axiom :trichotomy
  (and (implies (acl2-numberp x) (or (< 0 x) (equal x 0) (< 0 (- x))))
       (or (not (< 0 x)) (not (< 0 (- x))))))
(axiom :positive
  (and (implies (and (< 0 x) (< 0 y)) (< 0 (+ x y)))
       (implies (and (rationalp x) (rationalp y) (< 0 x) (< 0 y)) (< 0 (* x y)))))
(axiom :positive-unary-/ (implies (and (rationalp x) (< 0 x)) (< 0 (/ x))))
(axiom :nonnegative-product (implies (rationalp x) (and (rationalp (* x x)) (<= 0 (* x x)))))
(axiom :completion-of-<
  (equal (< x y)
         (if (and (rationalp x) (rationalp y))
             (< x y)
             (or (< (realpart x) (realpart y))
                 (and (equal (realpart x) (realpart y)) (< (imagpart x) (imagpart y)))))))

;;; Integers

(axiom :integerp-+ (implies (and (integerp x) (integerp y)) (integerp (+ x y))))
(axiom :integerp-* (implies (and (integerp x) (integerp y)) (integerp (* x y))))
(axiom :integerp-unary-minus (implies (integerp x) (integerp (- x))))
(axiom :integer-step (implies (integerp x) (and (integerp (+ x 1)) (integerp (+ x -1)))))
(axiom :no-integer-between-0-and-1 (implies (and (integerp x) (< 0 x)) (<= 1 x)))

;;; Rationals

(axiom :rationalp-+ (implies (and (rationalp x) (rationalp y)) (rationalp (+ x y))))
(axiom :rationalp-* (implies (and (rationalp x) (rationalp y)) (rationalp (* x y))))
(axiom :rationalp-unary-minus (implies (rationalp x) (rationalp (- x))))
(axiom :rationalp-unary-/ (implies (rationalp x) (rationalp (/ x))))
(axiom :rational-implies1
  (implies (rationalp x)
           (and (integerp (denominator x)) (integerp (numerator x)) (< 0 (denominator x)))))
(axiom :rational-implies2 (implies (rationalp x) (equal (* (/ (denominator x)) (numerator x)) x)))
(axiom :lowest-terms
  (implies (and (integerp n) (rationalp x) (integerp r) (integerp q) (< 0 n)
                (equal (numerator x) (* n r))
                (equal (denominator x) (* n q)))
           (equal n 1)))
(axiom :integer-as-fraction
  (implies (integerp x) (and (equal (numerator x) x) (equal (denominator x) 1))))
(axiom :completion-of-numerator (equal (numerator x) (if (rationalp x) (numerator x) 0)))
(axiom :completion-of-denominator (equal (denominator x) (if (rationalp x) (denominator x) 1)))

;;; Complex rationals

(axiom :complex-implies1 (and (rationalp (realpart x)) (rationalp (imagpart x))))
(axiom :complex-definition
  (implies (and (rationalp x) (rationalp y)) (equal (complex x y) (+ x (* #c(0 1) y)))))
(axiom :nonzero-imagpart (implies (complex-rationalp x) (not (equal 0 (imagpart x)))))
(axiom :rational-as-complex
  (implies (rationalp x) (and (equal (realpart x) x) (equal (imagpart x) 0))))
(axiom :realpart-imagpart-elim
  (implies (acl2-numberp x) (equal (complex (realpart x) (imagpart x)) x)))
(axiom :realpart-complex
  (implies (and (rationalp x) (rationalp y)) (equal (realpart (complex x y)) x)))
(axiom :imagpart-complex
  (implies (and (rationalp x) (rationalp y)) (equal (imagpart (complex x y)) y)))
(axiom :completion-of-complex
  (equal (complex x y) (complex (if (rationalp x) x 0) (if (rationalp y) y 0))))
(axiom :completion-of-realpart (equal (realpart x) (if (acl2-numberp x) (realpart x) 0)))
(axiom :completion-of-imagpart (equal (imagpart x) (if (acl2-numberp x) (imagpart x) 0)))

;;; Characters

(axiom :char-code-type (and (integerp (char-code x)) (<= 0 (char-code x))))
(axiom :char-code-linear (< (char-code x) 256))
(axiom :code-char-type (characterp (code-char n)))
(axiom :code-char-char-code-is-identity (implies (characterp c) (equal (code-char (char-code c)) c)))
(axiom :char-code-code-char-is-identity
  (implies (and (integerp n) (<= 0 n) (< n 256)) (equal (char-code (code-char n)) n)))
(axiom :completion-of-char-code (equal (char-code x) (if (characterp x) (char-code x) 0)))
(axiom :completion-of-code-char
  (equal (code-char x) (if (and (integerp x) (<= 0 x) (< x 256)) (code-char x) (code-char 0))))

;;; Strings

(define character-listp (l)
  (if (atom l) (equal l nil) (and (characterp (car l)) (character-listp (cdr l)))))
(define make-character-list (x)
  (if (atom x)
      nil
      (if (characterp (car x))
          (cons (car x) (make-character-list (cdr x)))
          (cons #\Null (make-character-list (cdr x))))))

(axiom :stringp-coerce (stringp (coerce x 'string)))
(axiom :character-listp-coerce (character-listp (coerce str 'list)))
(axiom :coerce-inverse-1 (implies (character-listp x) (equal (coerce (coerce x 'string) 'list) x)))
(axiom :coerce-inverse-2 (implies (stringp x) (equal (coerce (coerce x 'list) 'string) x)))
(axiom :completion-of-coerce
  (equal (coerce x y)
         (if (equal y 'list)
             (and (stringp x) (coerce x 'list))
             (coerce (make-character-list x) 'string))))

;;; Symbols and packages

(define symbol-listp (lst)
  (if (atom lst) (eq lst nil) (and (symbolp (car lst)) (symbol-listp (cdr lst)))))
(define member-symbol-name (str l)
  (if (endp l) nil (if (equal str (symbol-name (car l))) l (member-symbol-name str (cdr l)))))
(define member-equal (x lst)
  (if (endp lst) nil (if (equal x (car lst)) lst (member-equal x (cdr lst)))))
(define no-duplicatesp-equal (l)
  (if (endp l) t (if (member-equal (car l) (cdr l)) nil (no-duplicatesp-equal (cdr l)))))

(abbreviate intern (name symbol) (intern-in-package-of-symbol name symbol))
(abbreviate imported (name symbol)
  (member-symbol-name name (pkg-imports (symbol-package-name symbol))))

(axiom :stringp-symbol-name (stringp (symbol-name x)))
(axiom :stringp-symbol-package-name (stringp (symbol-package-name x)))
(axiom :symbol-package-name-not-empty (implies (symbolp x) (not (equal (symbol-package-name x) ""))))
(axiom :completion-of-symbol-name (equal (symbol-name x) (if (symbolp x) (symbol-name x) "")))
(axiom :completion-of-symbol-package-name
  (equal (symbol-package-name x) (if (symbolp x) (symbol-package-name x) "")))

(axiom :symbolp-intern-in-package-of-symbol (symbolp (intern x y)))
(axiom :intern-in-package-of-symbol-symbol-name
  (implies (and (symbolp x) (equal (symbol-package-name x) (symbol-package-name y)))
           (equal (intern (symbol-name x) y) x)))
(axiom :symbol-name-intern-in-package-of-symbol
  (implies (and (stringp s) (symbolp any-symbol)) (equal (symbol-name (intern s any-symbol)) s)))
(axiom :symbol-package-name-intern-in-package-of-symbol
  (implies (and (stringp x) (symbolp y) (not (imported x y)))
           (equal (symbol-package-name (intern x y)) (symbol-package-name y))))
(axiom :intern-in-package-of-symbol-is-identity
  (implies (and (stringp x) (symbolp y) (imported x y)) (equal (intern x y) (car (imported x y)))))
(axiom :completion-of-intern-in-package-of-symbol
  (equal (intern x y) (and (and (stringp x) (symbolp y)) (intern x y))))

(axiom :symbol-listp-pkg-imports (symbol-listp (pkg-imports pkg)))
(axiom :no-duplicatesp-eq-pkg-imports (no-duplicatesp-equal (pkg-imports pkg)))
(axiom :completion-of-pkg-imports (equal (pkg-imports x) (and (stringp x) (pkg-imports x))))

(axiom :symbolp-pkg-witness (symbolp (pkg-witness x)))
(axiom :symbol-name-pkg-witness (equal (symbol-name (pkg-witness pkg-name)) "ACL2-PKG-WITNESS"))
(axiom :symbol-package-name-pkg-witness-name
  (equal (symbol-package-name (pkg-witness pkg-name))
         (if (and (stringp pkg-name) (not (equal pkg-name ""))) pkg-name "ACL2")))

;;; Any other objects are totally ordered

(define bad-atom (x) (not (or (consp x) (acl2-numberp x) (symbolp x) (characterp x) (stringp x))))

(axiom :booleanp-bad-atom<= (boolean (bad-atom<= x y)))
(axiom :bad-atom<=-antisymmetric
  (implies (and (bad-atom x) (bad-atom y) (bad-atom<= x y) (bad-atom<= y x)) (equal x y)))
(axiom :bad-atom<=-transitive
  (implies (and (bad-atom<= x y) (bad-atom<= y z) (bad-atom x) (bad-atom y) (bad-atom z))
           (bad-atom<= x z)))
(axiom :bad-atom<=-total
  (implies (and (bad-atom x) (bad-atom y)) (or (bad-atom<= x y) (bad-atom<= y x))))

;;; Every object has a finite size. This is what lets a function recur on CAR and CDR.

(define len (x) (if (consp x) (+ 1 (len (cdr x))) 0))
(define length (x) (if (stringp x) (len (coerce x 'list)) (len x)))
(define integer-abs (x) (if (integerp x) (if (< x 0) (- x) x) 0))
(define acl2-count (x)
  (if (consp x)
      (+ 1 (acl2-count (car x)) (acl2-count (cdr x)))
      (if (rationalp x)
          (if (integerp x) (integer-abs x) (+ (integer-abs (numerator x)) (denominator x)))
          (if (complex-rationalp x)
              (+ 1 (acl2-count (realpart x)) (acl2-count (imagpart x)))
              (if (stringp x) (length x) 0)))))

(axiom :acl2-count-type (and (integerp (acl2-count x)) (<= 0 (acl2-count x))))
(axiom :acl2-count-car (implies (consp x) (< (acl2-count (car x)) (acl2-count x))))
(axiom :acl2-count-cdr (implies (consp x) (< (acl2-count (cdr x)) (acl2-count x))))

;;; The ordinals below epsilon-0, in Cantor normal form: ((exponent . coefficient)... . natural)

(define o-finp (x) (atom x))
(define o-first-expt (x) (if (o-finp x) 0 (car (car x))))
(define o-first-coeff (x) (if (o-finp x) x (cdr (car x))))
(define o-rst (x) (cdr x))
(define o< (x y)
  (if (o-finp x)
      (or (not (o-finp y)) (< x y))
      (if (o-finp y)
          nil
          (if (not (equal (o-first-expt x) (o-first-expt y)))
              (o< (o-first-expt x) (o-first-expt y))
              (if (not (= (o-first-coeff x) (o-first-coeff y)))
                  (< (o-first-coeff x) (o-first-coeff y))
                  (o< (o-rst x) (o-rst y)))))))
(define o-p (x)
  (if (o-finp x)
      (natp x)
      (and (consp (car x))
           (o-p (o-first-expt x))
           (not (eql 0 (o-first-expt x)))
           (posp (o-first-coeff x))
           (o-p (o-rst x))
           (o< (o-first-expt (o-rst x)) (o-first-expt x)))))

;;; What shortcuts.ts computes natively, with the functions that those definitions call

(define nonnegative-integer-quotient (i j)
  (if (or (= (nfix j) 0) (< (ifix i) j)) 0 (+ 1 (nonnegative-integer-quotient (+ i (- j)) j))))
(abbreviate quotient (i j) (nonnegative-integer-quotient i j))
(define floor (i j)
  ((lambda (q)
     ((lambda (n q)
        ((lambda (d n) (if (= d 1) n (if (<= 0 n) (quotient n d) (+ (- (quotient (- n) d)) -1))))
         (denominator q) n))
      (numerator q) q))
   (* i (/ j))))
(define truncate (i j)
  ((lambda (q)
     ((lambda (n q)
        ((lambda (d n) (if (= d 1) n (if (<= 0 n) (quotient n d) (- (quotient (- n) d)))))
         (denominator q) n))
      (numerator q) q))
   (* i (/ j))))
(define mod (x y) (+ x (- (* (floor x y) y))))
(define rem (x y) (+ x (- (* (truncate x y) y))))
(define expt (r i)
  (if (zip i)
      1
      (if (= (fix r) 0) 0 (if (< 0 i) (* r (expt r (+ i -1))) (* (/ r) (expt r (+ i 1)))))))
(define ash (i c) (floor (* (ifix i) (expt 2 c)) 1))
(define evenp (x) (integerp (* x 1/2)))
(define oddp (x) (not (evenp x)))
(define lognot (i) (+ (- (ifix i)) -1))
(define binary-logand (i j)
  (if (zip i)
      0
      (if (zip j)
          0
          (if (eql i -1)
              j
              (if (eql j -1)
                  i
                  ((lambda (x j i) (+ x (if (evenp i) 0 (if (evenp j) 0 1))))
                   (* 2 (binary-logand (floor i 2) (floor j 2))) j i))))))
(define binary-logior (i j) (lognot (binary-logand (lognot i) (lognot j))))
(define logorc1 (i j) (binary-logior (lognot i) j))
(define binary-logeqv (i j) (binary-logand (logorc1 i j) (logorc1 j i)))
(define binary-logxor (i j) (lognot (binary-logeqv i j)))
(define logbitp (i j) (oddp (floor (ifix j) (expt 2 (nfix i)))))
(define integer-length (i) (if (zip i) 0 (if (= i -1) 0 (+ 1 (integer-length (floor i 2))))))
