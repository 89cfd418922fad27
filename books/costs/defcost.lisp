; DEFCOST makes an executable evaluator that counts steps, for some functions and all that they
; call.
;
;   (defcost NAME (FUNCTION...) [:prices ((FUNCTION COST)...)] [:step COST])
;
; (NAME TERM ALIST) is the list of the value and the cost of TERM, or NIL if TERM is not NAME-TERMP.
; Variables and constants are free. A call costs one step, and its arguments, and the body if the
; function has one. A function with a price costs that in place of the step and the body; a price is
; a natural, or a form in the function's formals.
;
; (NAME-OF-F X...) is the cost of calling F on the values X. It is how one reasons about costs, and
; can be disabled function by function. NAME-CALLS-F proves that the evaluator charges just that,
; and NAME-RUNS-F that it is a step plus what the evaluator charges for F's body.
(in-package "ACL2")

(include-book "functions")

; What the generated proofs need to walk a constant term.
(defthmd cost-walking-rules
  (and (equal (assoc-equal key (cons (cons name value) alist))
              (if (equal key name) (cons name value) (assoc-equal key alist)))
       (equal (pairlis$ (cons key keys) vals)
              (cons (cons key (car vals)) (pairlis$ keys (cdr vals))))
       (equal (pairlis$ nil vals) nil)
       (equal (len (cons key keys)) (+ 1 (len keys)))))

(program)

; Whether the form of the term TERM is at hand.
(defun cost-explicit-p (term)
  (and (consp term) (member-eq (car term) '(quote cons))))

(defun cost-selectors (n list)
  (and (posp n) (cons `(car ,list) (cost-selectors (- n 1) `(cdr ,list)))))

(defun cost-dispatch (fns costp plan world)
  (and fns
       (let* ((fn (car fns))
              (args (cost-selectors (arity fn world) 'args)))
         (cons `(,fn ,(if costp (cost-of-call fn args plan world) (cons fn args)))
               (cost-dispatch (cdr fns) costp plan world)))))

(defun cost-arities (fns world)
  (and fns (acons (car fns) (arity (car fns) world) (cost-arities (cdr fns) world))))

; The definitions of the evaluator, in groups, each as (NAME FORMALS BODY).
(defun cost-evaluator (fns plan world)
  (let ((termp (cost-name plan "-TERMP")) (term-listp (cost-name plan "-TERM-LISTP"))
        (apply (cost-name plan "-APPLY")) (apply-cost (cost-name plan "-APPLY-COST"))
        (value (cost-name plan "-VALUE")) (values (cost-name plan "-VALUES"))
        (cost (cost-name plan "-COST")) (costs (cost-name plan "-COSTS")))
    `(((,termp (x)
               (cond ((atom x) (symbolp x))
                     ((eq (car x) 'quote) (and (consp (cdr x)) (null (cddr x))))
                     ((consp (car x))
                      (and (eq (caar x) 'lambda) (equal (len (car x)) 3) (symbol-listp (cadar x))
                           (equal (len (cadar x)) (len (cdr x)))
                           (,termp (caddar x)) (,term-listp (cdr x))))
                     (t (and (equal (cdr (assoc-equal (car x)
                                                      ',(cost-arities (cons 'if fns) world)))
                                    (len (cdr x)))
                             (,term-listp (cdr x))))))
       (,term-listp (x)
                    (if (atom x) (null x) (and (,termp (car x)) (,term-listp (cdr x))))))
      ((,apply (x args) (case x ,@(cost-dispatch fns nil plan world) (otherwise nil))))
      ((,apply-cost (x args) (case x ,@(cost-dispatch fns t plan world) (otherwise 0))))
      ((,value (x alist)
               (cond ((atom x) (cdr (assoc-equal x alist)))
                     ((eq (car x) 'quote) (cadr x))
                     ((eq (car x) 'if)
                      (if (,value (cadr x) alist)
                          (,value (caddr x) alist)
                        (,value (cadddr x) alist)))
                     ((consp (car x))
                      (,value (caddar x) (pairlis$ (cadar x) (,values (cdr x) alist))))
                     (t (,apply (car x) (,values (cdr x) alist)))))
       (,values (x alist)
                (if (atom x) nil (cons (,value (car x) alist) (,values (cdr x) alist)))))
      ((,cost (x alist)
              (cond ((atom x) 0)
                    ((eq (car x) 'quote) 0)
                    ((eq (car x) 'if)
                     (+ ,(cost-constant 'if plan world)
                        (,cost (cadr x) alist)
                        (if (,value (cadr x) alist)
                            (if (equal (cadr x) (caddr x)) 0 (,cost (caddr x) alist))
                          (,cost (cadddr x) alist))))
                    ((consp (car x))
                     (+ (,cost (caddar x) (pairlis$ (cadar x) (,values (cdr x) alist)))
                        (,costs (cdr x) alist)))
                    (t (+ (,apply-cost (car x) (,values (cdr x) alist)) (,costs (cdr x) alist)))))
       (,costs (x alist)
               (if (atom x) 0 (+ (,cost (car x) alist) (,costs (cdr x) alist))))))))

(defun cost-definitions (group plan)
  (and group
       (cons `(defund ,(first (car group)) ,(second (car group))
                (declare (ignorable ,@(second (car group)))
                         (xargs ,@(cost-plan-xargs plan)))
                ,(third (car group)))
             (cost-definitions (cdr group) plan))))

(defun cost-evaluator-events (groups plan)
  (and groups
       (let ((definitions (cost-definitions (car groups) plan)))
         (cons (if (cdr definitions) `(mutual-recursion ,@definitions) (car definitions))
               (cost-evaluator-events (cdr groups) plan)))))

(defun cost-opener-name (fn) (cost-name (list fn) "-OPENS"))

; Rules that open the evaluator just where it is known what to evaluate.
(defun cost-openers (definitions)
  (and definitions
       (let ((call (cons (first (car definitions)) (second (car definitions)))))
         (cons `(defthm ,(cost-opener-name (car call))
                  (implies (syntaxp (cost-explicit-p x)) (equal ,call ,(third (car definitions))))
                  :hints (("Goal" :expand (,call) :in-theory (theory 'minimal-theory))))
               (cost-openers (cdr definitions))))))

(defun cost-opener-names (definitions)
  (and definitions
       (cons (cost-opener-name (caar definitions)) (cost-opener-names (cdr definitions)))))

;;; The theorems that say what the evaluator means

(defun cost-each (template items)
  (and items (cons (subst (car items) '_ template) (cost-each template (cdr items)))))

(defun cost-arguments (n)
  (and (posp n) (append (cost-arguments (- n 1)) (list (packn (list 'arg n))))))

(defun cost-bindings (formals values)
  (and formals
       (cons `(cons ',(car formals) ,(car values)) (cost-bindings (cdr formals) (cdr values)))))

(defun cost-call-theorems (fn plan world)
  (let* ((name (cost-plan-name plan))
         (termp (cost-name plan "-TERMP"))
         (formals (formals fn world))
         (args (cost-arguments (len formals)))
         (values (cost-each `(car (,name _ alist)) args))
         (body (cost-body fn plan world))
         (call (cost-of-call fn formals plan world)))
    `(,@(and body
             `((defthmd ,(cost-name-for plan "-RUNS-" fn)
                 (equal ,call
                        (+ ,(cost-plan-step plan)
                           (cadr (,name ',body (list ,@(cost-bindings formals formals))))))
                 :hints (("Goal" :expand (,call))))))
      (defthm ,(cost-name-for plan "-CALLS-" fn)
        (implies (and ,@(cost-each `(,termp _) args))
                 (equal (,name (list ',fn ,@args) alist)
                        (list (,fn ,@values)
                              (+ ,(cost-of-call fn values plan world)
                                 ,@(cost-each `(cadr (,name _ alist)) args)))))
        :rule-classes nil
        :hints (("Goal" :in-theory (enable commutativity-of-+ unicity-of-0 fix
                                           (:t ,(cost-name plan "-COST")))))))))

(defun cost-theorems (fns plan world)
  (and fns (append (cost-call-theorems (car fns) plan world) (cost-theorems (cdr fns) plan world))))

(defun cost-core-theorems (plan world)
  (let ((name (cost-plan-name plan))
        (termp (cost-name plan "-TERMP")))
    `((defthm ,(cost-name plan "-SUCCEEDS")
        (iff (,name x alist) (,termp x))
        :rule-classes nil)
      (defthm ,(cost-name plan "-READS-VARIABLES")
        (implies (symbolp x) (equal (,name x alist) (list (cdr (assoc-equal x alist)) 0)))
        :rule-classes nil
        :hints (("Goal" :expand ((,termp x)
                                 (,(cost-name plan "-VALUE") x alist)
                                 (,(cost-name plan "-COST") x alist)))))
      (defthm ,(cost-name plan "-READS-CONSTANTS")
        (equal (,name (list 'quote x) alist) (list x 0))
        :rule-classes nil)
      (defthm ,(cost-name plan "-BRANCHES")
        (implies (and (,termp x) (,termp y) (,termp z))
                 (equal (,name (list 'if x y z) alist)
                        (let* ((test (,name x alist))
                               (branch (,name (if (car test) y z) alist)))
                          (list (car branch)
                                (+ ,(cost-constant 'if plan world)
                                   (cadr test)
                                   (if (and (car test) (equal x y)) 0 (cadr branch)))))))
        :rule-classes nil))))

;;; The macro

(defun cost-function-named (name world)
  (let ((fn (and (symbolp name) (deref-macro-name name (macro-aliases world)))))
    (if (and (function-symbolp fn world) (logicp fn world))
        fn
      (er hard 'defcost "~x0 is not a function of the logic." name))))

(defun cost-functions-named (names world)
  (and names
       (cons (cost-function-named (car names) world) (cost-functions-named (cdr names) world))))

(defun cost-prices (prices world)
  (and prices
       (let ((price (car prices)))
         (if (and (true-listp price)
                  (equal (len price) 2)
                  (or (natp (cadr price))
                      (and (not (eq (car price) 'if))
                           (or (consp (cadr price)) (legal-variablep (cadr price))))))
             (acons (cost-function-named (car price) world) (cadr price)
                    (cost-prices (cdr prices) world))
           (er hard 'defcost
               "~x0 is not a function with its price: a natural or, but for IF, a form."
               price)))))

(defun cost-flatten (lists)
  (and lists (append (car lists) (cost-flatten (cdr lists)))))

(defun cost-events (name functions prices step world)
  (let ((plan (list name step (cost-prices prices world))))
    (mv-let (fns cliques) (cost-cliques (cost-functions-named functions world) nil nil plan world)
      (let* ((plan (append plan (list (cost-xargs fns world))))
             (groups (cost-evaluator fns plan world))
             (definitions (cost-flatten groups)))
        `(encapsulate ()
           (logic)
           (local (set-default-hints nil))
           ,@(cost-function-events (reverse cliques) plan world)
           (local (in-theory (theory 'ground-zero)))
           ,@(cost-evaluator-events groups plan)
           (defun ,name (term alist)
             (declare (xargs :verify-guards nil))
             (and (,(cost-name plan "-TERMP") term)
                  (list (,(cost-name plan "-VALUE") term alist)
                        (,(cost-name plan "-COST") term alist))))
           ,@(cost-openers definitions)
           (local (in-theory (union-theories
                              '(,name car-cons cdr-cons cost-walking-rules (:e assoc-equal) (:e len)
                                (:e symbol-listp) ,@(cost-opener-names definitions))
                              (theory 'minimal-theory))))
           ,@(cost-core-theorems plan world)
           ,@(cost-theorems fns plan world))))))

(defmacro defcost (name functions &key prices (step '1))
  (declare (xargs :guard (and (symbolp name) (symbol-listp functions) (true-listp prices)
                              (natp step))))
  `(make-event (cost-events ',name ',functions ',prices ,step (w state))))
