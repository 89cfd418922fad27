; Terms in: lays a list of terms out as a graph, a cell for each subterm from left to right.
; The first occurrence of a variable is its root, and the others point to it.

(in-package "ACL2")

(include-book "graph")

(mutual-recursion
 (defun subterms (x)
   (declare (xargs :guard t :verify-guards nil))
   (if (atom x) (list x) (cons x (subterms-list (cdr x)))))
 (defun subterms-list (x)
   (declare (xargs :guard t))
   (and (consp x)
        (append (subterms (car x)) (subterms-list (cdr x))))))

(defthm-terms
  (true-listp-of-subterms (true-listp (subterms x)))
  (true-listp-of-subterms-list (true-listp (subterms-list x)))
  :hints (:expand (subterms x)))

(verify-guards subterms)

(defthm-terms
  (len-of-subterms (equal (len (subterms x)) (term-size x)))
  (len-of-subterms-list (equal (len (subterms-list x)) (term-size-list x)))
  :hints (:expand (subterms x)))

; The nodes of the terms XS, if the first is at K.
(defun nodes-from (k xs)
  (declare (xargs :guard (natp k)))
  (if (atom xs)
      xs
    (cons k (nodes-from (+ k (term-size (car xs))) (cdr xs)))))

(defun first-index (x all k)
  (declare (xargs :guard (natp k)))
  (if (or (atom all) (equal x (car all)))
      k
    (first-index x (cdr all) (+ 1 k))))

; The cell for X, which is number K among ALL the subterms.
(defun cell-for (x k all)
  (declare (xargs :guard (natp k)))
  (if (consp x)
      (list (cons (car x) (nodes-from (+ 1 k) (cdr x))))
    (let ((root (first-index x all 0)))
      (if (eql root k) (list x) root))))

(defun store-cells (rest k all dag)
  (declare (xargs :stobjs dag
                  :guard (and (natp k) (<= (+ k (len rest)) (dag-cells-length dag)))
                  :guard-hints (("Goal" :in-theory (enable dag-cells-length)))))
  (if (atom rest)
      dag
    (let ((dag (update-dag-cellsi k (cell-for (car rest) k all) dag)))
      (store-cells (cdr rest) (+ 1 k) all dag))))

(defun store-terms (xs dag)
  (declare (xargs :stobjs dag :verify-guards nil))
  (let* ((all (subterms-list xs))
         (dag (resize-dag-cells (len all) dag)))
    (store-cells all 0 all dag)))

; Labels K, K + 1 and so on with the members of ALL.
(defun number-terms (k all)
  (and (consp all)
       (cons (cons k (car all)) (number-terms (+ 1 k) (cdr all)))))

(defun stored-labels (xs)
  (number-terms 0 (subterms-list xs)))

;;; The cells

(local (in-theory (disable cell-for update-dag-cellsi resize-dag-cells)))

(local (defthm len-of-resize-list
         (equal (len (resize-list x n default)) (nfix n))))

(local (defthm length-after-resizing
         (equal (dag-cells-length (resize-dag-cells n dag)) (nfix n))
         :hints (("Goal" :in-theory (enable dag-cells-length resize-dag-cells)))))

(verify-guards store-terms)

(local (defthm reading-after-storing
         (implies (and (natp k) (< k (dag-cells-length dag)))
                  (and (equal (dag-cells-length (update-dag-cellsi k cell dag))
                              (dag-cells-length dag))
                       (equal (dag-cell j (update-dag-cellsi k cell dag))
                              (if (equal j k) cell (dag-cell j dag)))))
         :hints (("Goal" :in-theory (enable dag-cell dag-cells-length update-dag-cellsi)))))

(local (defthm length-of-store-cells
         (implies (and (natp k) (<= (+ k (len rest)) (dag-cells-length dag)))
                  (equal (dag-cells-length (store-cells rest k all dag))
                         (dag-cells-length dag)))))

(local (defthm dag-cell-of-store-cells
         (implies (and (natp k) (equal (+ k (len rest)) (dag-cells-length dag)))
                  (equal (dag-cell j (store-cells rest k all dag))
                         (cond ((not (and (natp j) (< j (dag-cells-length dag)))) nil)
                               ((< j k) (dag-cell j dag))
                               (t (cell-for (nth (- j k) rest) j all)))))
         :hints (("Goal" :induct (store-cells rest k all dag)))))

(defthm dag-cells-length-of-store-terms
  (equal (dag-cells-length (store-terms xs dag)) (term-size-list xs)))

(local (defthm dag-cell-of-store-terms
         (equal (dag-cell k (store-terms xs dag))
                (and (natp k)
                     (< k (term-size-list xs))
                     (cell-for (nth k (subterms-list xs)) k (subterms-list xs))))))

(in-theory (disable store-terms))

(local (defthm subst-value-of-number-terms
         (implies (and (natp k) (natp j) (<= k j) (< j (+ k (len all))))
                  (equal (subst-value j (number-terms k all)) (nth (- j k) all)))))

(local (defthm node-term-of-stored-labels
         (implies (and (natp k) (< k (term-size-list xs)))
                  (equal (node-term k (stored-labels xs)) (nth k (subterms-list xs))))
         :hints (("Goal" :in-theory (enable node-term)))))

(in-theory (disable stored-labels))

;;; Each subterm is followed by the subterms of its arguments.

(local (defun stands-at (run k all)
         (or (atom run)
             (and (< k (len all))
                  (equal (car run) (nth k all))
                  (stands-at (cdr run) (+ 1 k) all)))))

(local (defthm stands-at-of-append
         (implies (natp k)
                  (equal (stands-at (append run1 run2) k all)
                         (and (stands-at run1 k all) (stands-at run2 (+ k (len run1)) all))))))

(local (defthm stands-at-one-later
         (implies (and (natp k) (stands-at run k all))
                  (stands-at run (+ 1 k) (cons x all)))))

(local (defthm stands-at-the-start
         (stands-at all 0 all)
         :hints (("Goal" :induct (len all))
                 (and stable-under-simplificationp
                      '(:use (:instance stands-at-one-later
                                        (run (cdr all)) (k 0) (x (car all)) (all (cdr all))))))))

(local (defun layout-induction (flag x k)
         (cond ((atom x) k)
               (flag (layout-induction nil (cdr x) (+ 1 k)))
               (t (list (layout-induction t (car x) k)
                        (layout-induction nil (cdr x) (+ k (term-size (car x)))))))))

(local (defthm-terms
         (nil (implies (and (stands-at (subterms x) k all)
                            (natp k) (natp j) (<= k j) (< j (+ k (term-size x))))
                       (stands-at (subterms (nth j all)) j all)))
         (every-subterm-is-laid-out
          (implies (and (stands-at (subterms-list x) k all)
                        (natp k) (natp j) (<= k j) (< j (+ k (term-size-list x))))
                   (stands-at (subterms (nth j all)) j all))
          :rule-classes nil)
         :induct (layout-induction flag x k)
         :hints (:expand (subterms x))))

(local (defthm nodes-of-laid-out-terms
         (implies (and (stands-at (subterms-list ys) k (subterms-list xs)) (natp k))
                  (and (equal (node-terms (nodes-from k ys) (stored-labels xs)) ys)
                       (dag-nodes-p (nodes-from k ys) (store-terms xs dag))))
         :hints (("Goal" :induct (nodes-from k ys)
                  :expand ((subterms-list ys) (subterms (car ys)))))))

(local (defthm arguments-are-laid-out
         (let ((all (subterms-list xs)))
           (implies (and (natp k) (< k (term-size-list xs)) (consp (nth k all)))
                    (stands-at (subterms-list (cdr (nth k all))) (+ 1 k) all)))
         :hints (("Goal" :expand (subterms (nth k (subterms-list xs)))
                  :use (:instance every-subterm-is-laid-out
                                  (x xs) (k 0) (j k) (all (subterms-list xs)))))))

;;; The invariants

(local (defthm first-index-finds
         (implies (and (member-equal x all) (natp k))
                  (and (integerp (first-index x all k))
                       (<= k (first-index x all k))
                       (< (first-index x all k) (+ k (len all)))
                       (equal (nth (- (first-index x all k) k) all) x)))
         :rule-classes nil))

(local (defthm first-index-of-subterm
         (let* ((all (subterms-list xs))
                (root (first-index (nth k all) all 0)))
           (implies (and (natp k) (< k (term-size-list xs)))
                    (and (integerp root)
                         (<= 0 root)
                         (< root (term-size-list xs))
                         (equal (nth root all) (nth k all)))))
         :hints (("Goal" :use (:instance first-index-finds
                                         (x (nth k (subterms-list xs)))
                                         (all (subterms-list xs))
                                         (k 0))))))

(local (in-theory (e/d (cell-for) (nth first-index))))

(local (defthm stored-node-is-well-labelled
         (well-labelled-p k (stored-labels xs) (store-terms xs dag))))

(local (defthm following-stops-at-a-root
         (implies (consp (dag-cell k dag)) (equal (dag-follow k fuel dag) k))))

(local (defthm stored-node-is-well-placed
         (well-placed-p k other (store-terms xs dag))
         :hints (("Goal" :use (:instance a-pointer-is-counted (dag (store-terms xs dag)))
                  :expand (:free (fuel) (dag-follow k fuel (store-terms xs dag)))))))

(defthm store-terms-makes-a-graph-of-the-terms
  (let ((new (store-terms xs dag))
        (m (stored-labels xs)))
    (and (dag-p new)
         (labels-p m new)
         (dag-nodes-p (nodes-from 0 xs) new)
         (equal (node-terms (nodes-from 0 xs) m) xs)))
  :hints (("Goal" :in-theory (e/d (dag-p labels-p) (well-placed-p well-labelled-p)))))

;;; The weight is linear: each subterm is one application and one argument at most.

(local (defun sum-of-lengths (all)
         (if (atom all) 0 (+ (len (car all)) (sum-of-lengths (cdr all))))))

(local (defthm sum-of-lengths-of-append
         (equal (sum-of-lengths (append all1 all2))
                (+ (sum-of-lengths all1) (sum-of-lengths all2)))))

(local (defthm-terms
         (nil (< (sum-of-lengths (subterms x)) (* 2 (term-size x))))
         (lengths-of-subterms
          (<= (+ (len x) (sum-of-lengths (subterms-list x))) (* 2 (term-size-list x)))
          :rule-classes :linear)
         :hints (:expand (subterms x))))

(local (defthm len-of-nodes-from
         (equal (len (nodes-from k xs)) (len xs))))

(local (defthm sum-of-lengths-of-nthcdr
         (implies (and (posp n) (<= n (len all)))
                  (equal (sum-of-lengths (nthcdr (+ -1 n) all))
                         (+ (len (nth (- n 1) all)) (sum-of-lengths (nthcdr n all)))))
         :hints (("Goal" :in-theory (enable nth) :induct (nthcdr n all)))))

(local (defthm weight-of-the-first-nodes
         (implies (and (natp n) (<= n (term-size-list xs)))
                  (equal (dag-weight n nil (store-terms xs dag))
                         (- (sum-of-lengths (subterms-list xs))
                            (sum-of-lengths (nthcdr n (subterms-list xs))))))
         :hints (("Goal" :induct (repeat n x)))))

(defthm weight-of-stored-terms
  (<= (+ (len xs) (dag-weight (term-size-list xs) nil (store-terms xs dag)))
      (* 2 (term-size-list xs)))
  :rule-classes :linear)
