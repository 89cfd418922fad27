; Congruences with parameters, after David Greve's "Parameterized Congruences in ACL2" (2006).
;
; "Equal mod N" has a parameter, so it cannot be an equivalence relation. A context function such as
; (mod x n) stands in for it: two values are related if the context sends them to the same place.
; Ordinary rewrite rules about the context simplify inside it, and a congruence passes the context
; down to an argument.
;
;   (defcontext (fn x...) POSITION [:hyps H] [:hints ...])
;       makes fn a context for its argument at POSITION, by proving that it absorbs itself there
;   (bind-context ((OLD (equal NEW CONTEXT))...))
;       a hypothesis: NEW is OLD simplified in CONTEXT, and at least one NEW differs from its OLD
;   (defcong+ NAME TERM :cong BINDINGS [:hyps H] [:check C] [:equiv E] [:hints ...])
;       the rule that rewrites TERM by such bindings; C may speak of the new variables

(in-package "ACL2")

; The term that `context` has in the place where `pattern` has `old`, if the rest is the same.
(defun context-filler (pattern old context)
  (declare (xargs :mode :program))
  (cond ((or (atom pattern) (atom context)) nil)
        ((equal (car pattern) old)
         (if (equal (cdr pattern) (cdr context)) (car context) (context-filler (cdr pattern) old (cdr context))))
        ((equal (car pattern) (car context)) (context-filler (cdr pattern) old (cdr context)))
        (t nil)))

; A context that was simplified away altogether is its own filler.
(defun context-binding (new fn old arguments simplified)
  (declare (xargs :mode :program))
  (list (cons new
              (or (and (consp simplified)
                       (eq (car simplified) fn)
                       (context-filler arguments old (cdr simplified)))
                  simplified))))

; The hypotheses that simplify each context, and those that vouch for what came of it.
(defun context-hypotheses (bindings)
  (declare (xargs :mode :program))
  (if (endp bindings)
      (mv nil nil nil)
    (case-match bindings
      (((old (equiv new (fn . arguments))) . more)
       (let ((simplified (packn-pos (list new "-IN-CONTEXT") 'context-binding))
             (context (cons fn arguments)))
         (mv-let (binders changes checks) (context-hypotheses more)
           (mv `((,equiv ,simplified (double-rewrite ,context))
                 (bind-free (context-binding ',new ',fn ,old (list ,@arguments) ,simplified) (,new))
                 ,@binders)
               (cons `(not (equal ,new ,old)) changes)
               (cons `(,equiv ,simplified (,fn ,@(subst new old arguments))) checks)))))
      (& (mv (er hard 'bind-context "~x0 is not of the form (OLD (equal NEW CONTEXT))." (car bindings))
             nil
             nil)))))

(defmacro bind-context (bindings)
  (mv-let (binders changes checks) (context-hypotheses bindings)
    `(and ,@binders (syntaxp (or ,@changes)) ,@checks)))

(defun context-renaming (bindings)
  (declare (xargs :mode :program))
  (if (endp bindings)
      nil
    (acons (caar bindings) (cadr (cadar bindings)) (context-renaming (cdr bindings)))))

(defmacro defcong+ (name term &key cong (hyps 't) (check 't) (equiv 'equal) hints)
  `(defthm ,name
     (implies (and ,hyps (bind-context ,cong) ,check)
              (,equiv ,term ,(sublis (context-renaming cong) term)))
     :hints ,hints))

(defmacro defcontext (context position &key (hyps 't) hints)
  `(defthm ,(packn-pos (list (car context) "-ABSORBS-ITSELF") 'context-binding)
     (implies ,hyps (equal ,(update-nth position context context) ,context))
     :hints ,hints))
