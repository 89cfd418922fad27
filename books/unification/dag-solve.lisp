; The rules of Martelli and Montanari on a term graph. Read as terms, each step is a step of
; SOLVE-EQUATIONS or changes nothing, and the number of steps is at most the weight of the graph.

(in-package "ACL2")

(include-book "unify")
(include-book "occurs")
(include-book "tasks")

(local (in-theory (disable compose-subst cons-car-cdr)))

; Check and Eliminate, for the variable at the root V. TRAIL lists the pairs (VARIABLE . NODE)
; that have been bound, the latest first.
(defun dag-bind (v k tasks trail dag marks)
  (declare (xargs :stobjs (dag marks)
                  :guard (<= (dag-cells-length dag) (mark-cells-length marks))))
  (mv-let (occurs marks) (dag-occurs v (list k) dag marks)
    (if occurs
        (mv nil nil nil dag marks)
      (let* ((trail (cons (cons (dag-content v dag) k) trail))
             (dag (dag-link v k dag)))
        (mv t tasks trail dag marks)))))

; Does the first task. The first value is NIL if the equations turn out to have no solution.
(defun dag-step (tasks trail dag marks)
  (declare (xargs :stobjs (dag marks)
                  :guard (and (true-list-listp tasks)
                              (<= (dag-cells-length dag) (mark-cells-length marks)))))
  (let ((task (car tasks))
        (tasks (cdr tasks)))
    (if (join-p task)
        (let ((dag (dag-link (task-left task) (task-right task) dag)))
          (mv t tasks trail dag marks))
      (let* ((i (dag-root (task-left task) dag))
             (j (dag-root (task-right task) dag))
             (x (dag-content i dag))
             (y (dag-content j dag)))
        (cond ((equal i j) (mv t tasks trail dag marks)) ; Delete
              ((atom x) (dag-bind i j tasks trail dag marks))
              ((atom y) (dag-bind j i tasks trail dag marks)) ; Orient
              ((and (equal (car x) (car y)) (same-arity-p (cdr x) (cdr y))) ; Decompose
               (mv t (equate-arguments (cdr x) (cdr y) (cons (list :join i j) tasks))
                   trail dag marks))
              (t (mv nil nil nil dag marks))))))) ; Clash

(defthm dag-step-keeps-the-guard
  (mv-let (ok new-tasks new-trail new-dag new-marks) (dag-step tasks trail dag marks)
    (declare (ignore ok))
    (and (equal (dag-cells-length new-dag) (dag-cells-length dag))
         (implies (true-list-listp tasks) (true-list-listp new-tasks))
         (implies (alistp trail) (alistp new-trail))
         (implies (<= (dag-cells-length dag) (mark-cells-length marks))
                  (equal (mark-cells-length new-marks) (mark-cells-length marks))))))

; At most FUEL steps. The first value is T if they solve the tasks.
(defun dag-solve (fuel tasks trail dag marks)
  (declare (xargs :stobjs (dag marks)
                  :guard (and (natp fuel)
                              (true-list-listp tasks)
                              (<= (dag-cells-length dag) (mark-cells-length marks)))
                  :measure (nfix fuel)
                  :guard-hints (("Goal" :in-theory (disable dag-step)))))
  (if (or (atom tasks) (zp fuel))
      (mv (atom tasks) trail dag marks)
    (mv-let (ok tasks trail dag marks) (dag-step tasks trail dag marks)
      (if ok
          (dag-solve (- fuel 1) tasks trail dag marks)
        (mv nil nil dag marks)))))

;;; What a state means

; The bindings of TRAIL, the earliest first, in front of S.
(defun trail-subst (trail m s)
  (declare (xargs :guard (alistp trail)))
  (if (atom trail)
      s
    (trail-subst (cdr trail) m (cons (cons (caar trail) (node-term (cdar trail) m)) s))))

; The answer that the algorithm on terms reaches from this state.
(defun outcome (tasks trail m)
  (let ((s (solve-equations (task-equations tasks m))))
    (if (eq s :fail) :fail (compose-subst (trail-subst trail m nil) s))))

(defun-nx solving-p (tasks trail dag marks m)
  (and (dag-p dag)
       (labels-p m dag)
       (agenda-p tasks dag m)
       (stale-p marks dag)
       (dag-nodes-p (strip-cdrs trail) dag)))

; A bound on the steps that are left.
(defun-nx work-left (tasks dag)
  (+ (len tasks) (dag-weight (dag-cells-length dag) (open-nodes tasks) dag)))

; The labelling after a step.
(defun-nx step-labels (tasks m)
  (let ((x (node-term (task-left (car tasks)) m))
        (y (node-term (task-right (car tasks)) m)))
    (cond ((equal x y) m)
          ((atom x) (compose-subst m (list (cons x y))))
          ((atom y) (compose-subst m (list (cons y x))))
          (t m))))

;;; One step

(local (defthm compose-subst-of-trail-subst
         (equal (compose-subst (trail-subst trail m front) s)
                (trail-subst trail (compose-subst m s) (compose-subst front s)))
         :hints (("Goal" :induct (trail-subst trail m front)
                  :expand (:free (pair) (compose-subst (cons pair front) s))))))

(local (defthm compose-subst-of-nil-or-cons
         (and (equal (compose-subst nil s) s)
              (equal (compose-subst (cons (cons v x) front) s)
                     (cons (cons v (apply-subst x s)) (compose-subst front s))))
         :hints (("Goal" :in-theory (enable compose-subst)))))

(local (defthm solve-equations-of-cons
         (equal (solve-equations (cons (cons x y) eqs))
                (cond ((equal x y) (solve-equations eqs))
                      ((or (atom x) (atom y))
                       (let* ((v (if (atom x) x y))
                              (value (if (atom x) y x))
                              (s (solve-equations (equations-instance eqs (list (cons v value))))))
                         (if (or (member-equal v (term-vars value)) (eq s :fail))
                             :fail
                           (cons (cons v (apply-subst value s)) s))))
                      ((and (equal (car x) (car y)) (same-arity-p (cdr x) (cdr y)))
                       (solve-equations (pair-arguments (cdr x) (cdr y) eqs)))
                      (t :fail)))
         :hints (("Goal" :expand (solve-equations (cons (cons x y) eqs))))))

; Two nodes with one term are decomposed, where the algorithm on terms deletes the equation.
(local (defthm solve-equations-of-equal-arguments
         (equal (solve-equations (pair-arguments xs xs eqs))
                (solve-equations eqs))))

(local (defthm one-term-has-one-arity
         (implies (not (same-arity-p is js))
                  (not (equal (node-terms is m) (node-terms js m))))))

(local (defthm outcome-is-success
         (implies (not (equal s :fail))
                  (not (equal (trail-subst trail m s) :fail)))))

(local (defun-nx good-step-p (tasks trail dag marks m)
         (mv-let (ok new-tasks new-trail new-dag new-marks) (dag-step tasks trail dag marks)
           (let ((new-m (step-labels tasks m)))
             (if ok
                 (and (solving-p new-tasks new-trail new-dag new-marks new-m)
                      (equal (outcome new-tasks new-trail new-m) (outcome tasks trail m))
                      (< (work-left new-tasks new-dag) (work-left tasks dag)))
               (equal (outcome tasks trail m) :fail))))))

(local (defthm joining-is-good
         (implies (and (solving-p tasks trail dag marks m) (join-p (car tasks)))
                  (good-step-p tasks trail dag marks m))
         :hints (("Goal" :use first-join-is-due :do-not-induct t))))

(local (defthm term-at-root
         (let ((content (car (dag-cell (dag-root k dag) dag))))
           (implies (and (labels-p m dag) (dag-p dag) (dag-cell k dag))
                    (equal (node-term k m)
                           (if (atom content)
                               content
                             (cons (car content) (node-terms (cdr content) m))))))
         :hints (("Goal" :use (:instance node-term-of-root (k (dag-root k dag)))))))

(local (in-theory (disable term-at-root)))

(local (defthm equating-is-good
         (implies (and (solving-p tasks trail dag marks m)
                       (consp tasks)
                       (not (join-p (car tasks))))
                  (good-step-p tasks trail dag marks m))
         :hints (("Goal" :do-not-induct t
                  :expand (task-equations tasks m)
                  :restrict ((term-at-root ((k (cadr (car tasks)))) ((k (caddr (car tasks))))))
                  :in-theory (enable term-at-root)))))

(local (defthm each-step-is-good
         (implies (and (solving-p tasks trail dag marks m) (consp tasks))
                  (good-step-p tasks trail dag marks m))
         :rule-classes nil
         :hints (("Goal" :cases ((join-p (car tasks)))
                  :in-theory (disable good-step-p solving-p)))))

(defthm dag-step-simulates-a-rule
  (mv-let (ok new-tasks new-trail new-dag new-marks) (dag-step tasks trail dag marks)
    (let ((new-m (step-labels tasks m)))
      (implies (and (solving-p tasks trail dag marks m) (consp tasks))
               (if ok
                   (and (solving-p new-tasks new-trail new-dag new-marks new-m)
                        (equal (outcome new-tasks new-trail new-m) (outcome tasks trail m))
                        (< (work-left new-tasks new-dag) (work-left tasks dag)))
                 (equal (outcome tasks trail m) :fail)))))
  :rule-classes nil
  :hints (("Goal" :use each-step-is-good
           :in-theory (union-theories '(good-step-p) (theory 'minimal-theory)))))

;;; All steps

(local (defthm trail-subst-of-empty-instance
         (equal (trail-subst trail (compose-subst m nil) s) (trail-subst trail m s))))

(local (defthm outcome-of-no-tasks
         (implies (atom tasks)
                  (equal (outcome tasks trail m) (trail-subst trail m nil)))))

(local (defthm work-is-left
         (implies (consp tasks) (< 0 (work-left tasks dag)))
         :rule-classes :linear))

(in-theory (disable dag-step step-labels outcome work-left))

(defun-nx final-labels (fuel tasks trail dag marks m)
  (declare (xargs :measure (nfix fuel)))
  (if (or (atom tasks) (zp fuel))
      m
    (mv-let (ok new-tasks trail dag marks) (dag-step tasks trail dag marks)
      (and ok (final-labels (- fuel 1) new-tasks trail dag marks (step-labels tasks m))))))

(defthm dag-solve-reaches-the-outcome
  (mv-let (ok new-trail new-dag new-marks) (dag-solve fuel tasks trail dag marks)
    (declare (ignore new-marks))
    (let ((new-m (final-labels fuel tasks trail dag marks m)))
      (implies (and (solving-p tasks trail dag marks m)
                    (natp fuel)
                    (<= (work-left tasks dag) fuel))
               (and (equal (outcome tasks trail m)
                           (if ok (trail-subst new-trail new-m nil) :fail))
                    (implies ok
                             (and (dag-p new-dag)
                                  (labels-p new-m new-dag)
                                  (dag-nodes-p (strip-cdrs new-trail) new-dag)))))))
  :rule-classes nil
  :hints (("Goal" :induct (final-labels fuel tasks trail dag marks m)
           :in-theory (disable solving-p))
          (and stable-under-simplificationp
               '(:use (dag-step-simulates-a-rule (:instance (:definition solving-p)))))))

(defthm dag-solve-keeps-the-guard
  (mv-let (ok new-trail new-dag new-marks) (dag-solve fuel tasks trail dag marks)
    (declare (ignore ok new-marks))
    (and (equal (dag-cells-length new-dag) (dag-cells-length dag))
         (implies (alistp trail) (alistp new-trail)))))

(defthm trail-subst-is-not-failure
  (not (equal (trail-subst trail m nil) :fail)))

(in-theory (disable dag-solve))
