; The occurs check on a term graph, in one visit to each node.
;
; A search for the variable at node V marks nodes with V. A variable is bound as soon as it has
; been looked for, so marks of earlier searches are never mistaken and never need clearing.

(in-package "ACL2")

(include-book "graph")

(defstobj marks
  (mark-cells :type (array t (0)) :resizable t))

(defun mark-of (k marks)
  (declare (xargs :stobjs marks :guard (and (natp k) (< k (mark-cells-length marks)))))
  (mark-cellsi k marks))

(defun set-mark (k mark marks)
  (declare (xargs :stobjs marks :guard (and (natp k) (< k (mark-cells-length marks)))))
  (update-mark-cellsi k mark marks))

; N marks, all NIL.
(defun clear-marks (n marks)
  (declare (xargs :stobjs marks :guard (natp n)))
  (let ((marks (resize-mark-cells 0 marks)))
    (resize-mark-cells n marks)))

(defthm mark-of-set-mark
  (equal (mark-of j (set-mark k mark marks))
         (if (equal (nfix j) (nfix k)) mark (mark-of j marks))))

(defthm mark-cells-length-of-set-mark
  (implies (< (nfix k) (mark-cells-length marks))
           (equal (mark-cells-length (set-mark k mark marks))
                  (mark-cells-length marks))))

(defthm resize-list-of-nil
  (equal (resize-list nil n default) (repeat n default)))

(defthm mark-of-clear-marks
  (not (mark-of k (clear-marks n marks))))

(defthm mark-cells-length-of-clear-marks
  (equal (mark-cells-length (clear-marks n marks)) (nfix n)))

(in-theory (disable mark-of set-mark clear-marks mark-cells-length))

; The nodes that CELL refers to.
(defun successors (cell)
  (declare (xargs :guard t))
  (cond ((natp cell) (list cell))
        ((and (consp cell) (consp (car cell))) (true-list-fix (cdar cell)))
        (t nil)))

(in-theory (disable successors))

; The references from those nodes below N that lack the mark V.
(defun-nx unsearched (n v dag marks)
  (if (zp n)
      0
    (+ (if (equal (mark-of (- n 1) marks) v) 0 (len (successors (dag-cell (- n 1) dag))))
       (unsearched (- n 1) v dag marks))))

(defthm unsearched-of-set-mark
  (implies (and (natp k) (not (equal (mark-of k marks) v)))
           (equal (unsearched n v dag (set-mark k v marks))
                  (- (unsearched n v dag marks)
                     (if (< k (nfix n)) (len (successors (dag-cell k dag))) 0)))))

; Whether the node V can be reached from STACK. The measure falls by one in each round.
(defun dag-occurs (v stack dag marks)
  (declare (xargs :stobjs (dag marks)
                  :guard (<= (dag-cells-length dag) (mark-cells-length marks))
                  :measure (nfix (+ (len stack) (unsearched (dag-cells-length dag) v dag marks)))
                  :hints (("Goal" :use (:instance (:type-prescription unsearched)
                                                  (n (dag-cells-length dag))
                                                  (marks (set-mark (car stack) v marks)))))))
  (if (atom stack)
      (mv nil marks)
    (let* ((k (car stack))
           (cell (dag-cell k dag)))
      (cond ((equal k v) (mv t marks))
            ((or (not cell) (equal (mark-of k marks) v))
             (dag-occurs v (cdr stack) dag marks))
            (t (let ((marks (set-mark k v marks)))
                 (dag-occurs v (append (successors cell) (cdr stack)) dag marks)))))))

(in-theory (disable mv-nth))

(defthm mark-cells-length-of-dag-occurs
  (implies (<= (dag-cells-length dag) (mark-cells-length marks))
           (equal (mark-cells-length (mv-nth 1 (dag-occurs v stack dag marks)))
                  (mark-cells-length marks))))

;;; If the search succeeds, the variable occurs.

(local (defthm vars-of-append-of-nodes
         (iff (member-equal x (term-vars-list (node-terms (append ks1 ks2) m)))
              (or (member-equal x (term-vars-list (node-terms ks1 m)))
                  (member-equal x (term-vars-list (node-terms ks2 m)))))))

(local (defthm vars-of-true-list-of-nodes
         (equal (term-vars-list (node-terms (true-list-fix ks) m))
                (term-vars-list (node-terms ks m)))))

(local (defthm vars-of-successors
         (implies (and (labels-p m dag) (not (member-equal x (term-vars (node-term k m)))))
                  (not (member-equal
                        x (term-vars-list (node-terms (successors (dag-cell k dag)) m)))))
         :hints (("Goal" :in-theory (enable successors) :use node-term-of-root))))

(local (defthm dag-occurs-is-sound
         (implies (and (labels-p m dag)
                       (member-equal x (term-vars (node-term v m)))
                       (mv-nth 0 (dag-occurs v stack dag marks)))
                  (member-equal x (term-vars-list (node-terms stack m))))
         :rule-classes nil
         :hints (("Goal" :induct (dag-occurs v stack dag marks)))))

;;; If it fails, the marked nodes include the stack and their own successors, and exclude V.

(local (defun-nx marked-p (k v dag marks)
         (and (not (equal k v))
              (or (not (dag-cell k dag)) (equal (mark-of k marks) v)))))

(local (defun-nx all-marked-p (ks v dag marks)
         (or (atom ks)
             (and (marked-p (car ks) v dag marks)
                  (all-marked-p (cdr ks) v dag marks)))))

(local (defthm all-marked-p-of-append
         (equal (all-marked-p (append ks1 ks2) v dag marks)
                (and (all-marked-p ks1 v dag marks) (all-marked-p ks2 v dag marks)))))

(local (defthm all-marked-p-of-true-list-fix
         (equal (all-marked-p (true-list-fix ks) v dag marks)
                (all-marked-p ks v dag marks))))

(local (defthm marks-stay
         (implies (equal (mark-of k marks) v)
                  (equal (mark-of k (mv-nth 1 (dag-occurs v stack dag marks))) v))
         :hints (("Goal" :induct (dag-occurs v stack dag marks)))))

(local (defthm stack-gets-marked
         (implies (not (mv-nth 0 (dag-occurs v stack dag marks)))
                  (all-marked-p stack v dag (mv-nth 1 (dag-occurs v stack dag marks))))
         :hints (("Goal" :induct (dag-occurs v stack dag marks)))))

(local (defthm front-of-stack-gets-marked
         (implies (not (mv-nth 0 (dag-occurs v (append ks stack) dag marks)))
                  (all-marked-p ks v dag (mv-nth 1 (dag-occurs v (append ks stack) dag marks))))
         :hints (("Goal" :use (:instance stack-gets-marked (stack (append ks stack)))
                  :in-theory (disable stack-gets-marked)))))

(local (defthm successors-get-marked
         (let ((after (mv-nth 1 (dag-occurs v stack dag marks))))
           (implies (and (not (mv-nth 0 (dag-occurs v stack dag marks)))
                         (natp k)
                         (not (equal (mark-of k marks) v))
                         (equal (mark-of k after) v))
                    (all-marked-p (successors (dag-cell k dag)) v dag after)))
         :hints (("Goal" :induct (dag-occurs v stack dag marks)))))

(local (defun-sk closed-p (v dag marks)
         (forall k (non-exec
                    (implies (and (dag-cell k dag) (marked-p k v dag marks))
                             (all-marked-p (successors (dag-cell k dag)) v dag marks))))))

(local (in-theory (disable closed-p closed-p-necc marked-p)))

(local (defthm variable-is-not-marked
         (not (marked-p v v dag marks))
         :hints (("Goal" :in-theory (enable marked-p)))))

(local (defthm closed-under-pointers
         (implies (and (closed-p v dag marks) (marked-p k v dag marks))
                  (marked-p (dag-follow k fuel dag) v dag marks))
         :rule-classes nil
         :hints (("Goal" :induct (dag-follow k fuel dag) :in-theory (enable successors))
                 (and stable-under-simplificationp '(:use closed-p-necc)))))

(local (defun-nx graph-induction (ks m dag)
         (declare (xargs :measure (term-size-list (node-terms ks m))))
         (let ((content (car (dag-cell (dag-root (car ks) dag) dag))))
           (and (consp ks)
                (labels-p m dag)
                (list (graph-induction (cdr ks) m dag)
                      (and (consp content) (graph-induction (cdr content) m dag)))))))

(local (defthm marked-node-lacks-the-variable
         (let ((content (car (dag-cell (dag-root k dag) dag)))
               (x (car (dag-cell v dag))))
           (implies (and (dag-p dag)
                         (labels-p m dag)
                         (closed-p v dag marks)
                         (consp (dag-cell v dag))
                         (atom x)
                         (dag-cell k dag)
                         (marked-p k v dag marks)
                         (member-equal x (term-vars (node-term k m))))
                    (and (consp content)
                         (all-marked-p (cdr content) v dag marks)
                         (member-equal x (term-vars-list (node-terms (cdr content) m))))))
         :rule-classes nil
         :hints (("Goal" :in-theory (e/d (successors) (variable-has-one-root))
                  :use ((:instance closed-under-pointers (fuel (dag-cells-length dag)))
                        (:instance (:definition dag-root))
                        (:instance variable-has-one-root (k v) (other (dag-root k dag)))
                        (:instance closed-p-necc (k (dag-root k dag)))
                        (:instance node-term-of-root (k (dag-root k dag))))))))

(local (defthm marked-nodes-lack-the-variable
         (implies (and (dag-p dag)
                       (labels-p m dag)
                       (closed-p v dag marks)
                       (consp (dag-cell v dag))
                       (atom (car (dag-cell v dag)))
                       (dag-nodes-p ks dag)
                       (all-marked-p ks v dag marks))
                  (not (member-equal (car (dag-cell v dag)) (term-vars-list (node-terms ks m)))))
         :rule-classes nil
         :hints (("Goal" :induct (graph-induction ks m dag))
                 (and stable-under-simplificationp
                      '(:use (:instance marked-node-lacks-the-variable (k (car ks))))))))

;;; Together

; No mark is a root, so no node seems to have been searched already.
(defun-sk stale-p (marks dag)
  (forall k (non-exec (not (consp (dag-cell (mark-of k marks) dag)))))
  :rewrite :direct)

(in-theory (disable stale-p))

(local (defthm root-is-no-mark
         (implies (and (stale-p marks dag) (consp (dag-cell v dag)))
                  (not (equal (mark-of k marks) v)))))

(local (defthm failed-search-is-closed
         (implies (and (stale-p marks dag)
                       (consp (dag-cell v dag))
                       (not (mv-nth 0 (dag-occurs v stack dag marks))))
                  (closed-p v dag (mv-nth 1 (dag-occurs v stack dag marks))))
         :hints (("Goal" :in-theory (enable closed-p marked-p)))))

(defthm dag-occurs-is-the-occurs-check
  (implies (and (labels-p m dag)
                (dag-p dag)
                (stale-p marks dag)
                (consp (dag-cell v dag))
                (atom (car (dag-cell v dag)))
                (dag-cell k dag))
           (iff (mv-nth 0 (dag-occurs v (list k) dag marks))
                (member-equal (car (dag-cell v dag)) (term-vars (node-term k m)))))
  :hints (("Goal" :in-theory (disable dag-occurs all-marked-p)
           :use ((:instance dag-occurs-is-sound (x (car (dag-cell v dag))) (stack (list k)))
                 (:instance node-term-of-root (k v))
                 (:instance marked-nodes-lack-the-variable
                            (ks (list k))
                            (marks (mv-nth 1 (dag-occurs v (list k) dag marks))))))))

(defthm stale-p-of-clear-marks
  (stale-p (clear-marks n marks) dag)
  :hints (("Goal" :in-theory (enable stale-p))))

(defthm stale-p-of-dag-link
  (implies (and (stale-p marks dag) (natp to))
           (stale-p marks (dag-link from to dag)))
  :hints (("Goal" :expand (stale-p marks (dag-link from to dag)))))

(local (defthm the-only-new-mark
         (implies (not (equal (mark-of k (mv-nth 1 (dag-occurs v stack dag marks))) v))
                  (equal (mark-of k (mv-nth 1 (dag-occurs v stack dag marks)))
                         (mark-of k marks)))
         :rule-classes nil
         :hints (("Goal" :induct (dag-occurs v stack dag marks)))))

(defthm binding-makes-the-marks-stale
  (implies (and (stale-p marks dag) (natp to))
           (stale-p (mv-nth 1 (dag-occurs v stack dag marks)) (dag-link v to dag)))
  :hints (("Goal" :expand (:free (marks) (stale-p marks (dag-link v to dag)))
           :use (:instance the-only-new-mark
                           (k (stale-p-witness (mv-nth 1 (dag-occurs v stack dag marks))
                                               (dag-link v to dag)))))))

(in-theory (disable dag-occurs))
