; An evaluator for ground terms. It replaces each call on constants in the goal by its value, and an
; IF with a constant test by its branch. It knows the primitives, and interprets other functions by
; their definitions.
;
;   :hints ((evaluate-ground))            ; the functions of the goal
;   :hints ((evaluate-ground fib gcd))    ; these functions
(in-package "ACL2")

(include-book "theorems")
(begin-term-proofs)

(defun primitive-cases (calls)
  (if (atom calls)
      '((t nil))
    (cons `((equal fn ',(caar calls))
            (list (,(caar calls)
                   ,@(take (len (cdar calls)) '((car args) (cadr args) (caddr args))))))
          (primitive-cases (cdr calls)))))

; Here and below, a result is a list of one value, or NIL if there is none.
(make-event `(defund run-primitive (fn args) (cond ,@(primitive-cases *term-ev-calls*))))

(defun definition-ofp (fn x)
  (and (term-calls equal x) (consp (cadr x)) (equal (car (cadr x)) fn)))

(defun find-definition (fn definitions)
  (cond ((atom definitions) nil)
        ((definition-ofp fn (car definitions)) (car definitions))
        (t (find-definition fn (cdr definitions)))))

(defun variable-value (x env)
  (and (symbolp x) x (cdr (assoc-equal x env))))

; Whether the variables have exactly these values.
(defun variables-havep (xs values env)
  (if (atom xs)
      (null values)
    (and (atom (car xs))
         (consp values)
         (equal (variable-value (car xs) env) (car values))
         (variables-havep (cdr xs) (cdr values) env))))

; X is a list of terms if LISTP is true, and otherwise a term. DEPTH bounds the recursion.
(defun run-term (listp x env definitions depth)
  (declare (xargs :measure (nfix depth)))
  (if (zp depth)
      nil
    (let ((depth (1- depth)))
      (cond (listp
             (if (atom x)
                 (list nil)
               (let* ((first (run-term nil (car x) env definitions depth))
                      (rest (and first (run-term t (cdr x) env definitions depth))))
                 (and rest (list (cons (car first) (car rest)))))))
            ((atom x) (list (variable-value x env)))
            ((equal (car x) 'quote) (list (cadr x)))
            ((equal (car x) 'if)
             (let ((test (run-term nil (cadr x) env definitions depth)))
               (and test
                    (if (car test)
                        (run-term nil (caddr x) env definitions depth)
                      (run-term nil (cadddr x) env definitions depth)))))
            (t (let ((args (run-term t (cdr x) env definitions depth)))
                 (cond ((not args) nil)
                       ((consp (car x))
                        (run-term nil (caddar x) (pairlis$ (cadar x) (car args)) definitions depth))
                       ((run-primitive (car x) (car args)))
                       (t (let* ((definition (find-definition (car x) definitions))
                                 (formals (cdr (cadr definition)))
                                 (env (pairlis$ formals (car args))))
                            (and definition
                                 (variables-havep formals (car args) env)
                                 (run-term nil (caddr definition) env definitions depth)))))))))))

(defconst *ground-depth* 100000)

(defun all-quotedp (xs)
  (or (atom xs) (and (term-calls quote (car xs)) (all-quotedp (cdr xs)))))

; The call of FN on ARGS, or what it plainly equals.
(defund fold-call (fn args definitions)
  (let ((result (and (all-quotedp args)
                     (run-term nil (cons fn args) nil definitions *ground-depth*))))
    (cond (result (kwote (car result)))
          ((and (equal fn 'if) (term-calls quote (car args)))
           (if (cadr (car args)) (cadr args) (caddr args)))
          ((and (equal fn 'equal) (equal (car args) (cadr args))) *t*)
          (t (cons fn args)))))

(defun fold-terms (xs definitions)
  (if (atom xs)
      nil
    (cons (if (or (atom (car xs)) (equal (caar xs) 'quote))
              (car xs)
            (fold-call (caar xs) (fold-terms (cdar xs) definitions) definitions))
          (fold-terms (cdr xs) definitions))))

(defund evaluate-ground-cp (clause definitions)
  (cons (fold-terms clause definitions) (unit-clauses definitions)))

(local (defthm values-by-position
         (and (equal (car (term-ev-list xs a)) (term-ev (car xs) a))
              (equal (cdr (term-ev-list xs a)) (term-ev-list (cdr xs) a)))
         :hints (("Goal" :cases ((consp xs))))))

(local (defthm run-primitive-is-right
         (implies (and (run-primitive (car x) (term-ev-list (cdr x) a)) (consp x))
                  (equal (car (run-primitive (car x) (term-ev-list (cdr x) a))) (term-ev x a)))
         :hints (("Goal" :in-theory (enable run-primitive)))))

(local (defthm variable-value-is-right
         (implies (atom x) (equal (variable-value x a) (term-ev x a)))
         :hints (("Goal" :in-theory (enable term-ev-of-nonsymbol-atom)))))

(local (in-theory (disable variable-value values-by-position)))

(local (defthm variables-have-their-values
         (implies (variables-havep xs values a) (equal (term-ev-list xs a) values))
         :rule-classes nil))

(local (defthm found-definition-is-valid
         (implies (and (terms-validp definitions) (find-definition fn definitions))
                  (and (term-validp (find-definition fn definitions))
                       (definition-ofp fn (find-definition fn definitions))))
         :rule-classes nil
         :hints (("Goal" :in-theory (disable definition-ofp)))))

(local (defthm body-has-the-value-of-the-call
         (implies (and (term-validp definition)
                       (definition-ofp (car x) definition)
                       (variables-havep (cdr (cadr definition)) (term-ev-list (cdr x) a) b)
                       (consp x)
                       (not (equal (car x) 'quote)))
                  (equal (term-ev (caddr definition) b) (term-ev x a)))
         :rule-classes nil
         :hints (("Goal" :do-not-induct t
                  :in-theory (disable term-ev-of-equal-arguments)
                  :use ((:instance valid-terms-are-true (x definition) (a b))
                        (:instance variables-have-their-values
                                   (xs (cdr (cadr definition)))
                                   (values (term-ev-list (cdr x) a))
                                   (a b))
                        (:instance term-ev-of-fncall-args)
                        (:instance term-ev-of-fncall-args (x (cadr definition)) (a b)))))))

(local (defthm found-body-has-the-value-of-the-call
         (implies (and (variables-havep (cdr (cadr (find-definition (car x) definitions)))
                                        (term-ev-list (cdr x) a)
                                        b)
                       (terms-validp definitions)
                       (find-definition (car x) definitions)
                       (consp x)
                       (not (equal (car x) 'quote)))
                  (equal (term-ev (caddr (find-definition (car x) definitions)) b) (term-ev x a)))
         :hints (("Goal" :in-theory nil
                  :use ((:instance found-definition-is-valid (fn (car x)))
                        (:instance body-has-the-value-of-the-call
                                   (definition (find-definition (car x) definitions))))))))

(local (in-theory (disable variables-havep find-definition)))

(defthm run-term-is-right
  (implies (and (terms-validp definitions) (run-term listp x a definitions depth))
           (equal (car (run-term listp x a definitions depth))
                  (if listp (term-ev-list x a) (term-ev x a))))
  :hints (("Goal" :induct (run-term listp x a definitions depth)
           :in-theory (disable (:definition run-term))
           :expand ((:free (listp) (run-term listp x a definitions depth))))))

(in-theory (disable run-term))

(local (defthm constants-need-no-environment
         (implies (all-quotedp xs)
                  (equal (equal (term-ev-list xs nil) (term-ev-list xs a)) t))))

(local (defthm calls-on-constants-need-no-environment
         (implies (and (all-quotedp args) (not (equal fn 'quote)))
                  (equal (term-ev (cons fn args) nil) (term-ev (cons fn args) a)))
         :rule-classes nil
         :hints (("Goal" :in-theory (disable term-ev-of-equal-arguments)
                  :use (:instance term-ev-of-equal-arguments (x (cons fn args)) (a nil) (b a))))))

(defthm fold-call-keeps-the-value
  (implies (and (terms-validp definitions) (not (equal fn 'quote)))
           (equal (term-ev (fold-call fn args definitions) a) (term-ev (cons fn args) a)))
  :hints (("Goal" :in-theory (enable fold-call) :use calls-on-constants-need-no-environment)))

(local (defthm fold-terms-keeps-the-values
         (implies (terms-validp definitions)
                  (equal (term-ev-list (fold-terms xs definitions) a) (term-ev-list xs a)))))

(defthm evaluate-ground-cp-is-sound
  (implies (term-ev (conjoin-clauses (evaluate-ground-cp clause definitions))
                    (falsify-some-term definitions a))
           (term-ev (disjoin clause) a))
  :rule-classes :clause-processor
  :hints (("Goal" :in-theory (enable evaluate-ground-cp truth-of-a-clause)
           :cases ((terms-validp definitions)))))

(in-theory (disable fold-terms))

(defun evaluate-ground-hint (fns clause world)
  (declare (xargs :mode :program))
  (let* ((all (defined-ancestors (or fns (all-fnnames1 t clause nil)) nil world))
         (named (named-formulas all world)))
    (processor-hint-citing 'evaluate-ground-cp (strip-cars named) named)))

(defmacro evaluate-ground (&rest fns)
  `(evaluate-ground-hint ',fns clause world))
