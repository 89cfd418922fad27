; A client is an ordinary function or theorem about open classes.
;
; (specialize H NAME...) gives each client NAME, and those that it calls, a copy H/NAME about the
; hierarchy H. The functions run, and the theorems are not proved again.
;
; (in-hierarchy H EVENT) runs an ASSERT-EVENT, VALUE-TRIPLE, DEFCONST, THM or DEFTHM in which each
; recognizer, method and client stands for its copy.
(in-package "ACL2")

(include-book "hierarchies")

(program)

(defun class-hierarchy (name context world)
  (or (cdr (assoc-equal name (table-alist 'class-hierarchies world)))
      (er hard context "~x0 is neither a class nor a hierarchy." name)))

; The hierarchy's renaming, with the clients on which FORM rests, each after its callees.
(defun class-renaming (name form context world)
  (let* ((own (class-hierarchy name context world))
         (all (class-all world))
         (more (set-difference-eq (class-support form all world) (strip-cars own)))
         (foreign (car (intersection-eq more (class-functions all)))))
    (if foreign
        (er hard context "The hierarchy ~x0 does not include the class ~x1, to which ~x2 belongs."
            name (access class-info (class-owner foreign all) :name) foreign)
      (append own (modular-qualify name "/" more)))))

(defun class-copy-functions (rest name renaming world)
  (cond ((endp rest) nil)
        ((or (function-symbolp (cdar rest) world)
             (not (eq (caar rest) (car (modular-clique (caar rest) world)))))
         (class-copy-functions (cdr rest) name renaming world))
        (t (cons (modular-explained
                  `(encapsulate ()
                     (logic)
                     (local (make-event (modular-termination ',(caar rest) nil (w state))))
                     (make-event (modular-copy-function ',(caar rest) ',renaming (w state))))
                  "~x0 cannot be specialized to ~x1." (caar rest) name)
                 (class-copy-functions (cdr rest) name renaming world)))))

(defun class-rule-classes (pairs)
  (and pairs
       (union-eq (intersection-eq (list (cadar pairs))
                                  '(:rewrite :linear :forward-chaining :type-prescription))
                 (class-rule-classes (cdr pairs)))))

(defun class-specialize (name client world)
  (let* ((term (and (symbolp client) (getpropc client 'theorem nil world)))
         (renaming (class-renaming name (or term client) 'specialize world))
         (copy (modular-name name "/" client)))
    (cond ((not (and (symbolp client) (class-support (or term client) (class-all world) world)))
           (er hard 'specialize "~x0 is not a function or a theorem about a class." client))
          (t `(progn
                ,@(class-copy-functions renaming name renaming world)
                ,@(and term
                       (not (getpropc copy 'theorem nil world))
                       (list (modular-explained
                              `(make-event
                                (modular-copy-theorem
                                 ',client ',copy ',(modular-rename term renaming world)
                                 ',(class-rule-classes
                                    (getpropc client 'runic-mapping-pairs nil world))
                                 ',renaming (w state)))
                              "~x0 cannot be specialized to ~x1." client name))))))))

(defun class-specializations (name clients)
  (and clients
       (cons `(make-event (class-specialize ',name ',(car clients) (w state)))
             (class-specializations name (cdr clients)))))

(defmacro specialize (hierarchy &rest clients)
  `(progn ,@(class-specializations hierarchy clients)))

; Adds to RENAMING the symbols of FORM that have a copy, as theorems in hints may.
(defun class-copied (name form renaming world)
  (cond ((consp form)
         (class-copied name (cdr form) (class-copied name (car form) renaming world) world))
        ((and (modular-namep form) (logical-namep (modular-name name "/" form) world))
         (acons form (modular-name name "/" form) renaming))
        (t renaming)))

(defun class-in-hierarchy (name event world)
  (let* ((count (case (and (consp event) (true-listp event) (car event))
                  ((assert-event value-triple thm) 1)
                  ((defconst defthm defthmd) 2)
                  (otherwise (er hard 'in-hierarchy
                                 "~x0 is not an ASSERT-EVENT, VALUE-TRIPLE, DEFCONST, THM or ~
                                  DEFTHM."
                                 event))))
         (term (modular-rename (nth count event) nil world))
         (options (nthcdr (1+ count) event))
         (renaming (class-renaming name (list term options) 'in-hierarchy world)))
    `(progn ,@(class-copy-functions renaming name renaming world)
            (,@(take count event)
             ,(modular-rename term renaming world)
             ,@(modular-rename-options options (class-copied name options renaming world) world)))))

(defmacro in-hierarchy (hierarchy event)
  `(make-event (class-in-hierarchy ',hierarchy ',event (w state))))
