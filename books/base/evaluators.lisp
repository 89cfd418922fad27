; The pattern of every evaluator of quoted terms. DEFEVALUATOR, and each use of a verified
; procedure, instantiates these theorems with a QUOTED-APPLY that knows some functions.
(in-package "ACL2")

(defstub quoted-apply (fn args) t)

(mutual-recursion
 (defun quoted-value (x a)
   (cond ((not (consp x)) (and (symbolp x) x (cdr (assoc-equal x a))))
         ((equal (car x) 'quote) (cadr x))
         ((consp (car x))
          (quoted-value (caddar x) (pairlis$ (cadar x) (quoted-values (cdr x) a))))
         ((symbolp (car x)) (quoted-apply (car x) (quoted-values (cdr x) a)))
         (t nil)))
 (defun quoted-values (x-lst a)
   (if (consp x-lst)
       (cons (quoted-value (car x-lst) a) (quoted-values (cdr x-lst) a))
     nil)))

(local (defthm quoted-values-of-kwote-lst
         (equal (quoted-values (kwote-lst (quoted-values x a)) b) (quoted-values x a))
         :hints (("Goal" :induct (len x)
                  :expand ((quoted-values x a)
                           (:free (y z) (quoted-values (cons y z) b))
                           (:free (y) (quoted-value (list 'quote y) b)))))))

(defthmd quoted-value-of-fncall-args
  (implies (and (consp x) (syntaxp (not (equal a ''nil))) (not (equal (car x) 'quote)))
           (equal (quoted-value x a)
                  (quoted-value (cons (car x) (kwote-lst (quoted-values (cdr x) a))) nil)))
  :hints (("Goal" :expand ((quoted-value x a) (:free (y z) (quoted-value (cons y z) nil))))))

(defthmd quoted-value-of-variable
  (implies (symbolp x) (equal (quoted-value x a) (and x (cdr (assoc-equal x a))))))

(defthmd quoted-value-of-quote
  (implies (and (consp x) (equal (car x) 'quote)) (equal (quoted-value x a) (cadr x))))

(defthmd quoted-value-of-lambda
  (implies (and (consp x) (consp (car x)))
           (equal (quoted-value x a)
                  (quoted-value (caddar x) (pairlis$ (cadar x) (quoted-values (cdr x) a)))))
  :hints (("Goal" :expand ((quoted-value x a)))))

(defthmd quoted-values-of-atom
  (implies (not (consp x-lst)) (equal (quoted-values x-lst a) nil)))

(defthmd quoted-values-of-cons
  (implies (consp x-lst)
           (equal (quoted-values x-lst a)
                  (cons (quoted-value (car x-lst) a) (quoted-values (cdr x-lst) a)))))

(defthmd quoted-value-of-nonsymbol-atom
  (implies (and (not (consp x)) (not (symbolp x))) (equal (quoted-value x a) nil)))

(defthmd quoted-value-of-bad-fncall
  (implies (and (consp x) (not (consp (car x))) (not (symbolp (car x))))
           (equal (quoted-value x a) nil)))

(defun quoted-functionp (fn)
  (and (symbolp fn) (not (equal fn 'quote))))

(defthmd quoted-value-of-call
  (implies (and (consp x) (equal (car x) fn) (quoted-functionp fn))
           (equal (quoted-value x a) (quoted-apply fn (quoted-values (cdr x) a))))
  :hints (("Goal" :expand ((quoted-value x a)))))

(defthmd car-of-quoted-values
  (equal (car (quoted-values x a)) (quoted-value (car x) a))
  :hints (("Goal" :expand ((quoted-values x a) (quoted-value nil a)))))

(defthmd cdr-of-quoted-values
  (equal (cdr (quoted-values x a)) (quoted-values (cdr x) a))
  :hints (("Goal" :expand ((quoted-values x a) (quoted-values nil a)))))

;;; Environments. One evaluation shows that the names are distinct, after which each variable's
;;; value is found in a constant number of steps.

(defun quoted-variablesp (names)
  (or (not (consp names))
      (and (symbolp (car names))
           (car names)
           (not (member-equal (car names) (cdr names)))
           (quoted-variablesp (cdr names)))))

(defun quoted-bindingsp (names vals a)
  (if (consp names)
      (and (symbolp (car names))
           (car names)
           (equal (cdr (assoc-equal (car names) a)) (car vals))
           (quoted-bindingsp (cdr names) (cdr vals) a))
    t))

(local (defthm quoted-bindingsp-of-cons
         (implies (not (member-equal name names))
                  (equal (quoted-bindingsp names vals (cons (cons name val) a))
                         (quoted-bindingsp names vals a)))))

(defthmd quoted-bindingsp-of-pairlis$
  (implies (quoted-variablesp names) (quoted-bindingsp names vals (pairlis$ names vals))))

(defthmd quoted-environment-is-alistp
  (alistp (pairlis$ names vals)))

(in-theory (disable quoted-value quoted-values quoted-functionp quoted-variablesp quoted-bindingsp))
