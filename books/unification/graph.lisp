; Term graphs in a stobj. A node is an index into an array, whose cell is one of
;
;   (V)              the unbound variable V
;   ((F . NODES))    F applied to the terms at NODES
;   NODE             a pointer: the same term as NODE
;
; A root is a node that is no pointer. The only change ever made is DAG-LINK, one write that turns
; a root into a pointer to another root. Gives the invariants DAG-P and LABELS-P, which are never
; run, and shows that linking keeps them.

(in-package "ACL2")

(include-book "equations")

(defstobj dag
  (dag-cells :type (array t (0)) :resizable t))

; NIL if K is no node.
(defun dag-cell (k dag)
  (declare (xargs :stobjs dag))
  (and (natp k) (< k (dag-cells-length dag)) (dag-cellsi k dag)))

; The variable, or the symbol and nodes, at the root K.
(defun dag-content (k dag)
  (declare (xargs :stobjs dag))
  (let ((cell (dag-cell k dag)))
    (and (consp cell) (car cell))))

(defun dag-link (from to dag)
  (declare (xargs :stobjs dag))
  (if (dag-cell from dag) (update-dag-cellsi from to dag) dag))

(defun dag-follow (k fuel dag)
  (declare (xargs :stobjs dag :guard (natp fuel) :measure (nfix fuel)))
  (if (and (natp (dag-cell k dag)) (not (zp fuel)))
      (dag-follow (dag-cell k dag) (- fuel 1) dag)
    k))

(defun dag-root (k dag)
  (declare (xargs :stobjs dag))
  (dag-follow k (dag-cells-length dag) dag))

(defun dag-nodes-p (ks dag)
  (declare (xargs :stobjs dag))
  (or (atom ks)
      (and (dag-cell (car ks) dag) (dag-nodes-p (cdr ks) dag))))

(defun count-naturals (x)
  (declare (xargs :guard t))
  (cond ((atom x) 0)
        ((natp (car x)) (+ 1 (count-naturals (cdr x))))
        (t (count-naturals (cdr x)))))

(defun-nx dag-pointers (dag)
  (count-naturals (nth *dag-cellsi* dag)))

;;; Reading after writing

(local (defthm count-naturals-of-update-nth
         (implies (and (consp (nth k x)) (natp n))
                  (equal (count-naturals (update-nth k n x))
                         (+ 1 (count-naturals x))))))

(local (defthm count-naturals-bound
         (<= (count-naturals x) (len x))
         :rule-classes :linear))

(local (defthm count-naturals-is-positive
         (implies (natp (nth k x)) (< 0 (count-naturals x)))
         :rule-classes nil))

(defthm node-is-an-index
  (implies (dag-cell k dag)
           (and (natp k) (< k (dag-cells-length dag))))
  :rule-classes :forward-chaining)

(defthm dag-cell-of-nil
  (not (dag-cell nil dag)))

(defthm dag-cell-of-dag-link
  (equal (dag-cell k (dag-link from to dag))
         (if (and (equal k from) (dag-cell from dag)) to (dag-cell k dag))))

(defthm dag-cells-length-of-dag-link
  (equal (dag-cells-length (dag-link from to dag))
         (dag-cells-length dag)))

(defthm dag-content-is-car
  (equal (dag-content k dag) (car (dag-cell k dag))))

(local (defthm dag-pointers-of-dag-link
         (implies (and (consp (dag-cell from dag)) (natp to))
                  (equal (dag-pointers (dag-link from to dag))
                         (+ 1 (dag-pointers dag))))))

(local (defthm dag-pointers-bound
         (<= (dag-pointers dag) (dag-cells-length dag))
         :rule-classes :linear))

(defthm a-pointer-is-counted
  (implies (natp (dag-cell k dag)) (< 0 (dag-pointers dag)))
  :rule-classes nil
  :hints (("Goal" :use (:instance count-naturals-is-positive (x (nth *dag-cellsi* dag))))))

(in-theory (disable dag-cell dag-content dag-link dag-pointers dag-cells-length))

(defthm dag-nodes-p-of-dag-link
  (implies (and to (dag-nodes-p ks dag))
           (dag-nodes-p ks (dag-link from to dag))))

(defthm dag-nodes-p-of-append
  (equal (dag-nodes-p (append ks1 ks2) dag)
         (and (dag-nodes-p ks1 dag) (dag-nodes-p ks2 dag))))

;;; The shape: pointers lead to roots, arguments are nodes, and a variable has one root.

(defun-nx well-placed-p (k other dag)
  (let ((cell (dag-cell k dag)))
    (cond ((not cell) t)
          ((atom cell) (consp (dag-cell (dag-follow k (dag-pointers dag) dag) dag)))
          ((consp (car cell)) (dag-nodes-p (cdar cell) dag))
          (t (implies (and (consp (dag-cell other dag))
                           (equal (car (dag-cell other dag)) (car cell)))
                      (equal other k))))))

(defun-sk dag-p (dag)
  (forall (k other) (well-placed-p k other dag)))

(in-theory (disable dag-p dag-p-necc))

(local (defthm more-fuel-finds-the-same-root
         (implies (and (consp (dag-cell (dag-follow k less dag) dag))
                       (natp more)
                       (<= less more))
                  (equal (dag-follow k more dag) (dag-follow k less dag)))
         :rule-classes nil))

(defthm dag-root-is-a-root
  (implies (and (dag-p dag) (dag-cell k dag))
           (consp (dag-cell (dag-root k dag) dag)))
  :rule-classes (:rewrite (:forward-chaining :trigger-terms ((dag-root k dag))))
  :hints (("Goal" :use (dag-p-necc
                        (:instance more-fuel-finds-the-same-root
                                   (less (dag-pointers dag))
                                   (more (dag-cells-length dag)))))))

(defthm pointer-leads-to-a-node
  (implies (and (dag-p dag) (dag-cell k dag) (not (consp (dag-cell k dag))))
           (and (natp (dag-cell k dag)) (dag-cell (dag-cell k dag) dag)))
  :rule-classes nil
  :hints (("Goal" :use dag-p-necc
           :expand ((dag-follow k (dag-pointers dag) dag)
                    (:free (fuel) (dag-follow (dag-cell k dag) fuel dag))))))

(defthm arguments-are-nodes
  (implies (dag-p dag)
           (dag-nodes-p (cdar (dag-cell k dag)) dag))
  :hints (("Goal" :use dag-p-necc)))

(defthm variable-has-one-root
  (implies (and (dag-p dag)
                (consp (dag-cell k dag))
                (consp (dag-cell other dag))
                (not (consp (car (dag-cell k dag)))))
           (equal (equal (car (dag-cell other dag)) (car (dag-cell k dag)))
                  (equal other k)))
  :hints (("Goal" :use dag-p-necc)))

(local (defthm linking-adds-one-step
         (implies (and (consp (dag-cell (dag-follow k fuel dag) dag))
                       (consp (dag-cell from dag))
                       (consp (dag-cell to dag))
                       (not (equal from to))
                       (natp fuel))
                  (equal (dag-follow k (+ 1 fuel) (dag-link from to dag))
                         (if (equal (dag-follow k fuel dag) from) to (dag-follow k fuel dag))))
         :hints (("Goal" :induct (dag-follow k fuel dag)
                  :expand ((:free (fuel) (dag-follow k fuel (dag-link from to dag)))
                           (:free (fuel) (dag-follow to fuel (dag-link from to dag))))))))

(local (defthm well-placed-p-of-dag-link
         (implies (and (dag-p dag)
                       (consp (dag-cell from dag))
                       (consp (dag-cell to dag))
                       (not (equal from to)))
                  (well-placed-p k other (dag-link from to dag)))
         :hints (("Goal" :use dag-p-necc))))

(defthm dag-p-of-dag-link
  (implies (and (dag-p dag)
                (consp (dag-cell from dag))
                (consp (dag-cell to dag))
                (not (equal from to)))
           (dag-p (dag-link from to dag)))
  :hints (("Goal" :expand (dag-p (dag-link from to dag)) :in-theory (disable well-placed-p))))

;;; The meaning. A labelling M gives each node a term, so it is a substitution for nodes. Terms
;;; are finite, so only a graph with no cycle through an application can be labelled.

(defun node-term (k m)
  (declare (xargs :guard t))
  (apply-subst k m))

(defthm node-term-of-compose-subst
  (equal (node-term k (compose-subst m s))
         (apply-subst (node-term k m) s)))

(in-theory (disable node-term))

(defun node-terms (ks m)
  (declare (xargs :guard t))
  (if (atom ks)
      ks
    (cons (node-term (car ks) m) (node-terms (cdr ks) m))))

(defthm node-terms-of-compose-subst
  (equal (node-terms ks (compose-subst m s))
         (apply-subst-list (node-terms ks m) s)))

(defun-nx well-labelled-p (k m dag)
  (let ((cell (dag-cell k dag)))
    (cond ((natp cell) (equal (node-term k m) (node-term cell m)))
          ((atom cell) t)
          ((atom (car cell)) (equal (node-term k m) (car cell)))
          (t (equal (node-term k m) (cons (caar cell) (node-terms (cdar cell) m)))))))

(defun-sk labels-p (m dag)
  (forall k (well-labelled-p k m dag)))

(in-theory (disable labels-p labels-p-necc))

(defthmd node-term-of-root
  (implies (and (labels-p m dag) (consp (dag-cell k dag)))
           (equal (node-term k m)
                  (let ((content (car (dag-cell k dag))))
                    (if (atom content)
                        content
                      (cons (car content) (node-terms (cdr content) m))))))
  :hints (("Goal" :use labels-p-necc)))

(defthm arguments-are-smaller
  (implies (and (labels-p m dag) (consp (car (dag-cell k dag))))
           (let ((args (node-terms (cdar (dag-cell k dag)) m)))
             (and (equal (term-size-list args)
                         (- (term-size (node-term k m)) 1))
                  (equal (term-size-list (apply-subst-list args s))
                         (- (term-size (apply-subst (node-term k m) s)) 1)))))
  :hints (("Goal" :use node-term-of-root)))

(defthm node-term-of-pointer
  (implies (and (labels-p m dag) (natp (dag-cell k dag)))
           (equal (node-term (dag-cell k dag) m) (node-term k m)))
  :hints (("Goal" :use labels-p-necc)))

(local (defthm node-term-of-dag-follow
         (implies (labels-p m dag)
                  (equal (node-term (dag-follow k fuel dag) m) (node-term k m)))))

(defthm node-term-of-dag-root
  (implies (labels-p m dag)
           (equal (node-term (dag-root k dag) m) (node-term k m))))

(in-theory (disable dag-root))

(defthm joining-keeps-the-labels
  (implies (and (labels-p m dag)
                (natp to)
                (equal (node-term from m) (node-term to m)))
           (labels-p m (dag-link from to dag)))
  :hints (("Goal" :expand (labels-p m (dag-link from to dag))
           :use (:instance labels-p-necc (k (labels-p-witness m (dag-link from to dag)))))))

(local (defthm well-labelled-p-after-binding
         (implies (and (dag-p dag)
                       (labels-p m dag)
                       (consp (dag-cell from dag))
                       (equal v (car (dag-cell from dag)))
                       (atom v)
                       (natp to)
                       (not (member-equal v (term-vars (node-term to m)))))
                  (well-labelled-p k
                                   (compose-subst m (list (cons v (node-term to m))))
                                   (dag-link from to dag)))
         :hints (("Goal" :use labels-p-necc :in-theory (disable compose-subst)))))

; One write applies a binding to every term of the graph.
(defthm binding-instantiates-the-labels
  (implies (and (dag-p dag)
                (labels-p m dag)
                (consp (dag-cell from dag))
                (equal v (car (dag-cell from dag)))
                (atom v)
                (natp to)
                (equal x (node-term to m))
                (not (member-equal v (term-vars x))))
           (labels-p (compose-subst m (list (cons v x))) (dag-link from to dag)))
  :hints (("Goal" :expand (:free (m) (labels-p m (dag-link from to dag)))
           :in-theory (disable well-labelled-p compose-subst))))

;;; The weight of a graph: each application counts one, and one more for each argument.

(defun cell-weight (cell)
  (declare (xargs :guard t))
  (if (and (consp cell) (consp (car cell))) (+ 1 (len (cdar cell))) 0))

; Of the nodes below N that are not among EXCEPT.
(defun dag-weight (n except dag)
  (declare (xargs :stobjs dag :guard (and (natp n) (true-listp except))))
  (if (zp n)
      0
    (+ (if (member-equal (- n 1) except) 0 (cell-weight (dag-cell (- n 1) dag)))
       (dag-weight (- n 1) except dag))))

(defthm dag-weight-of-cons
  (equal (dag-weight n (cons k except) dag)
         (if (and (natp k) (< k (nfix n)) (not (member-equal k except)))
             (- (dag-weight n except dag) (cell-weight (dag-cell k dag)))
           (dag-weight n except dag)))
  :hints (("Goal" :in-theory (disable cell-weight))))

(defthm dag-weight-of-dag-link
  (implies (natp to)
           (equal (dag-weight n except (dag-link from to dag))
                  (dag-weight n (cons from except) dag)))
  :hints (("Goal" :in-theory (disable dag-weight-of-cons))))
