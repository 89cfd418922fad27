; For DEFCOST: finds all that some functions call, and writes for each the function that computes
; what a call of it costs. Such a function recurs as its original does, so it ends by the same
; proof.
;
; A PLAN is (NAME STEP PRICES XARGS): the evaluator's name, the cost of a call, an alist from the
; functions that are not looked into to the forms that give their cost, and what to declare of
; every generated function.
(in-package "ACL2")

(program)

(defmacro cost-plan-name (plan) `(first ,plan))
(defmacro cost-plan-step (plan) `(second ,plan))
(defmacro cost-plan-prices (plan) `(third ,plan))
(defmacro cost-plan-xargs (plan) `(fourth ,plan))

; The evaluator's name, then SUFFIX.
(defun cost-name (plan suffix)
  (let ((name (cost-plan-name plan)))
    (intern-in-package-of-symbol (concatenate 'string (symbol-name name) suffix) name)))

; The evaluator's name, then INFIX and FN, with FN's package if it would be written.
(defun cost-name-for (plan infix fn)
  (let ((visible (eq fn (intern-in-package-of-symbol (symbol-name fn) (cost-plan-name plan)))))
    (cost-name plan (concatenate 'string
                                 infix
                                 (if visible "" (symbol-package-name fn))
                                 (if visible "" "-")
                                 (symbol-name fn)))))

(mutual-recursion
 (defun cost-unhide (term)
   (cond ((or (atom term) (quotep term)) term)
         ((eq (car term) 'hide) (cost-unhide (cadr term)))
         ((consp (car term))
          `((lambda ,(cadar term) ,(cost-unhide (caddar term))) ,@(cost-unhide-list (cdr term))))
         (t (cons (car term) (cost-unhide-list (cdr term))))))
 (defun cost-unhide-list (terms)
   (and terms (cons (cost-unhide (car terms)) (cost-unhide-list (cdr terms))))))

; The logical body of FN, or NIL if a call of it has a cost of its own.
(defun cost-body (fn plan world)
  (and (not (assoc-eq fn (cost-plan-prices plan)))
       (not (getpropc fn 'constrainedp nil world))
       (cost-unhide (body fn t world))))

;;; What is called

(defun cost-clique (fn plan world)
  (set-difference-eq (or (recursivep fn nil world) (list fn))
                     (remove-eq fn (strip-cars (cost-plan-prices plan)))))

(defun cost-callees (fns plan world)
  (and fns
       (union-eq (all-fnnames (cost-body (car fns) plan world))
                 (cost-callees (cdr fns) plan world))))

; Adds to CLIQUES the groups of functions that FNS lead to, each in front of those that it calls.
(defun cost-cliques (fns seen cliques plan world)
  (cond ((endp fns) (mv seen cliques))
        ((or (eq (car fns) 'if) (member-eq (car fns) seen))
         (cost-cliques (cdr fns) seen cliques plan world))
        (t (let ((clique (if (cost-body (car fns) plan world)
                             (cost-clique (car fns) plan world)
                           (list (car fns)))))
             (mv-let (seen cliques)
               (cost-cliques (cost-callees clique plan world) (append clique seen) cliques
                             plan world)
               (cost-cliques (cdr fns) seen (cons clique cliques) plan world))))))

;;; Cost functions

(defun cost-stobjs-p (fns world)
  (and fns
       (or (remove-eq nil (append (stobjs-in (car fns) world) (stobjs-out (car fns) world)))
           (cost-stobjs-p (cdr fns) world))))

; Counting uses a stobj again after the call that changes it, so stobjs are ordinary values here.
(defun cost-xargs (fns world)
  `(:verify-guards nil :normalize nil ,@(and (cost-stobjs-p fns world) '(:non-executable t))))

; What a call of FN costs, apart from its arguments, if that is a constant.
(defun cost-constant (fn plan world)
  (let ((price (assoc-eq fn (cost-plan-prices plan))))
    (cond (price (and (natp (cdr price)) (cdr price)))
          ((cost-body fn plan world) nil)
          (t (cost-plan-step plan)))))

(defun cost-of-call (fn args plan world)
  (or (cost-constant fn plan world) (cons (cost-name-for plan "-OF-" fn) args)))

; Sums keep the very shape that the evaluator gives them, so that the two are seen to agree with no
; split into cases, of which a body can have exponentially many.
(defun cost-sum (x y)
  (if (and (natp x) (natp y)) (+ x y) `(+ ,x ,y)))

(mutual-recursion
 (defun cost-of-term (term plan world)
   (cond ((or (atom term) (quotep term)) 0)
         ((eq (car term) 'if)
          (let ((then (if (equal (cadr term) (caddr term))
                          0
                        (cost-of-term (caddr term) plan world)))
                (else (cost-of-term (cadddr term) plan world)))
            (cost-sum (cost-constant 'if plan world)
                      (cost-sum (cost-of-term (cadr term) plan world)
                                (if (equal then else) then `(if ,(cadr term) ,then ,else))))))
         ((consp (car term))
          (let ((body (cost-of-term (caddar term) plan world)))
            (cost-sum (if (natp body)
                          body
                        `(let ,(pairlis$ (cadar term) (pairlis$ (cdr term) nil))
                           (declare (ignorable ,@(cadar term)))
                           ,body))
                      (cost-of-terms (cdr term) plan world))))
         (t (cost-sum (cost-of-call (car term) (cdr term) plan world)
                      (cost-of-terms (cdr term) plan world)))))
 (defun cost-of-terms (terms plan world)
   (if (endp terms)
       0
     (cost-sum (cost-of-term (car terms) plan world) (cost-of-terms (cdr terms) plan world)))))

(defun cost-function (fn hints plan world)
  (let ((body (cost-body fn plan world))
        (formals (formals fn world))
        (measure (fourth (getpropc fn 'justification nil world))))
    `(defun ,(cost-name-for plan "-OF-" fn) ,formals
       (declare (ignorable ,@formals)
                (xargs ,@(cost-plan-xargs plan)
                       :ruler-extenders :all
                       ,@(and body measure `(:measure ,measure :well-founded-relation o<))
                       ,@(and hints `(:hints ,hints))))
       ,(if body
            (cost-sum (cost-plan-step plan) (cost-of-term body plan world))
          `(nfix ,(cdr (assoc-eq fn (cost-plan-prices plan))))))))

(defun cost-functions (fns hints plan world)
  (and fns
       (cons (cost-function (car fns) hints plan world)
             (cost-functions (cdr fns) nil plan world))))

(defun cost-clique-event (clique hints plan world)
  (let ((definitions (cost-functions clique hints plan world)))
    (if (cdr definitions) `(mutual-recursion ,@definitions) (car definitions))))

(defun cost-function-events (cliques plan world)
  (and cliques
       (let* ((clique (car cliques))
              (fn (car clique))
              (rest (cost-function-events (cdr cliques) plan world)))
         (cond ((cost-constant fn plan world) rest)
               ((and (recursivep fn nil world) (cost-body fn plan world))
                (cons `(make-event
                        '(:or ,(cost-clique-event clique
                                                  `(("Goal" :use (:termination-theorem ,fn)
                                                            :do-not-induct t
                                                            :in-theory (theory 'minimal-theory)))
                                                  plan world)
                              ,(cost-clique-event clique nil plan world)))
                      rest))
               (t (cons (cost-clique-event clique nil plan world) rest))))))
