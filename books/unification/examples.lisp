; Unification at work, by both algorithms, and values that meet the main theorems' hypotheses.

(in-package "ACL2")

(include-book "top")
(include-book "families")
(include-book "../testing/witness")

(defun both-give (x y unifiable s)
  (declare (xargs :guard t))
  (mv-let (dag-unifiable dag-s) (dag-unify x y)
    (and (equal (unifiable-p x y) unifiable)
         (equal (mgu x y) s)
         (equal dag-unifiable unifiable)
         (equal dag-s s))))

;;; Figure 2 of "Term Dags Using Stobjs"

(defconst *left* '(f (h z) (g (h x) (h u))))
(defconst *right* '(f x (g (h u) v)))

(assert-event (both-give *left* *right* t '((x h z) (u h z) (v h (h z)))))

(defun cells-below (n cells dag)
  (declare (xargs :stobjs dag :guard (natp n)))
  (if (zp n) cells (cells-below (- n 1) (cons (dag-cell (- n 1) dag) cells) dag)))

(defun stored-cells (xs)
  (declare (xargs :guard t))
  (with-local-stobj dag
    (mv-let (cells dag)
      (let ((dag (store-terms xs dag)))
        (mv (cells-below (dag-cells-length dag) nil dag) dag))
      cells)))

; The paper's 15 cells, with its numbering. Cells 10 and 13 point to the first X and U.
(assert-event
 (equal (stored-cells `((equ ,*left* ,*right*)))
        '(((equ 1 9)) ((f 2 4)) ((h 3)) (z) ((g 5 7)) ((h 6)) (x) ((h 8)) (u)
          ((f 10 11)) 6 ((g 12 14)) ((h 13)) 8 (v))))

;;; Failure: by the occurs check, a symbol, an arity, and a cycle through two bindings

(assert-event (both-give 'x '(f x) nil nil))
(assert-event (both-give '(f x) '(g x) nil nil))
(assert-event (both-give '(f x) '(f x y) nil nil))
(assert-event (both-give '(f x y) '(f y (g x)) nil nil))

;;; Every object is a term, whatever the implementation uses for its own purposes.

(assert-event (both-give 'x 'x t nil))
(assert-event (both-give '(f nil 0 t) '(f 0 t (c)) t '((nil c) (0 c) (t c))))
(assert-event (both-give :fail '(:join :equate) t '((:fail :join :equate))))
(assert-event (both-give '(f x . 1) '(f (c) . 1) t '((x c))))
(assert-event (both-give '(f x . 1) '(f (c) . 2) nil nil))

;;; The exponential families

(assert-event
 (let ((problem (tower-problem 3)))
   (both-give (car problem) (cdr problem) t
              '((1 f 0 0)
                (2 f (f 0 0) (f 0 0))
                (3 f (f (f 0 0) (f 0 0)) (f (f 0 0) (f 0 0)))))))

(assert-event
 (let ((problem (twin-towers-problem 1)))
   (both-give (car problem) (cdr problem) t '((1 f -1 -1) (-2 f -1 -1) (0 . -1)))))

(defun leftmost-height (x)
  (declare (xargs :guard t))
  (if (and (consp x) (consp (cdr x))) (+ 1 (leftmost-height (cadr x))) 0))

(defun height-of-value (v problem)
  (declare (xargs :guard (consp problem)))
  (mv-let (unifiable s) (dag-unify (car problem) (cdr problem))
    (and unifiable (leftmost-height (subst-value v s)))))

; Trees of 2^30 leaves
(assert-event (equal (height-of-value 30 (tower-problem 30)) 30))
(assert-event (equal (height-of-value 30 (twin-towers-problem 30)) 30))

;;; Witnesses

(defconst *ground-unifier* '((z c) (x h (c)) (u h (c)) (v h (h (c)))))

(witness mgu-unifies (x *left*) (y *right*))
(witness unification-is-complete (x *left*) (y *right*) (s *ground-unifier*))
(witness mgu-is-most-general (x *left*) (y *right*) (s *ground-unifier*) (z '(k x v w)))
(witness mgu-is-idempotent (x *left*) (y *right*) (z '(k x v w)))
(witness mgu-adds-no-variable (x *left*) (y *right*) (z '(k x v)) (v 'w))
(witness dag-unify-agrees (x *left*) (y *right*))
(witness dag-unify-is-quadratic (x *left*) (y *right*))
