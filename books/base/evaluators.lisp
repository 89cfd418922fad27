; The pattern of every evaluator of quoted terms. DEFEVALUATOR, and each use of a verified
; procedure, instantiates these theorems with a QUOTED-APPLY that knows some functions. The names
; are in a package of their own, so that no book clashes with them.
(in-package "ACL2")

(defstub proofp::quoted-apply (fn args) t)

(mutual-recursion
 (defun proofp::quoted-value (x a)
   (cond ((not (consp x)) (and (symbolp x) x (cdr (assoc-equal x a))))
         ((equal (car x) 'quote) (cadr x))
         ((consp (car x))
          (proofp::quoted-value (caddar x) (pairlis$ (cadar x) (proofp::quoted-values (cdr x) a))))
         ((symbolp (car x)) (proofp::quoted-apply (car x) (proofp::quoted-values (cdr x) a)))
         (t nil)))
 (defun proofp::quoted-values (x-lst a)
   (if (consp x-lst)
       (cons (proofp::quoted-value (car x-lst) a) (proofp::quoted-values (cdr x-lst) a))
     nil)))

(local (defthm proofp::quoted-values-of-kwote-lst
         (equal (proofp::quoted-values (kwote-lst (proofp::quoted-values x a)) b)
                (proofp::quoted-values x a))
         :hints (("Goal" :induct (len x)
                  :expand ((proofp::quoted-values x a)
                           (:free (y z) (proofp::quoted-values (cons y z) b))
                           (:free (y) (proofp::quoted-value (list 'quote y) b)))))))

(defthmd proofp::quoted-value-of-fncall-args
  (implies (and (consp x) (syntaxp (not (equal a ''nil))) (not (equal (car x) 'quote)))
           (equal (proofp::quoted-value x a)
                  (proofp::quoted-value (cons (car x) (kwote-lst (proofp::quoted-values (cdr x) a)))
                                        nil)))
  :hints (("Goal" :expand ((proofp::quoted-value x a)
                           (:free (y z) (proofp::quoted-value (cons y z) nil))))))

(defthmd proofp::quoted-value-of-variable
  (implies (symbolp x) (equal (proofp::quoted-value x a) (and x (cdr (assoc-equal x a))))))

(defthmd proofp::quoted-value-of-quote
  (implies (and (consp x) (equal (car x) 'quote)) (equal (proofp::quoted-value x a) (cadr x))))

(defthmd proofp::quoted-value-of-lambda
  (implies (and (consp x) (consp (car x)))
           (equal (proofp::quoted-value x a)
                  (proofp::quoted-value (caddar x)
                                        (pairlis$ (cadar x) (proofp::quoted-values (cdr x) a)))))
  :hints (("Goal" :expand ((proofp::quoted-value x a)))))

(defthmd proofp::quoted-values-of-atom
  (implies (not (consp x-lst)) (equal (proofp::quoted-values x-lst a) nil)))

(defthmd proofp::quoted-values-of-cons
  (implies (consp x-lst)
           (equal (proofp::quoted-values x-lst a)
                  (cons (proofp::quoted-value (car x-lst) a)
                        (proofp::quoted-values (cdr x-lst) a)))))

(defthmd proofp::quoted-value-of-nonsymbol-atom
  (implies (and (not (consp x)) (not (symbolp x))) (equal (proofp::quoted-value x a) nil)))

(defthmd proofp::quoted-value-of-bad-fncall
  (implies (and (consp x) (not (consp (car x))) (not (symbolp (car x))))
           (equal (proofp::quoted-value x a) nil)))

(defun proofp::quoted-functionp (fn)
  (and (symbolp fn) (not (equal fn 'quote))))

(defthmd proofp::quoted-value-of-call
  (implies (and (consp x) (equal (car x) fn) (proofp::quoted-functionp fn))
           (equal (proofp::quoted-value x a)
                  (proofp::quoted-apply fn (proofp::quoted-values (cdr x) a))))
  :hints (("Goal" :expand ((proofp::quoted-value x a)))))

(defthmd proofp::car-of-quoted-values
  (equal (car (proofp::quoted-values x a)) (proofp::quoted-value (car x) a))
  :hints (("Goal" :expand ((proofp::quoted-values x a) (proofp::quoted-value nil a)))))

(defthmd proofp::cdr-of-quoted-values
  (equal (cdr (proofp::quoted-values x a)) (proofp::quoted-values (cdr x) a))
  :hints (("Goal" :expand ((proofp::quoted-values x a) (proofp::quoted-values nil a)))))

;;; Environments. One evaluation shows that the names are distinct, after which each variable's
;;; value is found in a constant number of steps.

(defun proofp::quoted-variablesp (names)
  (or (not (consp names))
      (and (symbolp (car names))
           (car names)
           (not (member-equal (car names) (cdr names)))
           (proofp::quoted-variablesp (cdr names)))))

(defun proofp::quoted-bindingsp (names vals a)
  (if (consp names)
      (and (symbolp (car names))
           (car names)
           (equal (cdr (assoc-equal (car names) a)) (car vals))
           (proofp::quoted-bindingsp (cdr names) (cdr vals) a))
    t))

(local (defthm proofp::quoted-bindingsp-of-cons
         (implies (not (member-equal name names))
                  (equal (proofp::quoted-bindingsp names vals (cons (cons name val) a))
                         (proofp::quoted-bindingsp names vals a)))))

(defthmd proofp::quoted-bindingsp-of-pairlis$
  (implies (proofp::quoted-variablesp names)
           (proofp::quoted-bindingsp names vals (pairlis$ names vals))))

(defthmd proofp::quoted-environment-is-alistp
  (alistp (pairlis$ names vals)))

(in-theory (disable proofp::quoted-value proofp::quoted-values proofp::quoted-functionp
                    proofp::quoted-variablesp proofp::quoted-bindingsp))
