; WITNESS shows that a theorem is not vacuous: the values that it is given meet the hypotheses.
;
;   (witness THEOREM (VARIABLE FORM)... [:and (VARIABLE FORM)...]...
;            [:functions ((OLD NEW)...)] [:hints HINTS] [:prove HINTS])
;
; The hypotheses are read from the theorem as it stands in the world, and the kernel evaluates them.
; Where the theorem is a conjunction of implications, one set of values must meet each.
; :FUNCTIONS takes a functional instance first, which is proved with :HINTS. :PROVE, with hints or
; T, lets the prover at hypotheses that cannot be evaluated, such as quantified ones.
; The table WITNESSED lists the theorems that have passed.
(in-package "ACL2")

(program)

(mutual-recursion
 (defun witness-rename (term functions)
   (if (or (atom term) (quotep term))
       term
     (let* ((fn (car term))
            (new (cadr (assoc-equal fn functions)))
            (args (witness-rename-list (cdr term) functions)))
       (cond ((consp fn) `((lambda ,(cadr fn) ,(witness-rename (caddr fn) functions)) ,@args))
             ((consp new) `(let ,(pairlis$ (cadr new) (pairlis$ args nil))
                             (declare (ignorable ,@(cadr new)))
                             ,(car (last new))))
             (t (cons (or new fn) args))))))
 (defun witness-rename-list (terms functions)
   (and terms
        (cons (witness-rename (car terms) functions)
              (witness-rename-list (cdr terms) functions)))))

(defun witness-under (hypothesis conditions)
  (and conditions
       (cons (if (equal (car conditions) *t*) hypothesis `(if ,hypothesis ,(car conditions) 'nil))
             (witness-under hypothesis (cdr conditions)))))

; For each claim that TERM makes, the condition under which it makes it.
(defun witness-conditions (term)
  (case-match term
    (''t nil)
    (('implies hypothesis claim) (witness-under hypothesis (witness-conditions claim)))
    (('if left right ''nil) (union-equal (witness-conditions left) (witness-conditions right)))
    (('if test left right)
     (if (equal test left)
         (list *t*)
       (union-equal (witness-under test (witness-conditions left))
                    (witness-under `(not ,test) (witness-conditions right)))))
    ((('lambda formals body) . args) (witness-conditions (fsubcor-var formals args body)))
    (& (list *t*))))

; ARGS as a list of sets of bindings, and the options that follow them.
(defun witness-parse (args set)
  (cond ((consp (car args)) (witness-parse (cdr args) (cons (car args) set)))
        ((eq (car args) :and)
         (mv-let (sets options) (witness-parse (cdr args) nil)
           (mv (cons set sets) options)))
        (t (mv (list set) args))))

; Variables go by name, so that a theorem of another package needs no prefixes.
(defun witness-binding (variable set)
  (cond ((endp set) nil)
        ((and (symbolp (caar set)) (equal (symbol-name (caar set)) (symbol-name variable)))
         (car set))
        (t (witness-binding variable (cdr set)))))

(defun witness-bindings (name variables set)
  (cond ((endp variables)
         (and set (er hard 'witness "~x0 has no variable left for ~x1." name (car set))))
        (t (let ((binding (witness-binding (car variables) set)))
             (if (and (true-listp binding) (equal (len binding) 2))
                 (cons (list (car variables) (cadr binding))
                       (witness-bindings name (cdr variables) (remove1-equal binding set)))
               (er hard 'witness "The variable ~x0 of ~x1 needs one value."
                   (car variables) name))))))

(defun witness-instances (name condition variables sets)
  (and sets
       (cons `(let ,(witness-bindings name variables (car sets))
                (declare (ignorable ,@variables))
                ,condition)
             (witness-instances name condition variables (cdr sets)))))

(defun witness-checks (name conditions variables sets prove)
  (and conditions
       (cons (let ((claim `(or ,@(witness-instances name (car conditions) variables sets))))
               (if prove
                   `(thm ,claim :hints ,(and (consp prove) prove))
                 `(make-event
                   '(:or (thm ,claim
                              :hints (("Goal" :do-not-induct t
                                              :in-theory (executable-counterpart-theory :here))))
                         (value-triple
                          (er hard 'witness
                              "These values do not meet a hypothesis of ~x0, or it cannot be ~
                               evaluated: ~x1."
                              ',name ',(car conditions)))))))
             (witness-checks name (cdr conditions) variables sets prove))))

(defun witness-instance-hints (name functions hints)
  (let ((goal (assoc-equal "Goal" hints)))
    (cons `("Goal" :by (:functional-instance ,name ,@functions) ,@(cdr goal))
          (remove1-equal goal hints))))

(defun witness-events (name args world)
  (mv-let (sets options) (witness-parse args nil)
    (let ((theorem (and (symbolp name) (getpropc name 'theorem nil world)))
          (functions (cadr (assoc-keyword :functions options))))
      (cond ((not theorem) (er hard 'witness "~x0 is not a theorem." name))
            ((not (and (keyword-value-listp options)
                       (subsetp-eq (evens options) '(:functions :hints :prove))))
             (er hard 'witness "The options are :FUNCTIONS, :HINTS and :PROVE, not ~x0." options))
            (t `(progn
                  ,@(and functions
                         `((thm ,(witness-rename theorem functions)
                                :hints ,(witness-instance-hints
                                         name functions (cadr (assoc-keyword :hints options))))))
                  ,@(witness-checks name
                                    (witness-rename-list (witness-conditions theorem) functions)
                                    (all-vars theorem)
                                    sets
                                    (cadr (assoc-keyword :prove options)))))))))

(defmacro witness (name &rest args)
  `(progn (local (make-event (witness-events ',name ',args (w state))))
          (table witnessed ',name t)))
