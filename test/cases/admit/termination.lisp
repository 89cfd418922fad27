; Recursions of every shape, each followed by a theorem that needs its induction.
(in-package "ACL2")

; A call that is governed by another call.
(defun all-leaves-nat (x)
  (if (consp x) (and (all-leaves-nat (car x)) (all-leaves-nat (cdr x))) (natp x)))
(defun mirror (x) (if (atom x) x (cons (mirror (cdr x)) (mirror (car x)))))
(defthm mirror-keeps-leaves (equal (all-leaves-nat (mirror x)) (all-leaves-nat x)))

; Tests under a LET, and a formal that the LET rebinds.
(defun every-other (x)
  (if (endp x)
      nil
    (let ((head (car x)) (x (cdr x)))
      (if (endp x) (list head) (cons head (every-other (cdr x)))))))
(defthm every-other-keeps-type (implies (nat-listp x) (nat-listp (every-other x)))
  :hints (("Goal" :induct (every-other x))))

; Tests inside an argument rule only on request.
(defun suffixes (x)
  (declare (xargs :ruler-extenders (cons)))
  (cons x (if (consp x) (suffixes (cdr x)) nil)))
(defthm count-of-suffixes (equal (len (suffixes x)) (+ 1 (len x))))

(defun depth (x)
  (declare (xargs :ruler-extenders :lambdas))
  (let ((below (if (consp x) (depth (car x)) -1))) (+ 1 below)))
(defthm depth-is-natural (natp (depth x)))

; Counting down, and counting up.
(defun triangle (n) (if (zp n) 0 (+ n (triangle (1- n)))))
(defun from-to (i n)
  (declare (xargs :measure (nfix (- (nfix n) (nfix i)))))
  (if (< (nfix i) (nfix n)) (cons i (from-to (+ 1 (nfix i)) n)) nil))
(defthm length-of-from-to
  (implies (and (natp i) (natp n) (<= i n)) (equal (len (from-to i n)) (- n i))))

; The hints speak to the measure conjecture.
(defund drop-two (x) (cddr x))
(defun pairs (x)
  (declare (xargs :hints (("Goal" :in-theory (enable drop-two)))))
  (if (consp x) (+ 1 (pairs (drop-two x))) 0))

; A relation of one's own, with a domain and without.
(defun shorter (a b) (< (len a) (len b)))
(defthm shorter-is-well-founded
  (and (o-p (len a)) (implies (shorter a b) (o< (len a) (len b))))
  :rule-classes :well-founded-relation)
(defun final (x)
  (declare (xargs :measure x :well-founded-relation shorter))
  (if (consp x) (final (cdr x)) x))
(defthm final-is-atom (not (consp (final x))))

(defun smaller (a b) (< a b))
(defthm smaller-is-well-founded
  (and (implies (natp a) (o-p (nfix a)))
       (implies (and (natp a) (natp b) (smaller a b)) (o< (nfix a) (nfix b))))
  :rule-classes :well-founded-relation)
(defun ones (n)
  (declare (xargs :measure (nfix n) :well-founded-relation smaller))
  (if (zp n) nil (cons 1 (ones (- n 1)))))
(defthm length-of-ones (equal (len (ones n)) (nfix n)))

; The measure conjecture mentions the function itself.
(defun nested (m n)
  (declare (xargs :measure (make-ord 1 (+ 1 (nfix m)) (nfix n))))
  (cond ((zp m) 1)
        ((zp n) (nested (- m 1) 1))
        (t (nested (- m 1) (nested m (- n 1))))))
(defthm nested-is-one (equal (nested m n) 1) :rule-classes nil)

(defthm termination-can-be-used
  (implies (consp x) (o< (acl2-count (drop-two x)) (acl2-count x)))
  :rule-classes nil
  :hints (("Goal" :use (:termination-theorem pairs) :in-theory (disable o< acl2-count))))

; Each part of this measure conjecture needs an induction of its own.
(defun without (a x)
  (cond ((endp x) nil) ((equal a (car x)) (without a (cdr x))) (t (cons (car x) (without a (cdr x))))))
(defun only (a x)
  (cond ((endp x) nil) ((equal a (car x)) (cons a (only a (cdr x)))) (t (only a (cdr x)))))
(defun groups (x)
  (declare (xargs :measure (len x)))
  (if (endp x) nil (cons (groups (only (car x) (cdr x))) (groups (without (car x) (cdr x))))))

; Eliminating REALPART leaves a non-zero rational in place of IMAGPART.
(defun parts (x) (if (complex-rationalp x) (+ 1 (parts (realpart x)) (parts (imagpart x))) 0))
(defun real-of (x)
  (declare (xargs :measure (parts x)))
  (if (complex-rationalp x) (real-of (realpart x)) x))
