; Functional instances whose variables, ancestors or definitions need care.
(in-package "ACL2")

; The replacement's free variable is also the constraint's, and is bound by a LET in the theorem.
; ACL2 asks its user to rename it.
(encapsulate (((step-up *) => *))
  (local (defun step-up (x) (cons x x)))
  (defthm step-up-grows (< (acl2-count x) (acl2-count (step-up x))) :rule-classes nil))
(defthm two-steps-grow
  (let ((x (step-up y))) (< (acl2-count y) (acl2-count (step-up x))))
  :rule-classes nil
  :hints (("Goal" :use ((:instance step-up-grows (x y))
                        (:instance step-up-grows (x (step-up y)))))))
(defthm two-conses-grow
  (< (acl2-count y) (acl2-count (cons x (cons x y))))
  :rule-classes nil
  :hints (("Goal" :use (:functional-instance two-steps-grow (step-up (lambda (z) (cons x z)))))))

; Two functions change places.
(defstub left (x) t)
(defstub right (x) t)
(defthm pair-of-calls (equal (car (cons (left x) (right x))) (left x)) :rule-classes nil)
(defthm pair-of-calls-swapped (equal (car (cons (right x) (left x))) (right x))
  :rule-classes nil
  :hints (("Goal" :by (:functional-instance pair-of-calls (left right) (right left)))))

; A clique inside an encapsulate, with a corollary among the constraints.
(encapsulate (((label *) => *))
  (local (defun label (x) (list x)))
  (mutual-recursion
   (defun label-tree (x) (if (consp x) (cons (car x) (label-trees (cdr x))) (label x)))
   (defun label-trees (xs)
     (if (consp xs) (cons (label-tree (car xs)) (label-trees (cdr xs))) nil)))
  (defthm label-is-a-list (and (consp (label x)) (true-listp (label x)))
    :rule-classes ((:type-prescription :corollary (consp (label x))))))
(defthm labelled-is-a-pair (consp (label-tree x))
  :rule-classes nil
  :hints (("Goal" :expand (label-tree x))))

(mutual-recursion
 (defun box-tree (x) (if (consp x) (cons (car x) (box-trees (cdr x))) (list x x)))
 (defun box-trees (xs) (if (consp xs) (cons (box-tree (car xs)) (box-trees (cdr xs))) nil)))
(defthm boxed-is-a-pair (consp (box-tree x))
  :rule-classes nil
  :hints (("Goal" :by (:functional-instance labelled-is-a-pair
                                            (label (lambda (x) (list x x)))
                                            (label-tree box-tree) (label-trees box-trees)))))

; A recursion that ends only for the witness keeps its equation.
(encapsulate (((next *) => *))
  (local (defun next (x) (cdr x)))
  (defun chase (x) (if (consp x) (chase (next x)) x)))
(defthm chase-stops (implies (atom x) (equal (chase x) x)) :rule-classes nil)
(defun last-cdr-of (x) (if (consp x) (last-cdr-of (cdr x)) x))
(defthm last-cdr-stops (implies (atom x) (equal (last-cdr-of x) x))
  :rule-classes nil
  :hints (("Goal" :by (:functional-instance chase-stops (next cdr) (chase last-cdr-of)))))

; One choice stands for another.
(defstub wanted (x) t)
(defchoose some-wanted (x) () (wanted x))
(defthm wanted-is-found (implies (wanted x) (wanted (some-wanted)))
  :rule-classes nil
  :hints (("Goal" :use some-wanted)))
(defthm string-is-found (implies (stringp x) (stringp "s"))
  :rule-classes nil
  :hints (("Goal" :use (:functional-instance wanted-is-found
                                             (wanted stringp) (some-wanted (lambda () "s"))))))
