; Unification on term graphs takes quadratic time, on every input.
;
; Each function here follows the recursion of the one that it is named for, and counts the calls of
; recursive functions, or charges their most. Array accesses, arithmetic on indices and comparisons
; of symbols or variables are part of a call.

(in-package "ACL2")

(include-book "dag-unify")

(local (include-book "../alists/lookup"))
(local (include-book "../arithmetic/polynomials"))

; The most that the fuel of DAG-ROOT allows.
(defun-nx dag-root-cost (dag)
  (+ 1 (dag-cells-length dag)))

;;; Terms in

(mutual-recursion
 (defun subterms-cost (x)
   (if (atom x) 1 (+ 1 (subterms-list-cost (cdr x)))))
 (defun subterms-list-cost (x)
   (if (atom x)
       1
     (+ 2 (subterms-cost (car x)) (term-size (car x)) (subterms-list-cost (cdr x))))))

; TERM-SIZE makes at most three calls for each unit of size, and NODES-FROM one more.
(defun store-cells-cost (rest all)
  (if (atom rest)
      1
    (+ 1
       (if (consp (car rest))
           (* 4 (term-size (car rest)))
         (+ 1 (first-index (car rest) all 0)))
       (store-cells-cost (cdr rest) all))))

; Counting the subterms and resizing the array pass over them once each.
(defun store-terms-cost (xs)
  (let ((all (subterms-list xs)))
    (+ (subterms-list-cost xs) (* 2 (len all)) (store-cells-cost all all))))

(local (defthm-terms
         (nil (implies (and (natp n) (<= (term-size x) n))
                       (<= (+ 2 n (subterms-cost x)) (* (+ 4 n) (term-size x)))))
         (subterms-list-cost-bound
          (implies (and (natp n) (<= (term-size-list x) n))
                   (<= (subterms-list-cost x) (+ 1 (* (+ 4 n) (term-size-list x)))))
          :rule-classes nil)
         :hints (:expand (subterms-cost x))))

(local (defun sizes-within (all n)
         (or (atom all)
             (and (<= (term-size (car all)) n) (sizes-within (cdr all) n)))))

(local (defthm sizes-within-of-append
         (equal (sizes-within (append all1 all2) n)
                (and (sizes-within all1 n) (sizes-within all2 n)))))

(local (defthm-terms
         (nil (implies (<= (term-size x) n) (sizes-within (subterms x) n)))
         (sizes-of-subterms (implies (<= (term-size-list x) n) (sizes-within (subterms-list x) n)))
         :hints (:expand (subterms x))))

(local (defthm first-index-bound
         (<= (first-index x all k) (+ k (len all)))
         :rule-classes :linear))

(local (defthm store-cells-cost-bound
         (implies (sizes-within rest (len all))
                  (<= (store-cells-cost rest all) (+ 1 (* (+ 2 (* 4 (len all))) (len rest)))))
         :rule-classes nil))

(defthm store-terms-cost-bound
  (let ((n (term-size-list xs)))
    (<= (store-terms-cost xs) (+ 2 (* 8 n) (* 5 n n))))
  :rule-classes nil
  :hints (("Goal" :use ((:instance subterms-list-cost-bound (x xs) (n (term-size-list xs)))
                        (:instance store-cells-cost-bound
                                   (rest (subterms-list xs)) (all (subterms-list xs)))))))

;;; The occurs check

(defun-nx dag-occurs-cost (v stack dag marks)
  (declare (xargs :measure (nfix (+ (len stack) (unsearched (dag-cells-length dag) v dag marks)))
                  :hints (("Goal" :use (:termination-theorem dag-occurs)))))
  (let* ((k (car stack))
         (cell (dag-cell k dag)))
    (cond ((or (atom stack) (equal k v)) 1)
          ((or (not cell) (equal (mark-of k marks) v))
           (+ 1 (dag-occurs-cost v (cdr stack) dag marks)))
          (t (+ 3
                (* 2 (len (successors cell)))
                (dag-occurs-cost v (append (successors cell) (cdr stack))
                                 dag (set-mark k v marks)))))))

(local (defthm dag-occurs-cost-bound
         (<= (dag-occurs-cost v stack dag marks)
             (+ 1 (* 3 (len stack)) (* 5 (unsearched (dag-cells-length dag) v dag marks))))
         :rule-classes :linear))

(local (defthm unsearched-bound
         (implies (natp n)
                  (<= (unsearched n v dag marks) (+ n (dag-weight n nil dag))))
         :rule-classes :linear
         :hints (("Goal" :in-theory (enable successors)))))

(defmacro total-weight (dag) `(dag-weight (dag-cells-length ,dag) nil ,dag))

(defthm occurs-check-is-linear
  (<= (dag-occurs-cost v (list k) dag marks)
      (+ 4 (* 5 (+ (dag-cells-length dag) (total-weight dag)))))
  :rule-classes :linear)

;;; The rules

(defun-nx dag-step-cost (tasks dag marks)
  (let* ((i (dag-root (task-left (car tasks)) dag))
         (j (dag-root (task-right (car tasks)) dag)))
    (if (join-p (car tasks))
        1
      (+ 1
         (* 2 (dag-root-cost dag))
         (cond ((equal i j) 0)
               ((atom (dag-content i dag)) (dag-occurs-cost i (list j) dag marks))
               ((atom (dag-content j dag)) (dag-occurs-cost j (list i) dag marks))
               ; SAME-ARITY-P and EQUATE-ARGUMENTS
               (t (* 2 (cell-weight (dag-cell i dag)))))))))

(defun-nx dag-solve-cost (fuel tasks trail dag marks)
  (declare (xargs :measure (nfix fuel)))
  (if (or (atom tasks) (zp fuel))
      1
    (+ 1
       (dag-step-cost tasks dag marks)
       (mv-let (ok tasks trail dag marks) (dag-step tasks trail dag marks)
         (if ok (dag-solve-cost (- fuel 1) tasks trail dag marks) 0)))))

(local (defthm cell-weight-bound
         (<= (cell-weight (dag-cell k dag)) (total-weight dag))
         :rule-classes :linear
         :hints (("Goal" :cases ((dag-cell k dag))
                  :use (:instance (:type-prescription dag-weight)
                                  (n (dag-cells-length dag)) (except (list k)))))))

(local (in-theory (disable cell-weight dag-occurs-cost)))

(local (defthm dag-step-cost-bound
         (<= (dag-step-cost tasks dag marks)
             (+ 7 (* 7 (dag-cells-length dag)) (* 5 (total-weight dag))))
         :rule-classes :linear))

(local (in-theory (disable dag-step-cost)))

(local (defthm dag-step-adds-no-weight
         (implies (and (solving-p tasks trail dag marks m) (consp tasks))
                  (<= (dag-weight n nil (mv-nth 3 (dag-step tasks trail dag marks)))
                      (dag-weight n nil dag)))
         :rule-classes :linear
         :hints (("Goal" :in-theory (enable dag-step) :do-not-induct t))))

(local (defthm dag-step-binds-one-variable-at-most
         (<= (len (mv-nth 2 (dag-step tasks trail dag marks))) (+ 1 (len trail)))
         :rule-classes :linear
         :hints (("Goal" :in-theory (enable dag-step)))))

(local (defthm dag-step-keeps-solving
         (mv-let (ok new-tasks new-trail new-dag new-marks) (dag-step tasks trail dag marks)
           (implies (and (solving-p tasks trail dag marks m) (consp tasks) ok)
                    (solving-p new-tasks new-trail new-dag new-marks (step-labels tasks m))))
         :hints (("Goal" :use dag-step-simulates-a-rule :in-theory (disable solving-p)))))

(local (in-theory (disable solving-p)))

(local (defthm dag-solve-cost-bound
         (implies (and (solving-p tasks trail dag marks m)
                       (natp fuel)
                       (natp bound)
                       (<= (+ 8 (* 7 (dag-cells-length dag)) (* 5 (total-weight dag))) bound))
                  (<= (dag-solve-cost fuel tasks trail dag marks) (+ 1 (* bound fuel))))
         :rule-classes nil
         :hints (("Goal" :induct (final-labels fuel tasks trail dag marks m))
                 (and stable-under-simplificationp '(:nonlinearp t)))))

(local (defthm dag-solve-leaves-little-to-read
         (mv-let (ok new-trail new-dag new-marks) (dag-solve fuel tasks trail dag marks)
           (declare (ignore new-marks))
           (implies (and (solving-p tasks trail dag marks m) (natp fuel) ok)
                    (and (<= (dag-weight n nil new-dag) (dag-weight n nil dag))
                         (<= (len new-trail) (+ fuel (len trail))))))
         :rule-classes nil
         :hints (("Goal" :induct (final-labels fuel tasks trail dag marks m)
                  :in-theory (enable dag-solve)))))

;;; Terms out

(defun-nx read-nodes-calls (ks fuel dag marks)
  (declare (xargs :measure (make-ord 1 (+ 1 (nfix fuel)) (len ks))))
  (let* ((k (dag-root (car ks) dag))
         (content (dag-content k dag)))
    (cond ((atom ks) 1)
          ((or (atom content) (mark-of k marks) (zp fuel))
           (+ 1 (read-nodes-calls (cdr ks) fuel dag marks)))
          (t (let ((marks (set-mark k t marks)))
               (+ 1
                  (read-nodes-calls (cdr content) (- fuel 1) dag marks)
                  (mv-let (args marks) (read-nodes (cdr content) (- fuel 1) dag marks)
                    (read-nodes-calls (cdr ks) fuel dag
                                      (set-mark k (cons (car content) args) marks)))))))))

; With it come clearing the marks, weighing the graph and two passes over the trail.
(defun-nx read-trail-cost (trail dag marks)
  (let ((n (dag-cells-length dag)))
    (+ (* 2 (+ 2 n (len trail)))
       (total-weight dag)
       (* (+ 1 (dag-root-cost dag))
          (read-nodes-calls (strip-cdrs trail) (total-weight dag) dag (clear-marks n marks))))))

; The weight of those nodes below N that have no mark.
(local (defun-nx unread (n dag marks)
         (if (zp n)
             0
           (+ (if (mark-of (- n 1) marks) 0 (cell-weight (dag-cell (- n 1) dag)))
              (unread (- n 1) dag marks)))))

(local (defthm unread-of-set-mark
         (implies (and (natp k) mark)
                  (equal (unread n dag (set-mark k mark marks))
                         (if (and (< k (nfix n)) (not (mark-of k marks)))
                             (- (unread n dag marks) (cell-weight (dag-cell k dag)))
                           (unread n dag marks))))))

(local (defthm unread-of-clear-marks
         (equal (unread n dag (clear-marks size marks)) (dag-weight n nil dag))))

(local (defthm each-call-is-paid-by-a-mark
         (let ((n (dag-cells-length dag)))
           (<= (+ (read-nodes-calls ks fuel dag marks)
                  (unread n dag (mv-nth 1 (read-nodes ks fuel dag marks))))
               (+ 1 (len ks) (unread n dag marks))))
         :rule-classes nil
         :hints (("Goal" :induct (read-nodes-calls ks fuel dag marks)
                  :in-theory (enable cell-weight)
                  :expand (read-nodes ks fuel dag marks)))))

(local (defthm read-trail-cost-bound
         (let ((n (dag-cells-length dag)))
           (implies (and (<= (len trail) (* 2 n)) (<= (total-weight dag) (* 2 n)))
                    (<= (read-trail-cost trail dag marks) (+ 6 (* 17 n) (* 4 n n)))))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                  :nonlinearp t
                  :use (:instance each-call-is-paid-by-a-mark
                                  (ks (strip-cdrs trail))
                                  (fuel (total-weight dag))
                                  (marks (clear-marks (dag-cells-length dag) marks)))))))

;;; The whole

; Clearing the marks and finding the node of Y come with the three phases.
(defun-nx dag-unify-cost (x y)
  (let* ((dag (store-terms (list x y) (create-dag)))
         (n (dag-cells-length dag))
         (marks (clear-marks n (create-marks)))
         (tasks (list (list :equate 0 (term-size x)))))
    (+ (store-terms-cost (list x y))
       (* 4 n)
       (dag-solve-cost (* 2 n) tasks nil dag marks)
       (mv-let (ok trail dag marks) (dag-solve (* 2 n) tasks nil dag marks)
         (if ok (read-trail-cost trail dag marks) 0)))))

(local (in-theory (disable store-terms-cost read-trail-cost dag-solve-cost
                           create-dag (create-dag) create-marks (create-marks))))

(local (defthm solving-and-reading-cost-bound
         (mv-let (ok trail new-dag new-marks) (dag-solve (* 2 n) tasks nil dag marks)
           (implies (and (solving-p tasks nil dag marks m)
                         (equal n (dag-cells-length dag))
                         (<= (dag-weight n nil dag) (* 2 n)))
                    (<= (+ (dag-solve-cost (* 2 n) tasks nil dag marks)
                           (if ok (read-trail-cost trail new-dag new-marks) 0))
                        (+ 7 (* 33 n) (* 38 n n)))))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                  :use ((:instance dag-solve-cost-bound
                                   (fuel (* 2 n)) (trail nil) (bound (+ 8 (* 17 n))))
                        (:instance dag-solve-leaves-little-to-read (fuel (* 2 n)) (trail nil))
                        (:instance read-trail-cost-bound
                                   (trail (mv-nth 1 (dag-solve (* 2 n) tasks nil dag marks)))
                                   (dag (mv-nth 2 (dag-solve (* 2 n) tasks nil dag marks)))
                                   (marks (mv-nth 3 (dag-solve (* 2 n) tasks nil dag marks)))))))))

(defthm dag-unify-is-quadratic
  (let ((n (+ (term-size x) (term-size y))))
    (<= (dag-unify-cost x y) (* 43 (+ n 1) (+ n 1))))
  :rule-classes nil
  :hints (("Goal" :do-not-induct t
           :use ((:instance store-terms-cost-bound (xs (list x y)))
                 (:instance weight-of-stored-terms (xs (list x y)) (dag (create-dag)))
                 (:instance dag-unify-starts-well
                            (n (+ (term-size x) (term-size y)))
                            (dag (create-dag))
                            (marks (create-marks)))
                 (:instance solving-and-reading-cost-bound
                            (n (+ (term-size x) (term-size y)))
                            (tasks (list (list :equate 0 (term-size x))))
                            (dag (store-terms (list x y) (create-dag)))
                            (marks (clear-marks (+ (term-size x) (term-size y)) (create-marks)))
                            (m (stored-labels (list x y))))))))
