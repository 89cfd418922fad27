; Red-black search trees, with the insertion of Okasaki's "Purely Functional Data Structures", as
; Gamboa and Cowles analyse it: the operations and their invariants. Any atom is an empty tree.
(in-package "ACL2")

(include-book "../sets/order")

(defun rb (red left entry right)
  (declare (xargs :guard t))
  (cons (cons red entry) (cons left right)))

(defun rb-treep (x)
  (declare (xargs :guard t))
  (or (atom x)
      (and (consp (car x)) (consp (cdar x)) (consp (cdr x))
           (rb-treep (cadr x)) (rb-treep (cddr x)))))

(defun rb-redp (x) (declare (xargs :guard (rb-treep x))) (if (consp x) (caar x) nil))

; The pair of a key and its value.
(defun rb-entry (x) (declare (xargs :guard (and (rb-treep x) (consp x)))) (cdar x))
(defun rb-left (x) (declare (xargs :guard (and (rb-treep x) (consp x)))) (cadr x))
(defun rb-right (x) (declare (xargs :guard (and (rb-treep x) (consp x)))) (cddr x))

(defthm parts-of-rb
  (and (equal (rb-redp (rb red left entry right)) red)
       (equal (rb-left (rb red left entry right)) left)
       (equal (rb-entry (rb red left entry right)) entry)
       (equal (rb-right (rb red left entry right)) right)
       (equal (rb-treep (rb red left entry right))
              (and (consp entry) (rb-treep left) (rb-treep right)))))

(defthm parts-of-a-tree
  (implies (and (rb-treep x) (consp x))
           (and (rb-treep (rb-left x)) (rb-treep (rb-right x)) (consp (rb-entry x)))))

(defthm red-tree-is-not-empty
  (implies (rb-redp x) (consp x))
  :rule-classes :forward-chaining)

(defthm subtrees-are-smaller
  (implies (consp x)
           (and (< (acl2-count (rb-left x)) (acl2-count x))
                (< (acl2-count (rb-right x)) (acl2-count x)))))

(in-theory (disable rb rb-treep rb-redp rb-entry rb-left rb-right))

;;; The operations

; The entry for KEY, or NIL.
(defun rb-lookup (key x)
  (declare (xargs :guard (rb-treep x)))
  (if (consp x)
      (cond ((equal key (car (rb-entry x))) (rb-entry x))
            ((<< key (car (rb-entry x))) (rb-lookup key (rb-left x)))
            (t (rb-lookup key (rb-right x))))
    nil))

; What all four rotations give, from the subtrees and entries in their order.
(defmacro rb-rotate (t1 e1 t2 e2 t3 e3 t4)
  `(rb t (rb nil ,t1 ,e1 ,t2) ,e2 (rb nil ,t3 ,e3 ,t4)))

; A black node, rotated if its left child is red and has a red child.
(defun rb-balance-left (l entry r)
  (declare (xargs :guard (and (rb-treep l) (rb-treep r))))
  (cond ((and (rb-redp l) (rb-redp (rb-left l)))
         (let ((ll (rb-left l)))
           (rb-rotate (rb-left ll) (rb-entry ll) (rb-right ll) (rb-entry l) (rb-right l) entry r)))
        ((and (rb-redp l) (rb-redp (rb-right l)))
         (let ((lr (rb-right l)))
           (rb-rotate (rb-left l) (rb-entry l) (rb-left lr) (rb-entry lr) (rb-right lr) entry r)))
        (t (rb nil l entry r))))

(defun rb-balance-right (l entry r)
  (declare (xargs :guard (and (rb-treep l) (rb-treep r))))
  (cond ((and (rb-redp r) (rb-redp (rb-left r)))
         (let ((rl (rb-left r)))
           (rb-rotate l entry (rb-left rl) (rb-entry rl) (rb-right rl) (rb-entry r) (rb-right r))))
        ((and (rb-redp r) (rb-redp (rb-right r)))
         (let ((rr (rb-right r)))
           (rb-rotate l entry (rb-left r) (rb-entry r) (rb-left rr) (rb-entry rr) (rb-right rr))))
        (t (rb nil l entry r))))

; May leave a red root with a red child.
(defun rb-descend (key value x)
  (declare (xargs :guard (rb-treep x) :verify-guards nil))
  (if (consp x)
      (let ((entry (rb-entry x)) (l (rb-left x)) (r (rb-right x)))
        (cond ((equal key (car entry)) (rb (rb-redp x) l (cons key value) r))
              ((<< key (car entry))
               (let ((l (rb-descend key value l)))
                 (if (rb-redp x) (rb t l entry r) (rb-balance-left l entry r))))
              (t (let ((r (rb-descend key value r)))
                   (if (rb-redp x) (rb t l entry r) (rb-balance-right l entry r))))))
    (rb t nil (cons key value) nil)))

(local (defthm balancing-gives-a-tree
         (implies (and (rb-treep l) (rb-treep r) (consp entry))
                  (and (rb-treep (rb-balance-left l entry r))
                       (rb-treep (rb-balance-right l entry r))))))

(defthm rb-treep-of-rb-descend
  (implies (rb-treep x) (rb-treep (rb-descend key value x)))
  :hints (("Goal" :in-theory (disable rb-balance-left rb-balance-right))))

(verify-guards rb-descend)

(defun rb-insert (key value x)
  (declare (xargs :guard (rb-treep x)))
  (let ((x (rb-descend key value x)))
    (rb nil (rb-left x) (rb-entry x) (rb-right x))))

;;; The invariants

(defun rb-all-below-p (x key)
  (declare (xargs :guard (rb-treep x)))
  (or (atom x)
      (and (<< (car (rb-entry x)) key)
           (rb-all-below-p (rb-left x) key)
           (rb-all-below-p (rb-right x) key))))

(defun rb-all-above-p (x key)
  (declare (xargs :guard (rb-treep x)))
  (or (atom x)
      (and (<< key (car (rb-entry x)))
           (rb-all-above-p (rb-left x) key)
           (rb-all-above-p (rb-right x) key))))

(defun rb-orderedp (x)
  (declare (xargs :guard (rb-treep x)))
  (or (atom x)
      (and (rb-all-below-p (rb-left x) (car (rb-entry x)))
           (rb-all-above-p (rb-right x) (car (rb-entry x)))
           (rb-orderedp (rb-left x))
           (rb-orderedp (rb-right x)))))

; No red node has a red child.
(defun rb-reds-apart-p (x)
  (declare (xargs :guard (rb-treep x)))
  (or (atom x)
      (and (not (and (rb-redp x) (or (rb-redp (rb-left x)) (rb-redp (rb-right x)))))
           (rb-reds-apart-p (rb-left x))
           (rb-reds-apart-p (rb-right x)))))

(defun rb-black-height (x)
  (declare (xargs :guard (rb-treep x)))
  (if (atom x) 0 (+ (if (rb-redp x) 0 1) (rb-black-height (rb-left x)))))

; Every path from the root meets as many black nodes.
(defun rb-balancedp (x)
  (declare (xargs :guard (rb-treep x)))
  (or (atom x)
      (and (equal (rb-black-height (rb-left x)) (rb-black-height (rb-right x)))
           (rb-balancedp (rb-left x))
           (rb-balancedp (rb-right x)))))

(defun red-black-p (x)
  (declare (xargs :guard t))
  (and (rb-treep x) (not (rb-redp x)) (rb-orderedp x) (rb-reds-apart-p x) (rb-balancedp x)))

(defun rb-height (x)
  (declare (xargs :guard (rb-treep x)))
  (if (atom x) 0 (+ 1 (max (rb-height (rb-left x)) (rb-height (rb-right x))))))

(defun rb-size (x)
  (declare (xargs :guard (rb-treep x)))
  (if (atom x) 0 (+ 1 (rb-size (rb-left x)) (rb-size (rb-right x)))))
