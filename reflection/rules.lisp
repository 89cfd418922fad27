; Theorems read as rewrite rules, and the substitutions that match them to terms.
;
; A substitution is an alist from variables to terms, or T for the one that changes nothing.
(in-package "ACL2")

(include-book "ground")
(include-book "propositions")
(begin-term-proofs)

(defun substitution-values (sigma a)
  (if (atom sigma)
      nil
    (cons (cons (caar sigma) (term-ev (cdar sigma) a)) (substitution-values (cdr sigma) a))))

; The environment in which a term means what its instance does in A.
(defun substitution-env (sigma a)
  (if (equal sigma t) a (substitution-values sigma a)))

(defun substitute-variable (x sigma)
  (cond ((equal sigma t) x)
        ((and (symbolp x) x) (or (cdr (assoc-equal x sigma)) *nil*))
        (t *nil*)))

(defun substitute-in-terms (xs sigma)
  (if (atom xs)
      nil
    (cons (cond ((atom (car xs)) (substitute-variable (car xs) sigma))
                ((equal (caar xs) 'quote) (car xs))
                (t (fold-call (caar xs) (substitute-in-terms (cdar xs) sigma) nil)))
          (substitute-in-terms (cdr xs) sigma))))

(local (defthm assoc-of-substitution-values
         (equal (cdr (assoc-equal x (substitution-values sigma a)))
                (term-ev (cdr (assoc-equal x sigma)) a))))

(defthm value-of-substitute-variable
  (implies (atom x)
           (equal (term-ev (substitute-variable x sigma) a) (term-ev x (substitution-env sigma a))))
  :hints (("Goal" :in-theory (enable term-ev-of-nonsymbol-atom) :cases ((symbolp x)))))

(local (defthm substitution-values-of-pairlis$
         (equal (substitution-values (pairlis$ names xs) a) (pairlis$ names (term-ev-list xs a)))
         :hints (("Goal" :induct (pairlis$ names xs))
                 (and stable-under-simplificationp '(:cases ((consp xs)))))))

(defthm substitution-env-of-pairlis$
  (equal (substitution-env (pairlis$ names xs) a) (pairlis$ names (term-ev-list xs a))))

(defthm substitution-env-of-t
  (equal (substitution-env t a) a))

(in-theory (disable substitution-env substitute-variable))

(local (defthm values-of-substitute-in-terms
         (equal (term-ev-list (substitute-in-terms xs sigma) a)
                (term-ev-list xs (substitution-env sigma a)))))

; Only a guess, which MATCH-TERM checks. It takes a constant apart for a pattern that is a CONS.
(defun guess-match (patterns xs sigma)
  (if (atom patterns)
      sigma
    (let* ((pattern (car patterns))
           (x (car xs))
           (sigma (cond ((atom pattern)
                         (if (assoc-equal pattern sigma) sigma (acons pattern x sigma)))
                        ((equal (car pattern) 'quote) (if (equal pattern x) sigma :fail))
                        ((atom x) :fail)
                        ((equal (car pattern) (car x)) (guess-match (cdr pattern) (cdr x) sigma))
                        ((and (equal (car pattern) 'cons) (equal (car x) 'quote) (consp (cadr x)))
                         (guess-match (cdr pattern) (kwote-lst (list (caadr x) (cdadr x))) sigma))
                        (t :fail))))
      (if (equal sigma :fail) :fail (guess-match (cdr patterns) (cdr xs) sigma)))))

; A list of one substitution that turns the pattern into X, or NIL.
(defund match-term (pattern x)
  (let ((sigma (guess-match (list pattern) (list x) nil)))
    (and (not (equal sigma :fail))
         (equal (car (substitute-in-terms (list pattern) sigma)) x)
         (list sigma))))

(defthm match-term-is-right
  (implies (match-term pattern x)
           (equal (term-ev pattern (substitution-env (car (match-term pattern x)) a))
                  (term-ev x a)))
  :hints (("Goal" :in-theory (e/d (match-term) (guess-match values-of-substitute-in-terms))
           :expand ((:free (sigma) (substitute-in-terms (list pattern) sigma)))
           :use (:instance values-of-substitute-in-terms
                           (xs (list pattern))
                           (sigma (guess-match (list pattern) (list x) nil))))))

;;; A rule is (LEFT RIGHT HYPOTHESIS IFFP). With IFFP, it keeps only the truth of a term.

(defmacro rule-left (rule) `(car ,rule))
(defmacro rule-right (rule) `(cadr ,rule))
(defmacro rule-hypothesis (rule) `(caddr ,rule))
(defmacro rule-iffp (rule) `(cadddr ,rule))

(defund theorem-rule (theorem)
  (let ((hypothesis (if (term-calls implies theorem) (connectives-to-ifs (cadr theorem)) *t*))
        (claim (if (term-calls implies theorem) (caddr theorem) theorem)))
    (cond ((term-calls equal claim) (list (cadr claim) (caddr claim) hypothesis nil))
          ((term-calls iff claim) (list (cadr claim) (caddr claim) hypothesis t))
          ((term-calls not claim) (list (cadr claim) *nil* hypothesis nil))
          (t (list claim *t* hypothesis t)))))

(defun theorem-rules (theorems)
  (if (atom theorems) nil (cons (theorem-rule (car theorems)) (theorem-rules (cdr theorems)))))

(defun rule-holdsp (rule a)
  (implies (term-ev (rule-hypothesis rule) a)
           (if (rule-iffp rule)
               (iff (term-ev (rule-left rule) a) (term-ev (rule-right rule) a))
             (equal (term-ev (rule-left rule) a) (term-ev (rule-right rule) a)))))

(defchoose rule-falsifier (a) (rule)
  (not (rule-holdsp rule a)))

(defun rules-validp (rules)
  (or (atom rules)
      (and (rule-holdsp (car rules) (rule-falsifier (car rules))) (rules-validp (cdr rules)))))

(local (defthm theorem-rule-holds
         (implies (term-validp theorem) (rule-holdsp (theorem-rule theorem) a))
         :hints (("Goal" :in-theory (enable theorem-rule)
                  :use (:instance valid-terms-are-true (x theorem))))))

(defthm theorem-rules-are-valid
  (implies (terms-validp theorems) (rules-validp (theorem-rules theorems)))
  :hints (("Goal" :in-theory (disable rule-holdsp))))

(defthm first-valid-rule-holds
  (implies (and (rules-validp rules) (consp rules)) (rule-holdsp (car rules) a))
  :rule-classes nil
  :hints (("Goal" :in-theory (disable rule-holdsp)
           :use (:instance rule-falsifier (rule (car rules))))))

(defthm rules-validp-of-cdr
  (implies (rules-validp rules) (rules-validp (cdr rules)))
  :hints (("Goal" :in-theory (disable rule-holdsp))))

(in-theory (disable substitute-in-terms guess-match theorem-rules rules-validp))
