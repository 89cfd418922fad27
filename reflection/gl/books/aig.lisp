; And-inverter graphs. A graph is T, NIL, a variable (any other atom), (x . nil) for the negation of
; x, or (x . y) for a conjunction. An alist gives the variables' values.
(in-package "GL")

(include-book "operations")

(defun aig-eval (x alist)
  (cond ((booleanp x) x)
        ((atom x) (if (cdr (assoc-equal x alist)) t nil))
        ((cdr x) (and (aig-eval (car x) alist) (aig-eval (cdr x) alist)))
        (t (not (aig-eval (car x) alist)))))

(defun aig-not (x) (if (booleanp x) (not x) (cons x nil)))

(defun aig-and (x y)
  (cond ((not (and x y)) nil)
        ((equal x t) y)
        ((equal y t) x)
        (t (cons x y))))

(defun aig-or (x y) (aig-not (aig-and (aig-not x) (aig-not y))))
(defun aig-ite (test x y) (aig-or (aig-and test x) (aig-and (aig-not test) y)))
(defun aig-xor (x y) (aig-ite x (aig-not y) y))

(defun bound-truth (key alist)
  (and (cons? alist)
       (let ((pair (car-part alist)))
         (band (cons? alist)
               (bite (same (const key) (car-of pair))
                     (truth (cdr-of pair))
                     (bound-truth key (cdr-part alist)))))))

(local (defthm bev-of-bound-truth
         (equal (bev (bound-truth key alist) env)
                (if (cdr (assoc-equal key (val alist env))) t nil))
         :hints (("Goal" :induct (bound-truth key alist)
                         :expand ((:free (key) (assoc-equal key (val alist env))))))))

; The graph is a constant and the alist is symbolic. The memo visits each shared gate once.
(defun aig-diagram (x alist)
  (cond ((booleanp x) x)
        ((atom x) (bound-truth x alist))
        ((cdr x) (band (aig-diagram (car x) alist) (aig-diagram (cdr x) alist)))
        (t (bnot (aig-diagram (car x) alist)))))

(defthm bev-of-aig-diagram
  (equal (bev (aig-diagram x alist) env) (aig-eval x (val alist env)))
  :hints (("Goal" :in-theory (disable bound-truth))))

(in-theory (disable bound-truth aig-diagram))

(memoize 'aig-diagram)
