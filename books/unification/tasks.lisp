; The agenda of unification on a term graph, and what stays true of it.
;
; A task is (:EQUATE I J) or (:JOIN I J). Decomposing the applications I and J leaves the join
; under the equations of their arguments. When its turn comes they are the same term, and I is made
; a pointer to J. So no application is decomposed twice, which keeps the time polynomial.

(in-package "ACL2")

(include-book "graph")

(defmacro join-p (task) `(eq (car ,task) :join))
(defmacro task-left (task) `(cadr ,task))
(defmacro task-right (task) `(caddr ,task))

(defun equate-arguments (is js tasks)
  (declare (xargs :guard t))
  (if (and (consp is) (consp js))
      (cons (list :equate (car is) (car js)) (equate-arguments (cdr is) (cdr js) tasks))
    tasks))

(defthm true-list-listp-of-equate-arguments
  (equal (true-list-listp (equate-arguments is js tasks))
         (true-list-listp tasks)))

(defthm len-of-equate-arguments
  (implies (same-arity-p is js)
           (equal (len (equate-arguments is js tasks))
                  (+ (len is) (len tasks)))))

(defthm same-arity-p-of-node-terms
  (equal (same-arity-p (node-terms is m) (node-terms js m))
         (same-arity-p is js)))

;;; The equations between terms that the tasks stand for

(defun task-equations (tasks m)
  (declare (xargs :guard (true-list-listp tasks)))
  (cond ((atom tasks) nil)
        ((join-p (car tasks)) (task-equations (cdr tasks) m))
        (t (cons (cons (node-term (task-left (car tasks)) m)
                       (node-term (task-right (car tasks)) m))
                 (task-equations (cdr tasks) m)))))

(defthm task-equations-of-equate-arguments
  (equal (task-equations (equate-arguments is js tasks) m)
         (pair-arguments (node-terms is m) (node-terms js m) (task-equations tasks m))))

(defthm task-equations-of-compose-subst
  (equal (task-equations tasks (compose-subst m s))
         (equations-instance (task-equations tasks m) s)))

; The applications whose decomposition is under way.
(defun open-nodes (tasks)
  (declare (xargs :guard (true-list-listp tasks)))
  (cond ((atom tasks) nil)
        ((join-p (car tasks)) (cons (task-left (car tasks)) (open-nodes (cdr tasks))))
        (t (open-nodes (cdr tasks)))))

(defthm open-nodes-of-equate-arguments
  (equal (open-nodes (equate-arguments is js tasks)) (open-nodes tasks)))

;;; The invariant. It must outlast bindings, so it speaks of every instance S of the labelling M.

(defmacro instance-at (k) `(apply-subst (node-term ,k m) s))

(defun all-larger-p (size ks m s)
  (or (atom ks)
      (and (< size (term-size (instance-at (car ks))))
           (all-larger-p size (cdr ks) m s))))

; Each task is about nodes, and about a smaller term than the joins that wait for it.
(defun-nx nested-p (tasks dag m s)
  (or (atom tasks)
      (and (dag-cell (task-left (car tasks)) dag)
           (dag-cell (task-right (car tasks)) dag)
           (all-larger-p (term-size (instance-at (task-left (car tasks))))
                         (open-nodes (cdr tasks)) m s)
           (nested-p (cdr tasks) dag m s))))

; If S solves the equations before a join, its nodes are two applications with one term.
(defun-nx joinable-p (tasks dag m s)
  (let ((i (task-left (car tasks)))
        (j (task-right (car tasks))))
    (cond ((atom tasks) t)
          ((join-p (car tasks))
           (and (equal (instance-at i) (instance-at j))
                (not (equal i j))
                (consp (car (dag-cell i dag)))
                (consp (car (dag-cell j dag)))
                (joinable-p (cdr tasks) dag m s)))
          ((equal (instance-at i) (instance-at j)) (joinable-p (cdr tasks) dag m s))
          (t t))))

(defun-sk agenda-p (tasks dag m)
  (forall s (and (nested-p tasks dag m s) (joinable-p tasks dag m s))))

(in-theory (disable agenda-p agenda-p-necc))

(local (in-theory (disable compose-subst apply-subst-of-application term-size-of-application)))

(defthm larger-nodes-are-others
  (implies (all-larger-p (term-size (instance-at k)) ks m s)
           (not (member-equal k ks)))
  :rule-classes nil)

(defthm all-larger-p-of-less
  (implies (and (all-larger-p more ks m s) (<= less more))
           (all-larger-p less ks m s)))

(local (defthm all-larger-p-of-compose-subst
         (equal (all-larger-p size ks (compose-subst m s1) s2)
                (all-larger-p size ks m (compose-subst s1 s2)))))

(local (defthm nested-p-of-compose-subst
         (equal (nested-p tasks dag (compose-subst m s1) s2)
                (nested-p tasks dag m (compose-subst s1 s2)))))

(local (defthm joinable-p-of-compose-subst
         (equal (joinable-p tasks dag (compose-subst m s1) s2)
                (joinable-p tasks dag m (compose-subst s1 s2)))))

(local (defthm nested-p-of-dag-link
         (implies (and to (nested-p tasks dag m s))
                  (nested-p tasks (dag-link from to dag) m s))))

(local (defthm joinable-p-after-binding
         (implies (and (joinable-p tasks dag m s) (atom (car (dag-cell from dag))))
                  (joinable-p tasks (dag-link from to dag) m s))))

(local (defthm joinable-p-after-joining
         (implies (and (joinable-p tasks dag m s)
                       (all-larger-p (term-size (instance-at from)) (open-nodes tasks) m s))
                  (joinable-p tasks (dag-link from to dag) m s))))

(local (defthm nested-p-of-equate-arguments
         (implies (and (nested-p tasks dag m s)
                       (dag-nodes-p is dag)
                       (dag-nodes-p js dag)
                       (all-larger-p (term-size-list (apply-subst-list (node-terms is m) s))
                                     (open-nodes tasks) m s))
                  (nested-p (equate-arguments is js tasks) dag m s))
         :hints (("Goal" :induct (equate-arguments is js tasks)))))

(local (defthm joinable-p-of-equate-arguments
         (implies (same-arity-p is js)
                  (equal (joinable-p (equate-arguments is js tasks) dag m s)
                         (implies (equal (apply-subst-list (node-terms is m) s)
                                         (apply-subst-list (node-terms js m) s))
                                  (joinable-p tasks dag m s))))))

;;; What the invariant says of the first task

(defthm first-task-is-about-nodes
  (implies (and (agenda-p tasks dag m) (consp tasks))
           (and (dag-cell (task-left (car tasks)) dag)
                (dag-cell (task-right (car tasks)) dag)))
  :rule-classes :forward-chaining
  :hints (("Goal" :use agenda-p-necc)))

(defthm first-join-is-due
  (let ((i (task-left (car tasks)))
        (j (task-right (car tasks))))
    (implies (and (agenda-p tasks dag m) (join-p (car tasks)))
             (and (equal (node-term i m) (node-term j m))
                  (not (equal i j))
                  (consp (dag-cell i dag))
                  (consp (dag-cell j dag)))))
  :rule-classes nil
  :hints (("Goal" :use (:instance agenda-p-necc (s nil)))))

(defthm first-task-is-not-open
  (implies (and (agenda-p tasks dag m)
                (equal (node-term k m) (node-term (task-left (car tasks)) m)))
           (not (member-equal k (open-nodes (cdr tasks)))))
  :hints (("Goal" :use ((:instance agenda-p-necc (s nil))
                        (:instance larger-nodes-are-others
                                   (ks (open-nodes (cdr tasks))) (s nil))))))

;;; Each rule keeps it

(defthm agenda-p-of-one-equation
  (implies (and (dag-cell i dag) (dag-cell j dag))
           (agenda-p (list (list :equate i j)) dag m))
  :hints (("Goal" :in-theory (enable agenda-p))))

(defthm agenda-p-after-deleting
  (implies (and (agenda-p tasks dag m)
                (consp tasks)
                (equal (node-term (task-left (car tasks)) m)
                       (node-term (task-right (car tasks)) m)))
           (agenda-p (cdr tasks) dag m))
  :hints (("Goal" :expand (agenda-p (cdr tasks) dag m)
           :use (:instance agenda-p-necc (s (agenda-p-witness (cdr tasks) dag m))))))

(defthm agenda-p-after-joining
  (let ((joined (dag-link (task-left (car tasks)) (task-right (car tasks)) dag)))
    (implies (and (agenda-p tasks dag m) (join-p (car tasks)))
             (agenda-p (cdr tasks) joined m)))
  :hints (("Goal" :expand (:free (dag) (agenda-p (cdr tasks) dag m))
           :use (:instance agenda-p-necc
                           (s (agenda-p-witness
                               (cdr tasks)
                               (dag-link (task-left (car tasks)) (task-right (car tasks)) dag)
                               m))))))

(defthm agenda-p-after-binding
  (implies (and (agenda-p tasks dag m)
                (consp tasks)
                to
                (atom (car (dag-cell from dag)))
                (equal (apply-subst (node-term (task-left (car tasks)) m) binding)
                       (apply-subst (node-term (task-right (car tasks)) m) binding)))
           (agenda-p (cdr tasks) (dag-link from to dag) (compose-subst m binding)))
  :hints (("Goal" :expand (:free (dag m) (agenda-p (cdr tasks) dag m))
           :use (:instance agenda-p-necc
                           (s (compose-subst binding
                                             (agenda-p-witness (cdr tasks)
                                                               (dag-link from to dag)
                                                               (compose-subst m binding))))))))

(local (defthm equal-arguments-make-equal-terms
         (let ((x (car (dag-cell i dag)))
               (y (car (dag-cell j dag))))
           (implies (and (labels-p m dag) (consp x) (consp y) (equal (car x) (car y)))
                    (equal (equal (apply-subst-list (node-terms (cdr x) m) s)
                                  (apply-subst-list (node-terms (cdr y) m) s))
                           (equal (instance-at i) (instance-at j)))))
         :hints (("Goal" :in-theory (enable node-term-of-root)))))

(local (defthm decomposing-keeps-each-instance
         (let* ((x (car (dag-cell i dag)))
                (y (car (dag-cell j dag)))
                (new (equate-arguments (cdr x) (cdr y) (cons (list :join i j) (cdr tasks)))))
           (implies (and (agenda-p tasks dag m)
                         (dag-p dag)
                         (labels-p m dag)
                         (consp tasks)
                         (equal (node-term i m) (node-term (task-left (car tasks)) m))
                         (equal (node-term j m) (node-term (task-right (car tasks)) m))
                         (not (equal i j))
                         (consp x)
                         (consp y)
                         (equal (car x) (car y))
                         (same-arity-p (cdr x) (cdr y)))
                    (and (nested-p new dag m s) (joinable-p new dag m s))))
         :hints (("Goal" :use agenda-p-necc))))

(defthm agenda-p-after-decomposing
  (let ((x (car (dag-cell i dag)))
        (y (car (dag-cell j dag))))
    (implies (and (agenda-p tasks dag m)
                  (dag-p dag)
                  (labels-p m dag)
                  (consp tasks)
                  (equal (node-term i m) (node-term (task-left (car tasks)) m))
                  (equal (node-term j m) (node-term (task-right (car tasks)) m))
                  (not (equal i j))
                  (consp x)
                  (consp y)
                  (equal (car x) (car y))
                  (same-arity-p (cdr x) (cdr y)))
             (agenda-p (equate-arguments (cdr x) (cdr y) (cons (list :join i j) (cdr tasks)))
                       dag m)))
  :hints (("Goal" :expand (:free (is js rest) (agenda-p (equate-arguments is js rest) dag m))
           :in-theory (disable nested-p joinable-p joinable-p-of-equate-arguments))))
