; What the macros of books call to check their arguments and to build forms.
(in-package "ACL2")

;;; Building forms

; Nests calls of the binary function FN to the right.
(defun xxxjoin (fn args)
  (declare (xargs :guard (and (true-listp args) (cdr args))))
  (if (cddr args)
      (list fn (car args) (xxxjoin fn (cdr args)))
    (cons fn args)))

(defun list-macro (lst)
  (declare (xargs :guard t))
  (and (consp lst) (list 'cons (car lst) (list-macro (cdr lst)))))

(defun list*-macro (lst)
  (declare (xargs :guard (and (true-listp lst) (consp lst))))
  (if (endp (cdr lst))
      (car lst)
    (list 'cons (car lst) (list*-macro (cdr lst)))))

(defun and-macro (lst)
  (declare (xargs :guard t))
  (if (consp lst)
      (if (consp (cdr lst)) (list 'if (car lst) (and-macro (cdr lst)) nil) (car lst))
    t))

(defun or-macro (lst)
  (declare (xargs :guard t))
  (and (consp lst)
       (if (consp (cdr lst)) (list 'if (car lst) (car lst) (or-macro (cdr lst))) (car lst))))

(defun make-mv-nths (args call i)
  (declare (xargs :guard (and (true-listp args) (integerp i))))
  (if (endp args)
      nil
    (cons (list (car args) (list 'mv-nth i call))
          (make-mv-nths (cdr args) call (+ i 1)))))

(defun make-fmt-bindings (chars forms)
  (declare (xargs :guard (and (true-listp chars) (true-listp forms)
                              (<= (length forms) (length chars)))))
  (if (endp forms)
      nil
    (list 'cons
          (list 'cons (car chars) (car forms))
          (make-fmt-bindings (cdr chars) (cdr forms)))))

;;; Checking forms

(defun cond-clausesp (clauses)
  (declare (xargs :guard t))
  (if (consp clauses)
      (and (consp (car clauses)) (true-listp (car clauses)) (< (len (car clauses)) 3)
           (cond-clausesp (cdr clauses)))
    (eq clauses nil)))

(defun lambda-keywordp (x)
  (declare (xargs :guard t))
  (and (symbolp x) (eql 1 (string<= "&" (symbol-name x)))))

(defun legal-constantp1 (name)
  (declare (xargs :guard (symbolp name)))
  (or (eq name t)
      (eq name nil)
      (let ((s (symbol-name name)))
        (and (not (= (length s) 0))
             (eql (char s 0) #\*)
             (eql (char s (1- (length s))) #\*)))))

(defun remove-strings (l)
  (declare (xargs :guard (true-listp l)))
  (cond ((endp l) nil)
        ((stringp (car l)) (remove-strings (cdr l)))
        (t (cons (car l) (remove-strings (cdr l))))))

; The first of ARGS that cannot be a formal, and a phrase that says why.
(defun find-first-bad-arg (args)
  (declare (xargs :mode :program :guard (and (true-listp args) (not (arglistp args)))))
  (cond ((atom args) (mv nil "is not a symbol"))
        ((not (legal-variablep (car args))) (mv (car args) "cannot be a variable"))
        ((member-equal (car args) (cdr args)) (mv (car args) "is repeated"))
        (t (find-first-bad-arg (cdr args)))))

(defun macro-vars (args)
  (declare (xargs :mode :program))
  (cond ((atom args) nil)
        ((lambda-keywordp (car args)) (macro-vars (cdr args)))
        ((atom (car args)) (cons (car args) (macro-vars (cdr args))))
        (t (let ((name (caar args)))
             (cons (if (consp name) (cadr name) name)
                   (append (cddar args) (macro-vars (cdr args))))))))

(defun translate-declaration-to-guard-var-lst (x var-lst wrld)
  (declare (xargs :mode :program))
  (and (consp var-lst)
       (let ((test (translate-declaration-to-guard x (car var-lst) wrld)))
         (and test (cons test (translate-declaration-to-guard-var-lst x (cdr var-lst) wrld))))))

(defun untranslate-and (p q iff-flg)
  (declare (xargs :mode :program) (ignore iff-flg))
  `(and ,p ,@(if (and (consp q) (eq (car q) 'and)) (cdr q) (list q))))

(defmacro print-case () '(f-get-global 'print-case state))

(defun doublet-style-symbol-to-symbol-alistp (x)
  (declare (xargs :mode :program))
  (and (symbol-doublet-listp x) (symbol-listp (strip-cadrs x))))

;;; Keyword arguments

(defun first-keyword (lst)
  (declare (xargs :guard (true-listp lst)))
  (cond ((endp lst) nil)
        ((keywordp (car lst)) (car lst))
        (t (first-keyword (cdr lst)))))

(defun splice-keyword-alist (key new-segment keyword-alist)
  (declare (xargs :guard (and (keywordp key) (keyword-value-listp keyword-alist)
                              (true-listp new-segment))))
  (cond ((endp keyword-alist) nil)
        ((eq key (car keyword-alist)) (append new-segment (cddr keyword-alist)))
        (t (list* (car keyword-alist)
                  (cadr keyword-alist)
                  (splice-keyword-alist key new-segment (cddr keyword-alist))))))

(defun split-at-first-keyword (args)
  (declare (xargs :mode :program))
  (let ((tail (and (first-keyword args) (member-equal (first-keyword args) args))))
    (mv (butlast args (len tail)) tail)))

; Returns an error flag, the arguments before the first keyword, and the rest as an alist, last pair
; first. It is an error if a keyword is repeated, lacks a value or is not one of KEYS.
(defun partition-rest-and-keyword-args (x keys)
  (declare (xargs :mode :program))
  (mv-let (positional tail) (split-at-first-keyword x)
    (if (and (keyword-value-listp tail)
             (no-duplicatesp-equal (evens tail))
             (subsetp-equal (evens tail) keys))
        (mv nil positional (reverse (pairlis$ (evens tail) (odds tail))))
      (mv t nil nil))))

(defun reason-for-non-keyword-value-listp (x)
  (declare (xargs :mode :program))
  (cond ((atom x) (and x (msg "it ends in ~x0" x)))
        ((not (keywordp (car x))) (msg "~x0 stands where a keyword should" (car x)))
        ((atom (cdr x)) (msg "~x0 has no value" (car x)))
        (t (reason-for-non-keyword-value-listp (cddr x)))))

;;; Messages

(defun evisc-tuple (print-level print-length alist hiding-cars)
  (declare (xargs :mode :program))
  (list alist print-level print-length hiding-cars))

(defun zero-one-or-more (x)
  (declare (xargs :guard (or (integerp x) (true-listp x))))
  (let ((n (if (integerp x) x (length x))))
    (case n (0 0) (1 1) (otherwise 2))))

;;; The records that the properties of a function hold

(defrec justification (subset (subversive-p mp . rel) measure . ruler-extenders) nil)
(defrec def-body ((nume hyp . concl) equiv recursivep formals rune . controller-alist) t)
(defrec tests-and-calls (tests . calls) nil)

(defun def-body (fn wrld)
  (declare (xargs :mode :program))
  (car (getpropc fn 'def-bodies nil wrld)))

(defun original-def-body1 (fn def-bodies)
  (declare (xargs :mode :program))
  (and (consp def-bodies)
       (if (eq fn (cadr (access def-body (car def-bodies) :rune)))
           (car def-bodies)
         (original-def-body1 fn (cdr def-bodies)))))
