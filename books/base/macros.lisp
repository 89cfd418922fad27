; What the authors of macros, hints and metafunctions expect to find: type sets by name, and small
; :program-mode utilities on terms and argument lists. The common macros are in frontend/language.
(in-package "ACL2")

;;; Functions that built-in macros expand into

(defun binary-pand (x y)
  (declare (xargs :guard t))
  (if x (if y t nil) nil))

(defun binary-por (x y)
  (declare (xargs :guard t))
  (if x t (if y t nil)))

(defun fix-pkg (pkg)
  (declare (xargs :guard (and (or (null pkg) (stringp pkg)) (not (equal pkg "")))))
  (if (and pkg (not (equal pkg "COMMON-LISP"))) pkg "ACL2"))

;;; Type sets: one bit for each kind of value, and a negative set holds all other kinds too

(defmacro ts-union (&rest sets) `(logior ,@sets))
(defmacro ts-intersection (&rest sets) `(logand ,@sets))
(defmacro ts-complement (set) `(lognot ,set))
(defmacro ts-complementp (set) `(minusp ,set))
(defmacro ts= (a b) `(= ,a ,b))
(defmacro ts-disjointp (&rest sets) `(ts= (ts-intersection ,@sets) 0))
(defmacro ts-intersectp (&rest sets) `(not (ts-disjointp ,@sets)))
(defmacro ts-subsetp (a b) `(ts-disjointp ,a (ts-complement ,b)))

(defconst *ts-zero* 1)
(defconst *ts-one* 2)
(defconst *ts-integer>1* 4)
(defconst *ts-positive-ratio* 8)
(defconst *ts-negative-integer* 16)
(defconst *ts-negative-ratio* 32)
(defconst *ts-complex-rational* 64)
(defconst *ts-nil* 128)
(defconst *ts-t* 256)
(defconst *ts-non-t-non-nil-symbol* 512)
(defconst *ts-proper-cons* 1024)
(defconst *ts-improper-cons* 2048)
(defconst *ts-string* 4096)
(defconst *ts-character* 8192)

(defconst *actual-primitive-types*
  '(*ts-zero* *ts-one* *ts-integer>1* *ts-positive-ratio* *ts-negative-integer* *ts-negative-ratio*
    *ts-complex-rational* *ts-nil* *ts-t* *ts-non-t-non-nil-symbol* *ts-proper-cons*
    *ts-improper-cons* *ts-string* *ts-character*))

(defconst *ts-empty* 0)
(defconst *ts-unknown* -1)
(defconst *ts-bit* (ts-union *ts-zero* *ts-one*))
(defconst *ts-positive-integer* (ts-union *ts-one* *ts-integer>1*))
(defconst *ts-non-negative-integer* (ts-union *ts-zero* *ts-positive-integer*))
(defconst *ts-non-positive-integer* (ts-union *ts-zero* *ts-negative-integer*))
(defconst *ts-integer* (ts-union *ts-non-negative-integer* *ts-negative-integer*))
(defconst *ts-ratio* (ts-union *ts-positive-ratio* *ts-negative-ratio*))
(defconst *ts-positive-rational* (ts-union *ts-positive-integer* *ts-positive-ratio*))
(defconst *ts-negative-rational* (ts-union *ts-negative-integer* *ts-negative-ratio*))
(defconst *ts-non-negative-rational* (ts-union *ts-zero* *ts-positive-rational*))
(defconst *ts-non-positive-rational* (ts-union *ts-zero* *ts-negative-rational*))
(defconst *ts-rational* (ts-union *ts-integer* *ts-ratio*))
(defconst *ts-acl2-number* (ts-union *ts-rational* *ts-complex-rational*))
(defconst *ts-rational-acl2-number* *ts-acl2-number*)
(defconst *ts-boolean* (ts-union *ts-nil* *ts-t*))
(defconst *ts-symbol* (ts-union *ts-boolean* *ts-non-t-non-nil-symbol*))
(defconst *ts-cons* (ts-union *ts-proper-cons* *ts-improper-cons*))
(defconst *ts-true-list* (ts-union *ts-nil* *ts-proper-cons*))
(defconst *ts-true-list-or-string* (ts-union *ts-true-list* *ts-string*))
(defconst *ts-non-nil* (ts-complement *ts-nil*))

;;; Names and argument lists

(defconst *inline-suffix* "$INLINE")
(defconst *notinline-suffix* "$NOTINLINE")
(defconst *base-10-chars* (coerce "0123456789" 'list))
(defconst *initial-clause-id* '((0) nil . 0))
(defconst *hint-keywords*
  '(:use :cases :by :bdd :clause-processor :or :computed-hint-replacement :error :no-op :no-thanks
    :expand :case-split-limitations :restrict :do-not :do-not-induct :hands-off :in-theory
    :nonlinearp :backchain-limit-rw :reorder :backtrack :induct :rw-cache-state))
(defconst *xargs-keywords*
  '(:guard :guard-hints :guard-debug :guard-simplify :hints :measure :measure-debug :ruler-extenders
    :mode :non-executable :normalize :otf-flg :stobjs :verify-guards :well-founded-relation
    :split-types :loop$-recursion :type-prescription))
(defconst *acl2-defaults-table-macros*
  '(add-include-book-dir add-match-free-override defttag delete-include-book-dir logic program
    set-backchain-limit set-bogus-defun-hints-ok set-bogus-mutual-recursion-ok
    set-case-split-limitations set-compile-fns set-default-backchain-limit set-enforce-redundancy
    set-ignore-ok set-irrelevant-formals-ok set-let*-abstractionp set-match-free-default
    set-measure-function set-non-linearp set-prover-step-limit set-rewrite-stack-limit
    set-ruler-extenders set-state-ok set-tau-auto-mode set-verify-guards-eagerness
    set-well-founded-relation))
(defconst *valid-output-names*
  '(proof-tree error warning! warning observation prove event summary proof-builder comment
               history))

(defun pack2 (n1 n2)
  (declare (xargs :mode :program))
  (packn (list n1 n2)))

(defun defconst-name (name)
  (declare (xargs :mode :program))
  (packn-pos (list "*" name "*") name))

(defun strip-cddrs (x)
  (declare (xargs :mode :program))
  (if (endp x)
      nil
    (cons (cddar x) (strip-cddrs (cdr x)))))

; Each pair goes in front of ANS as a key and a value, so the order is reversed.
(defun alist-to-keyword-alist (alist ans)
  (declare (xargs :mode :program))
  (if (endp alist)
      ans
    (alist-to-keyword-alist (cdr alist) (list* (caar alist) (cdar alist) ans))))

;;; Terms

(defmacro match (x pattern) `(case-match ,x (,pattern t)))

; Gives (mv negated atom).
(defmacro strip-not (term)
  `(let ((term ,term))
     (if (ffn-symb-p term 'not) (mv t (fargn term 1)) (mv nil term))))

(defun all-quoteps (lst)
  (declare (xargs :mode :program))
  (or (null lst)
      (and (quotep (car lst)) (all-quoteps (cdr lst)))))

(defun dumb-negate-lit-lst (lst)
  (declare (xargs :mode :program))
  (if (endp lst)
      nil
    (cons (dumb-negate-lit (car lst)) (dumb-negate-lit-lst (cdr lst)))))

; Whether X is a subterm of Y, without looking inside constants or lambda bodies.
(mutual-recursion
 (defun dumb-occur (x y)
   (declare (xargs :mode :program))
   (or (equal x y)
       (and (consp y) (not (fquotep y)) (dumb-occur-lst x (fargs y)))))
 (defun dumb-occur-lst (x lst)
   (declare (xargs :mode :program))
   (and (consp lst)
        (or (dumb-occur x (car lst)) (dumb-occur-lst x (cdr lst))))))

; Whether TERM has a variable that ALIST does not bind.
(defun free-varsp (term alist)
  (declare (xargs :mode :program))
  (not (subsetp-equal (all-vars term) (strip-cars alist))))

; Replaces each outermost subterm that is a key of ALIST.
(mutual-recursion
 (defun sublis-expr (alist term)
   (declare (xargs :mode :program))
   (cond ((assoc-equal term alist) (cdr (assoc-equal term alist)))
         ((or (variablep term) (fquotep term)) term)
         (t (cons-term (ffn-symb term) (sublis-expr-lst alist (fargs term))))))
 (defun sublis-expr-lst (alist lst)
   (declare (xargs :mode :program))
   (and (consp lst)
        (cons (sublis-expr alist (car lst)) (sublis-expr-lst alist (cdr lst))))))

(mutual-recursion
 (defun expand-all-lambdas (term)
   (declare (xargs :mode :program))
   (if (or (variablep term) (fquotep term))
       term
     (let ((fn (ffn-symb term))
           (args (expand-all-lambdas-lst (fargs term))))
       (if (flambdap fn)
           (subcor-var (lambda-formals fn) args (expand-all-lambdas (lambda-body fn)))
         (cons-term fn args)))))
 (defun expand-all-lambdas-lst (terms)
   (declare (xargs :mode :program))
   (and (consp terms)
        (cons (expand-all-lambdas (car terms)) (expand-all-lambdas-lst (cdr terms))))))
