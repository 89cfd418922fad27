; First-order terms, and induction on them.
;
; A variable is an atom and an application is (SYMBOL . ARGUMENTS), so a constant is (C). Whatever
; ends a list of arguments counts as part of the symbol. So every object is a term, and no law of
; this library needs a hypothesis that its terms are well formed.

(in-package "ACL2")

(include-book "../lists/top")

(mutual-recursion
 ; The variables of X from left to right, with repeats.
 (defun term-vars (x)
   (declare (xargs :guard t :verify-guards nil))
   (if (atom x) (list x) (term-vars-list (cdr x))))
 (defun term-vars-list (x)
   (declare (xargs :guard t))
   (and (consp x)
        (append (term-vars (car x)) (term-vars-list (cdr x))))))

(mutual-recursion
 ; The number of occurrences of symbols and variables in X.
 (defun term-size (x)
   (declare (xargs :guard t))
   (if (atom x) 1 (+ 1 (term-size-list (cdr x)))))
 (defun term-size-list (x)
   (declare (xargs :guard t))
   (if (atom x) 0 (+ (term-size (car x)) (term-size-list (cdr x))))))

; The heuristics open these two only where the arguments are mentioned already.
(defthm term-vars-of-application
  (implies (consp x) (equal (term-vars x) (term-vars-list (cdr x)))))

(defthm term-size-of-application
  (implies (consp x) (equal (term-size x) (+ 1 (term-size-list (cdr x))))))

; X is a term if FLAG is true, and otherwise a list of terms.
(defun term-induction (flag x)
  (cond ((atom x) t)
        (flag (term-induction nil (cdr x)))
        (t (and (term-induction t (car x)) (term-induction nil (cdr x))))))

; One half of DEFTHM-TERMS, as a consequence of the theorem BOTH.
(defun term-theorem-event (claim flag both)
  (declare (xargs :mode :program))
  (and (car claim)
       `((defthm ,@claim
           :hints (("Goal" :use (:instance ,both (flag ,flag))
                    :in-theory (theory 'minimal-theory)))))))

; (defthm-terms (NAME P [:rule-classes ...]) (LIST-NAME Q [:rule-classes ...]) ...) proves P of the
; term X together with Q of the list of terms X. A claim whose name is NIL is not kept. :INDUCT
; gives another scheme over FLAG and X, and :HINTS is a list of keywords and values for "Goal".
(defmacro defthm-terms (of-term of-list &key (induct '(term-induction flag x)) hints)
  (let ((both (packn-pos (list (or (car of-term) (car of-list)) "-BY-FLAG") 'defthm-terms)))
    `(encapsulate ()
       (local (defthm ,both
                (if flag ,(cadr of-term) ,(cadr of-list))
                :rule-classes nil
                :hints (("Goal" :induct ,induct ,@hints))))
       ,@(term-theorem-event of-term t both)
       ,@(term-theorem-event of-list nil both))))

(defthm-terms
  (term-vars-are-atoms (implies (consp v) (not (member-equal v (term-vars x)))))
  (term-vars-list-are-atoms (implies (consp v) (not (member-equal v (term-vars-list x))))))

(defthm-terms
  (true-listp-of-term-vars (true-listp (term-vars x)) :rule-classes :type-prescription)
  (true-listp-of-term-vars-list (true-listp (term-vars-list x)) :rule-classes :type-prescription))

(verify-guards term-vars)

(mutual-recursion
 ; Membership in TERM-VARS, without building the list.
 (defun occurs-in-p (v x)
   (declare (xargs :guard t))
   (if (atom x) (equal v x) (occurs-in-list-p v (cdr x))))
 (defun occurs-in-list-p (v x)
   (declare (xargs :guard t))
   (and (consp x)
        (or (occurs-in-p v (car x)) (occurs-in-list-p v (cdr x))))))

(defthm-terms
  (occurs-in-p-is-membership (iff (occurs-in-p v x) (member-equal v (term-vars x))))
  (occurs-in-list-p-is-membership
   (iff (occurs-in-list-p v x) (member-equal v (term-vars-list x)))))
