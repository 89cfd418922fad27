; Terms out: reads bindings off a term graph. The term of an application is built once and kept as
; its mark, so the answer shares its conses as the graph shares its nodes.

(in-package "ACL2")

(include-book "dag-solve")

; The terms at the nodes KS. FUEL bounds the depth. An application is marked T while its arguments
; are read, so that none is entered twice, whatever the graph.
(defun read-nodes (ks fuel dag marks)
  (declare (xargs :stobjs (dag marks)
                  :guard (and (natp fuel) (<= (dag-cells-length dag) (mark-cells-length marks)))
                  :measure (make-ord 1 (+ 1 (nfix fuel)) (len ks))
                  :verify-guards nil))
  (if (atom ks)
      (mv ks marks)
    (let* ((k (dag-root (car ks) dag))
           (content (dag-content k dag)))
      (mv-let (x marks)
        (cond ((atom content) (mv content marks))
              ((or (mark-of k marks) (zp fuel)) (mv (mark-of k marks) marks))
              (t (let ((marks (set-mark k t marks)))
                   (mv-let (args marks) (read-nodes (cdr content) (- fuel 1) dag marks)
                     (let* ((x (cons (car content) args))
                            (marks (set-mark k x marks)))
                       (mv x marks))))))
        (mv-let (xs marks) (read-nodes (cdr ks) fuel dag marks)
          (mv (cons x xs) marks))))))

(defthm application-is-a-node
  (implies (consp (car (dag-cell k dag)))
           (and (natp k) (< k (dag-cells-length dag))))
  :rule-classes :forward-chaining
  :hints (("Goal" :cases ((dag-cell k dag)))))

(defthm mark-cells-length-of-read-nodes
  (implies (<= (dag-cells-length dag) (mark-cells-length marks))
           (equal (mark-cells-length (mv-nth 1 (read-nodes ks fuel dag marks)))
                  (mark-cells-length marks))))

(verify-guards read-nodes)

; Each mark is the term of its node, but for the nodes that are being read.
(local (defun-sk remembers-p (marks open m)
         (forall k (non-exec (implies (and (natp k) (mark-of k marks) (not (member-equal k open)))
                                      (equal (mark-of k marks) (node-term k m)))))
         :rewrite :direct))

(local (in-theory (disable remembers-p remembers-p-necc)))

(local (defthm remembers-p-of-clear-marks
         (remembers-p (clear-marks n marks) open m)
         :hints (("Goal" :in-theory (enable remembers-p)))))

(local (defthm remembers-p-on-entry
         (implies (and (remembers-p marks open m) (natp k))
                  (remembers-p (set-mark k t marks) (cons k open) m))
         :hints (("Goal" :expand (remembers-p (set-mark k t marks) (cons k open) m)
                  :use (:instance remembers-p-necc
                                  (k (remembers-p-witness (set-mark k t marks)
                                                          (cons k open) m)))))))

(local (defthm remembers-p-on-exit
         (implies (and (remembers-p marks (cons k open) m) (natp k) (equal x (node-term k m)))
                  (remembers-p (set-mark k x marks) open m))
         :hints (("Goal" :expand (:free (x) (remembers-p (set-mark k x marks) open m))
                  :use (:instance remembers-p-necc
                                  (open (cons k open))
                                  (k (remembers-p-witness (set-mark k x marks) open m)))))))

(local (defun-nx reading-induction (ks fuel dag marks open)
         (declare (xargs :measure (make-ord 1 (+ 1 (nfix fuel)) (len ks))))
         (let* ((k (dag-root (car ks) dag))
                (content (car (dag-cell k dag)))
                (entered (set-mark k t marks))
                (inner (read-nodes (cdr content) (- fuel 1) dag entered)))
           (cond ((atom ks) open)
                 ((or (atom content) (mark-of k marks) (zp fuel))
                  (reading-induction (cdr ks) fuel dag marks open))
                 (t (list (reading-induction (cdr content) (- fuel 1) dag entered (cons k open))
                          (reading-induction
                           (cdr ks) fuel dag
                           (set-mark k (cons (car content) (mv-nth 0 inner)) (mv-nth 1 inner))
                           open)))))))

; What holds of the first node to be read.
(local (defthm first-node-to-read
         (let* ((k (dag-root (car ks) dag))
                (content (car (dag-cell k dag))))
           (implies (and (dag-p dag)
                         (labels-p m dag)
                         (consp ks)
                         (dag-nodes-p ks dag)
                         (remembers-p marks open m)
                         (all-larger-p (term-size-list (node-terms ks m)) open m nil))
                    (and (not (member-equal k open))
                         (equal (node-term (car ks) m)
                                (if (atom content)
                                    content
                                  (cons (car content) (node-terms (cdr content) m))))
                         (implies (mark-of k marks)
                                  (equal (mark-of k marks) (node-term (car ks) m)))
                         (implies (consp content)
                                  (< 0 (dag-weight (dag-cells-length dag) open dag))))))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                  :use ((:instance larger-nodes-are-others
                                   (k (dag-root (car ks) dag)) (ks open) (s nil))
                        (:instance node-term-of-root (k (dag-root (car ks) dag)))
                        (:instance remembers-p-necc (k (dag-root (car ks) dag)))
                        (:instance (:type-prescription dag-weight)
                                   (n (dag-cells-length dag))
                                   (except (cons (dag-root (car ks) dag) open))))))))

(local (defthm read-nodes-reads-the-labels
         (implies (and (dag-p dag)
                       (labels-p m dag)
                       (dag-nodes-p ks dag)
                       (remembers-p marks open m)
                       (all-larger-p (term-size-list (node-terms ks m)) open m nil)
                       (natp fuel)
                       (<= (dag-weight (dag-cells-length dag) open dag) fuel))
                  (and (equal (mv-nth 0 (read-nodes ks fuel dag marks)) (node-terms ks m))
                       (remembers-p (mv-nth 1 (read-nodes ks fuel dag marks)) open m)))
         :rule-classes nil
         :hints (("Goal" :induct (reading-induction ks fuel dag marks open)
                  :expand (read-nodes ks fuel dag marks))
                 (and stable-under-simplificationp '(:use first-node-to-read)))))

; The substitution that pairs the variables of TRAIL, the earliest first, with TERMS.
(defun pair-with-trail (trail terms s)
  (declare (xargs :guard (alistp trail)))
  (if (and (consp trail) (consp terms))
      (pair-with-trail (cdr trail) (cdr terms) (cons (cons (caar trail) (car terms)) s))
    s))

(defun read-trail (trail dag marks)
  (declare (xargs :stobjs (dag marks) :guard (alistp trail)))
  (let* ((n (dag-cells-length dag))
         (marks (clear-marks n marks)))
    (mv-let (terms marks) (read-nodes (strip-cdrs trail) (dag-weight n nil dag) dag marks)
      (mv (pair-with-trail trail terms nil) marks))))

(local (defthm pair-with-trail-of-node-terms
         (equal (pair-with-trail trail (node-terms (strip-cdrs trail) m) s)
                (trail-subst trail m s))))

(defthm read-trail-reads-the-bindings
  (implies (and (labels-p m dag) (dag-p dag) (dag-nodes-p (strip-cdrs trail) dag))
           (equal (mv-nth 0 (read-trail trail dag marks))
                  (trail-subst trail m nil)))
  :hints (("Goal" :use (:instance read-nodes-reads-the-labels
                                  (ks (strip-cdrs trail))
                                  (fuel (dag-weight (dag-cells-length dag) nil dag))
                                  (marks (clear-marks (dag-cells-length dag) marks))
                                  (open nil)))))

(in-theory (disable read-trail))
