; Substitution into terms. A primitive whose arguments become constants is evaluated on the way.
(in-package "ACL2")

; The quoted value of the primitive FN on X, Y and the third of ARGS, or NIL if FN is not a
; primitive or its guard fails.
(local
 (defmacro quoted-value-of-primitive ()
   '(case fn
      (acl2-numberp (kwote (acl2-numberp x)))
      (binary-* (and (and (acl2-numberp x) (acl2-numberp y)) (kwote (* x y))))
      (binary-+ (and (and (acl2-numberp x) (acl2-numberp y)) (kwote (+ x y))))
      (unary-- (and (acl2-numberp x) (kwote (- x))))
      (unary-/ (and (and (acl2-numberp x) (not (equal x 0))) (kwote (/ x))))
      (< (and (and (rationalp x) (rationalp y)) (kwote (< x y))))
      (car (and (if (consp x) t (equal x nil)) (kwote (car x))))
      (cdr (and (if (consp x) t (equal x nil)) (kwote (cdr x))))
      (char-code (and (characterp x) (kwote (char-code x))))
      (characterp (kwote (characterp x)))
      (code-char (and (and (integerp x) (if (< x 0) nil (< x 256))) (kwote (code-char x))))
      (complex (and (and (rationalp x) (rationalp y)) (kwote (complex x y))))
      (complex-rationalp (kwote (complex-rationalp x)))
      (coerce (and (if (equal y 'list) (stringp x) (and (equal y 'string) (character-listp x)))
                   (kwote (coerce x y))))
      (cons (kwote (cons x y)))
      (consp (kwote (consp x)))
      (denominator (and (rationalp x) (kwote (denominator x))))
      (equal (kwote (equal x y)))
      (imagpart (and (acl2-numberp x) (kwote (imagpart x))))
      (integerp (kwote (integerp x)))
      (intern-in-package-of-symbol
       (and (and (stringp x) (symbolp y)) (kwote (intern-in-package-of-symbol x y))))
      (numerator (and (rationalp x) (kwote (numerator x))))
      (rationalp (kwote (rationalp x)))
      (realpart (and (acl2-numberp x) (kwote (realpart x))))
      (stringp (kwote (stringp x)))
      (symbol-name (and (symbolp x) (kwote (symbol-name x))))
      (symbol-package-name (and (symbolp x) (kwote (symbol-package-name x))))
      (symbolp (kwote (symbolp x)))
      (if (kwote (if x y (cadr (caddr args)))))
      (not (kwote (not x))))))

(defun cons-term1 (fn args)
  (declare (xargs :guard (and (pseudo-term-listp args) (quote-listp args))))
  (let ((x (cadar args)) (y (cadadr args)))
    (or (quoted-value-of-primitive) (cons fn args))))

(defun cons-term1-mv2 (fn args form)
  (declare (xargs :guard (and (pseudo-term-listp args) (quote-listp args))))
  (let ((x (cadar args)) (y (cadadr args)))
    (let ((evg (quoted-value-of-primitive)))
      (if evg (mv t evg) (mv nil form)))))

(defun cons-term (fn args)
  (declare (xargs :guard (pseudo-term-listp args)))
  (if (quote-listp args) (cons-term1 fn args) (cons fn args)))

(defun implicate (t1 t2)
  (declare (xargs :guard (and (pseudo-termp t1) (pseudo-termp t2))))
  (cond ((equal t1 *t*) t2)
        ((equal t1 *nil*) *t*)
        ((equal t2 *t*) *t*)
        ((equal t2 *nil*) (dumb-negate-lit t1))
        (t (cons-term 'implies (list t1 t2)))))

;;; By an alist. The workers also say whether anything changed.

(mutual-recursion
 (defun sublis-var1 (alist form)
   (declare (xargs :guard (and (symbol-alistp alist)
                               (pseudo-term-listp (strip-cdrs alist))
                               (pseudo-termp form))))
   (cond ((atom form)
          (let ((a (assoc-equal form alist)))
            (if a (mv (not (eq form (cdr a))) (cdr a)) (mv nil form))))
         ((eq 'quote (car form)) (mv nil form))
         (t (mv-let (changedp lst) (sublis-var1-lst alist (cdr form))
              (let ((fn (car form)))
                (cond (changedp (mv t (cons-term fn lst)))
                      ((and (symbolp fn) (quote-listp lst)) (cons-term1-mv2 fn lst form))
                      (t (mv nil form))))))))
 (defun sublis-var1-lst (alist l)
   (declare (xargs :guard (and (symbol-alistp alist)
                               (pseudo-term-listp (strip-cdrs alist))
                               (pseudo-term-listp l))))
   (if (endp l)
       (mv nil l)
     (mv-let (changedp1 term) (sublis-var1 alist (car l))
       (mv-let (changedp2 lst) (sublis-var1-lst alist (cdr l))
         (if (or changedp1 changedp2) (mv t (cons term lst)) (mv nil l)))))))

(defun sublis-var (alist form)
  (declare (xargs :guard (and (symbol-alistp alist)
                              (pseudo-term-listp (strip-cdrs alist))
                              (pseudo-termp form))))
  (mv-let (changedp val) (sublis-var1 alist form)
    (declare (ignore changedp))
    val))

(defun sublis-var-lst (alist l)
  (declare (xargs :guard (and (symbol-alistp alist)
                              (pseudo-term-listp (strip-cdrs alist))
                              (pseudo-term-listp l))))
  (mv-let (changedp val) (sublis-var1-lst alist l)
    (declare (ignore changedp))
    val))

;;; By a list of variables and a list of terms

(defun subcor-var1 (vars terms var)
  (declare (xargs :guard (and (symbol-listp vars) (pseudo-term-listp terms)
                              (equal (length vars) (length terms)) (atom var))))
  (cond ((endp vars) var)
        ((eq var (car vars)) (car terms))
        (t (subcor-var1 (cdr vars) (cdr terms) var))))

(mutual-recursion
 (defun subcor-var (vars terms form)
   (declare (xargs :guard (and (symbol-listp vars) (pseudo-term-listp terms)
                               (equal (length vars) (length terms)) (pseudo-termp form))))
   (cond ((atom form) (subcor-var1 vars terms form))
         ((eq 'quote (car form)) form)
         (t (cons-term (car form) (subcor-var-lst vars terms (cdr form))))))
 (defun subcor-var-lst (vars terms forms)
   (declare (xargs :guard (and (symbol-listp vars) (pseudo-term-listp terms)
                               (equal (length vars) (length terms)) (pseudo-term-listp forms))))
   (if (endp forms)
       nil
     (cons (subcor-var vars terms (car forms)) (subcor-var-lst vars terms (cdr forms))))))

; The same, with no evaluation.
(mutual-recursion
 (defun fsubcor-var (vars terms form)
   (declare (xargs :guard (and (symbol-listp vars) (pseudo-term-listp terms)
                               (equal (length vars) (length terms)) (pseudo-termp form))))
   (cond ((atom form) (subcor-var1 vars terms form))
         ((eq 'quote (car form)) form)
         (t (cons (car form) (fsubcor-var-lst vars terms (cdr form))))))
 (defun fsubcor-var-lst (vars terms forms)
   (declare (xargs :guard (and (symbol-listp vars) (pseudo-term-listp terms)
                               (equal (length vars) (length terms)) (pseudo-term-listp forms))))
   (if (endp forms)
       nil
     (cons (fsubcor-var vars terms (car forms)) (fsubcor-var-lst vars terms (cdr forms))))))

;;; For one variable, or one term

(mutual-recursion
 (defun subst-var (new old form)
   (declare (xargs :guard (and (pseudo-termp new) (atom old) (pseudo-termp form))))
   (cond ((atom form) (if (eq form old) new form))
         ((eq 'quote (car form)) form)
         (t (cons-term (car form) (subst-var-lst new old (cdr form))))))
 (defun subst-var-lst (new old l)
   (declare (xargs :guard (and (pseudo-termp new) (atom old) (pseudo-term-listp l))))
   (if (endp l)
       nil
     (cons (subst-var new old (car l)) (subst-var-lst new old (cdr l))))))

(mutual-recursion
 (defun subst-expr1 (new old term)
   (declare (xargs :guard (and (pseudo-termp new) (pseudo-termp old) (pseudo-termp term))))
   (cond ((equal term old) new)
         ((atom term) term)
         ((eq 'quote (car term)) term)
         (t (cons-term (car term) (subst-expr1-lst new old (cdr term))))))
 (defun subst-expr1-lst (new old args)
   (declare (xargs :guard (and (pseudo-termp new) (pseudo-termp old) (pseudo-term-listp args))))
   (if (endp args)
       nil
     (cons (subst-expr1 new old (car args)) (subst-expr1-lst new old (cdr args))))))

(defun subst-expr-error (const)
  (declare (xargs :guard nil))
  (illegal 'subst-expr "Cannot substitute for the constant ~x0." (list (cons #\0 const))))

(defun subst-expr (new old term)
  (declare (xargs :guard (and (pseudo-termp new) (pseudo-termp old) (not (quotep old))
                              (pseudo-termp term))))
  (cond ((atom old) (subst-var new old term))
        ((eq 'quote (car old)) (subst-expr-error old))
        (t (subst-expr1 new old term))))
