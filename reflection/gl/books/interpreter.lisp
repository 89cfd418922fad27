; Runs a quoted term on symbolic values. Definitions are data: a term that conjoins equations,
;   (if (equal (f . formals) body) more 'nil)
; so any proved equation can stand in for a function's own body.
(in-package "GL")

(include-book "primitives")

(defchoose falsifier (alist) (x) (not (ev x alist)))

(defun formals-of (equation) (cdadr equation))
(defun body-of (equation) (caddr equation))

(defun find-equation (f definitions)
  (and (consp definitions)
       (equal (car definitions) 'if)
       (equal (cadddr definitions) ''nil)
       (let ((equation (cadr definitions)))
         (if (and (equal (caadr equation) f)
                  (equal (car equation) 'equal)
                  (consp (cadr equation))
                  (quoted-variablesp (formals-of equation)))
             equation
           (find-equation f (caddr definitions))))))

(memoize 'find-equation)

(local (defthm equations-hold
         (let ((equation (find-equation f definitions)))
           (implies (and equation (ev definitions alist))
                    (and (quoted-variablesp (formals-of equation))
                         (equal (ev (cons f (formals-of equation)) alist)
                                (ev (body-of equation) alist)))))
         :rule-classes nil
         :hints (("Goal" :induct (find-equation f definitions)))))

(in-theory (disable find-equation formals-of body-of))

(local (defthm ev-list-of-names
         (implies (and (quoted-bindingsp names vals alist)
                       (true-listp vals)
                       (equal (len names) (len vals)))
                  (equal (ev-list names alist) vals))
         :hints (("Goal" :induct (quoted-bindingsp names vals alist)
                         :in-theory (enable quoted-bindingsp)))))

(local (defthm shape-of-ev-list
         (and (true-listp (ev-list x alist)) (equal (len (ev-list x alist)) (len x)))
         :hints (("Goal" :induct (len x)))))

(local (defthm ev-of-body
         (let ((equation (find-equation (car x) definitions)))
           (implies (and equation
                         (ev definitions (falsifier definitions))
                         (consp x)
                         (not (equal (car x) 'quote))
                         (equal (len (formals-of equation)) (len (cdr x))))
                    (equal (ev (body-of equation)
                               (pairlis$ (formals-of equation) (ev-list (cdr x) alist)))
                           (ev x alist))))
         :hints (("Goal"
                  :do-not-induct t
                  :use ((:instance (:instance equations-hold (f (car x)) (alist inner))
                                   (inner (pairlis$ (formals-of (find-equation (car x) definitions))
                                                    (ev-list (cdr x) alist))))
                        (:instance falsifier
                                   (x definitions)
                                   (alist (pairlis$ (formals-of (find-equation (car x) definitions))
                                                    (ev-list (cdr x) alist))))
                        (:instance proofp::quoted-bindingsp-of-pairlis$
                                   (acl2::names (formals-of (find-equation (car x) definitions)))
                                   (acl2::vals (ev-list (cdr x) alist))))
                  :in-theory (enable ev-of-fncall-args)))))

;;; Paths. A branch is run only if some input reaches it.

(defun branch (path test side) (if side (band path (truth test)) (bite (truth test) nil path)))

(local (defthm bev-of-branch
         (equal (bev (branch path test side) env) (and (bev path env) (iff (val test env) side)))))

(in-theory (disable branch))

(local (defthm dead-branches
         (and (implies (and (not (branch path test t)) (bev path env)) (not (val test env)))
              (implies (and (not (branch path test nil)) (bev path env)) (val test env))
              (implies (and (not (branch path test t)) (bev path env)) (branch path test nil)))
         :hints (("Goal" :use ((:instance bev-of-branch (side t))
                               (:instance bev-of-branch (side nil)))
                         :in-theory (disable bev-of-branch)))))

;;; The interpreter

; A failure is :DEPTH or :STUCK. Values and lists of them are conses or NIL.
(defun failed (result) (and (atom result) result))

; The driver watches these calls, to say what was running when a run stops.
(defun running (f caller) (declare (ignore caller)) f)

(defun run (list-p x bindings path caller definitions depth)
  (declare (xargs :measure (nfix depth)))
  (let ((deeper (- depth 1)))
    (cond
     ((zp depth) :depth)
     (list-p
      (and (consp x)
           (let ((v (run nil (car x) bindings path caller definitions deeper)))
             (if (failed v)
                 v
               (let ((vs (run t (cdr x) bindings path caller definitions deeper)))
                 (if (failed vs) vs (cons v vs)))))))
     ((atom x) (and x (symbolp x) (cdr (assoc-equal x bindings))))
     ((equal (car x) 'quote) (const (cadr x)))
     ((equal (car x) 'if)
      (let ((test (run nil (cadr x) bindings path caller definitions deeper)))
        (if (failed test)
            test
          (let* ((yes (branch path test t))
                 (no (branch path test nil))
                 (a (and yes
                         (if (equal (cadr x) (caddr x))
                             test
                           (run nil (caddr x) bindings yes caller definitions deeper)))))
            (if (or (failed a) (not no))
                a
              (let ((b (run nil (cadddr x) bindings no caller definitions deeper)))
                (if (or (failed b) (not yes)) b (choose (truth test) a b))))))))
     (t
      (let ((args (run t (cdr x) bindings path caller definitions deeper)))
        (cond
         ((failed args) args)
         ((consp (car x))
          (run nil (caddar x) (pairlis$ (cadar x) args) path caller definitions deeper))
         (t (or (primitive (running (car x) caller) (car args) (cadr args))
                (let ((equation (find-equation (car x) definitions)))
                  (if (and equation (equal (len (formals-of equation)) (len (cdr x))))
                      (run nil (body-of equation) (pairlis$ (formals-of equation) args)
                           path (car x) definitions deeper)
                    :stuck))))))))))

(defun vals (vs env) (and (consp vs) (cons (val (car vs) env) (vals (cdr vs) env))))

(defun val-alist (bindings env)
  (and (consp bindings)
       (cons (cons (caar bindings) (val (cdar bindings) env)) (val-alist (cdr bindings) env))))

(local (defthm val-of-binding
         (equal (cdr (assoc-equal x (val-alist bindings env)))
                (val (cdr (assoc-equal x bindings)) env))))

(local (defthm val-alist-of-pairlis$
         (equal (val-alist (pairlis$ names vs) env) (pairlis$ names (vals vs env)))))

(local (defthm val-of-primitive-call
         (implies (and (primitive (car x) (car args) (cadr args))
                       (equal (vals args env) (ev-list (cdr x) alist))
                       (consp x))
                  (equal (equal (val (primitive (car x) (car args) (cadr args)) env) (ev x alist))
                         t))
         :hints (("Goal" :use (:instance val-of-primitive (a (car args)) (b (cadr args)))
                         :do-not-induct t
                         :cases ((consp (cddr x)) (consp (cdr x)))
                         :expand ((vals args env) (vals (cdr args) env))))))

(local (defthm vals-of-lists
         (and (equal (vals nil env) nil)
              (equal (vals (cons v vs) env) (cons (val v env) (vals vs env))))))

(local (in-theory (union-theories
                   '(running zp atom not iff car-cons cdr-cons (failed) (:induction run)
                     vals-of-lists val-of-const val-of-nil val-of-choose bev-of-truth bev-of-branch
                     dead-branches val-of-binding val-alist-of-pairlis$ val-of-primitive-call
                     ev-of-body ev-of-variable ev-of-quote ev-of-lambda ev-of-if-call
                     ev-of-nonsymbol-atom ev-list-of-atom ev-list-of-cons)
                   (theory 'minimal-theory))))

(defthm run-is-sound
  (let ((result (run list-p x bindings path caller definitions depth))
        (alist (val-alist bindings env)))
    (implies (and (ev definitions (falsifier definitions)) (bev path env) (not (failed result)))
             (if list-p
                 (equal (vals result env) (ev-list x alist))
               (equal (val result env) (ev x alist)))))
  :rule-classes nil
  :hints (("Goal" :induct (run list-p x bindings path caller definitions depth)
                  :expand ((:free (list-p x)
                                  (run list-p x bindings path caller definitions depth)))
                  :do-not '(eliminate-destructors generalize fertilize)
                  :do-not-induct t)))
