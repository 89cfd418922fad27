; Programs on terms that SYNTAXP tests and computed hints call.
(in-package "ACL2")

; Each returns whether an extension of ALIST takes the pattern to the term, and that extension, or
; else ALIST. EQUAL also matches with its arguments swapped, and CONS matches a constant pair.
(mutual-recursion
 (defun one-way-unify1 (pat term alist)
   (declare (xargs :mode :program))
   (cond ((atom pat)
          (let ((bound (assoc-equal pat alist)))
            (if bound
                (mv (equal (cdr bound) term) alist)
              (mv t (acons pat term alist)))))
         ((quotep pat) (mv (equal pat term) alist))
         ((atom term) (mv nil alist))
         ((quotep term)
          (if (and (eq (car pat) 'cons) (consp (cadr term)))
              (one-way-unify1-lst (cdr pat) (kwote-lst (list (caadr term) (cdadr term))) alist)
            (mv nil alist)))
         ((not (equal (car pat) (car term))) (mv nil alist))
         (t (mv-let (matched extended) (one-way-unify1-lst (cdr pat) (cdr term) alist)
              (if (and (not matched) (eq (car pat) 'equal))
                  (one-way-unify1-lst (cdr pat) (reverse (cdr term)) alist)
                (mv matched extended))))))
 (defun one-way-unify1-lst (pl tl alist)
   (declare (xargs :mode :program))
   (if (endp pl)
       (mv t alist)
     (mv-let (matched extended) (one-way-unify1 (car pl) (car tl) alist)
       (mv-let (matched extended)
         (if matched (one-way-unify1-lst (cdr pl) (cdr tl) extended) (mv nil alist))
         (mv matched (if matched extended alist)))))))

(defun one-way-unify (pat term)
  (declare (xargs :mode :program))
  (one-way-unify1 pat term nil))

; Renames functions, inside lambda bodies too.
(mutual-recursion
 (defun sublis-fn-simple (alist term)
   (declare (xargs :mode :program))
   (if (or (atom term) (quotep term))
       term
     (let ((fn (car term)))
       (cons-term (if (consp fn)
                      (list 'lambda (cadr fn) (sublis-fn-simple alist (caddr fn)))
                    (sublis alist fn))
                  (sublis-fn-lst-simple alist (cdr term))))))
 (defun sublis-fn-lst-simple (alist terms)
   (declare (xargs :mode :program))
   (and (consp terms)
        (cons (sublis-fn-simple alist (car terms)) (sublis-fn-lst-simple alist (cdr terms))))))
