; How the arithmetic rules look inside terms, for BIND-FREE. Nothing here is trusted: a rule checks
; each answer by rewriting, mostly through SAME-NUMBER.
(in-package "ACL2")

; An equation that holds only where the two sides rewrite to one term, and so starts no search.
(defun same-number (x y)
  (declare (xargs :guard t))
  (equal (fix x) (fix y)))

(defthm same-number-as-itself
  (and (same-number x x) (same-number x (if (acl2-numberp x) x 0))))

(in-theory (disable same-number))

(program)

(defun operands-of (operator term)
  (if (and (consp term) (eq (car term) operator))
      (cons (cadr term) (operands-of operator (caddr term)))
    (list term)))

(defun join-operands (operator unit terms)
  (cond ((endp terms) unit)
        ((endp (cdr terms)) (car terms))
        (t (list operator (car terms) (join-operands operator unit (cdr terms))))))

(defun addends-of (term) (operands-of 'binary-+ term))

(defun sum-of-addends (terms) (join-operands 'binary-+ ''0 terms))

; An addend is its coefficient times its monomial.
(defun addend-coefficient (term)
  (case-match term
    (('quote c) (fix c))
    (('unary-- positive) (- (addend-coefficient positive)))
    (('binary-* ('quote c) &) (fix c))
    (& 1)))

(defun addend-monomial (term)
  (case-match term
    (('quote &) ''1)
    (('unary-- positive) (addend-monomial positive))
    (('binary-* ('quote &) monomial) monomial)
    (& term)))

(defun below-zero-p (number) (and (rationalp number) (< number 0)))

; In normal form, since the rewriter takes what BIND-FREE binds as already rewritten.
(defun make-addend (c monomial)
  (cond ((or (equal c 0) (quotep monomial)) (kwote c))
        ((below-zero-p c) `(unary-- ,(make-addend (- c) monomial)))
        ((equal c 1) monomial)
        (t `(binary-* ',c ,monomial))))

(defun addend-with-monomial (monomial addends)
  (cond ((endp addends) nil)
        ((equal (addend-monomial (car addends)) monomial) (car addends))
        (t (addend-with-monomial monomial (cdr addends)))))

(defun find-like-terms (x y)
  (let* ((monomial (addend-monomial x))
         (like (and (not (quotep x)) (addend-with-monomial monomial (addends-of y)))))
    (and like
         `((c . ',(addend-coefficient x))
           (d . ',(addend-coefficient like))
           (monomial . ,monomial)
           (like . ,like)
           (rest . ,(sum-of-addends (remove1-equal like (addends-of y))))))))

; Of two like addends on opposite sides, the smaller. A side that is a constant keeps it.
(defun shared-addend (left right)
  (and left
       (let ((like (addend-with-monomial (addend-monomial (car left)) right)))
         (cond ((not like) (shared-addend (cdr left) right))
               ((below-zero-p (- (addend-coefficient like) (addend-coefficient (car left)))) like)
               (t (car left))))))

(defun negative-addend (addends)
  (cond ((endp addends) nil)
        ((and (not (quotep (car addends))) (below-zero-p (addend-coefficient (car addends))))
         (car addends))
        (t (negative-addend (cdr addends)))))

; A term that has not been split into cases yet is left until it has.
(defun any-conditional-p (terms)
  (and terms
       (or (and (consp (car terms)) (eq (caar terms) 'if))
           (any-conditional-p (cdr terms)))))

(defun sum-less-addend (addends addend)
  (let* ((monomial (addend-monomial addend))
         (like (addend-with-monomial monomial addends))
         (c (- (if like (addend-coefficient like) 0) (addend-coefficient addend)))
         (rest (remove-equal ''0 (remove1-equal like addends))))
    (sum-of-addends (if (equal c 0) rest (cons (make-addend c monomial) rest)))))

(defun find-addend-to-move (x y)
  (let* ((left (addends-of x))
         (right (addends-of y))
         (addend (cond ((or (any-conditional-p left) (any-conditional-p right)) nil)
                       ((quotep y) (if (quotep (car left)) (car left) (negative-addend left)))
                       ((quotep x) (if (quotep (car right)) (car right) (negative-addend right)))
                       (t (or (shared-addend left right) (negative-addend (append left right)))))))
    (and addend
         `((addend . ,addend)
           (x1 . ,(sum-less-addend left addend))
           (y1 . ,(sum-less-addend right addend))))))

(defun addend-factors (term) (operands-of 'binary-* (addend-monomial term)))

(defun shared-factors (factors addends)
  (if (and factors addends)
      (shared-factors (intersection-equal factors (addend-factors (car addends))) (cdr addends))
    factors))

; The greatest common divisor of DIVISOR and the coefficients, or 1 if one is a fraction.
(defun shared-coefficient (divisor addends)
  (let ((c (addend-coefficient (car addends))))
    (cond ((endp addends) divisor)
          ((not (integerp c)) 1)
          ((equal c 0) (shared-coefficient divisor (cdr addends)))
          (t (shared-coefficient (abs c) (cons (kwote (mod divisor (abs c))) (cdr addends)))))))

(defun addend-without-factor (factor addend)
  (let ((c (addend-coefficient addend)))
    (if (quotep factor)
        (make-addend (/ c (cadr factor)) (addend-monomial addend))
      (make-addend c
                   (join-operands 'binary-* ''1 (remove1-equal factor (addend-factors addend)))))))

(defun addends-without-factor (factor addends)
  (and addends
       (cons (addend-without-factor factor (car addends))
             (addends-without-factor factor (cdr addends)))))

(defun find-common-factor (x y)
  (let* ((addends (remove-equal ''0 (append (addends-of x) (addends-of y))))
         (shared (car (shared-factors (addend-factors (car addends)) (cdr addends))))
         (divisor (shared-coefficient 0 addends))
         (factor (cond ((< 1 divisor) (kwote divisor))
                       ((quotep shared) nil)
                       ((or (cdr addends) (cdr (addend-factors (car addends)))) shared))))
    (and factor
         `((factor . ,factor)
           (x1 . ,(sum-of-addends (addends-without-factor factor (addends-of x))))
           (y1 . ,(sum-of-addends (addends-without-factor factor (addends-of y))))))))

(defun denominator-among (factors)
  (cond ((endp factors) nil)
        ((and (consp (car factors)) (eq (caar factors) 'unary-/)) (cadar factors))
        (t (denominator-among (cdr factors)))))

(defun denominator-in-addends (addends)
  (and addends
       (or (denominator-among (addend-factors (car addends)))
           (denominator-in-addends (cdr addends)))))

(defun find-denominator (x y)
  (let ((d (denominator-in-addends (append (addends-of x) (addends-of y)))))
    (and d `((d . ,d)))))

(defun addend-choices (addends all)
  (and addends
       (cons `((addend . ,(car addends))
               (rest . ,(sum-of-addends (remove1-equal (car addends) all))))
             (addend-choices (cdr addends) all))))

; Each way to take one addend out of the sum X.
(defun each-addend (x)
  (let ((addends (addends-of x)))
    (and (cdr addends) (addend-choices addends addends))))

(defun remainders-among (factors addend rest)
  (and factors
       (let ((factor (car factors)))
         (append (case-match factor
                   (('mod a n)
                    `(((k . ,(addend-without-factor factor addend))
                       (a . ,a) (n . ,n) (rest . ,rest)))))
                 (remainders-among (cdr factors) addend rest)))))

(defun remainder-choices (addends all)
  (and addends
       (append (remainders-among (addend-factors (car addends))
                                 (car addends)
                                 (sum-of-addends (remove1-equal (car addends) all)))
               (remainder-choices (cdr addends) all))))

; Each way to see X as (+ (* K (MOD A N)) REST).
(defun each-inner-remainder (x)
  (remainder-choices (addends-of x) (addends-of x)))
