; Equality substitution. The goal is clausified, and each hypothesis (EQUAL OLD NEW) replaces one
; side by the other in the rest of its clause: a term by a constant, else a variable by a term that
; does not contain it, else the larger side by the smaller. A variable's equation is then dropped.
;
;   :hints (("Goal" :clause-processor substitute-equalities-cp))
(in-package "ACL2")

(include-book "clausify")
(begin-term-proofs)

; The body of a lambda is closed, so it is left alone.
(defun replace-in-terms (old new xs)
  (if (atom xs)
      nil
    (cons (cond ((equal (car xs) old) new)
                ((or (atom (car xs)) (equal (caar xs) 'quote)) (car xs))
                (t (cons (caar xs) (replace-in-terms old new (cdar xs)))))
          (replace-in-terms old new (cdr xs)))))

(defund defines-variablep (old new)
  (and (atom old) (not (dumb-occur-var old new))))

(defund replaces-leftp (left right)
  (cond ((term-calls quote left) nil)
        ((or (term-calls quote right) (defines-variablep left right)) t)
        ((defines-variablep right left) nil)
        (t (term-order right left))))

; (OLD . NEW), if the literal is the denial of an equation.
(defund assumed-equation (literal)
  (and (term-calls not literal)
       (term-calls equal (cadr literal))
       (let ((left (cadr (cadr literal)))
             (right (caddr (cadr literal))))
         (if (replaces-leftp left right) (cons left right) (cons right left)))))

(local (defthm len-of-replace-in-terms
         (equal (len (replace-in-terms old new xs)) (len xs))))

(defun substitute-equalities (todo done)
  (declare (xargs :measure (len todo)))
  (if (atom todo)
      (revappend done nil)
    (let* ((equation (assumed-equation (car todo)))
           (old (car equation))
           (new (cdr equation)))
      (cond ((not equation) (substitute-equalities (cdr todo) (cons (car todo) done)))
            ((defines-variablep old new)
             (substitute-equalities (replace-in-terms old new (cdr todo))
                                    (replace-in-terms old new done)))
            (t (substitute-equalities (replace-in-terms old new (cdr todo))
                                      (cons (car todo) (replace-in-terms old new done))))))))

(defun substitute-equalities-in-each (clauses)
  (if (atom clauses)
      nil
    (cons (substitute-equalities (car clauses) nil) (substitute-equalities-in-each (cdr clauses)))))

(defund substitute-equalities-cp (clause)
  (substitute-equalities-in-each (clausify-cp clause)))

(local (defthm replacing-equals-keeps-the-values
         (implies (equal (term-ev old a) (term-ev new a))
                  (equal (term-ev-list (replace-in-terms old new xs) a) (term-ev-list xs a)))))

(local (defthm replacing-assumed-equals-keeps-truth
         (implies (and (assumed-equation literal) (not (term-ev literal a)))
                  (iff (term-ev (disjoin (replace-in-terms (car (assumed-equation literal))
                                                           (cdr (assumed-equation literal))
                                                           clause))
                                a)
                       (term-ev (disjoin clause) a)))
         :hints (("Goal" :in-theory (enable assumed-equation truth-of-a-clause)))))

(local (defthm truth-of-revappend
         (iff (term-ev (disjoin (revappend c d)) a)
              (or (term-ev (disjoin c) a) (term-ev (disjoin d) a)))))

(local (defthm substitute-equalities-is-sound
         (implies (and (not (term-ev (disjoin todo) a)) (not (term-ev (disjoin done) a)))
                  (not (term-ev (disjoin (substitute-equalities todo done)) a)))
         :hints (("Goal" :induct (substitute-equalities todo done)
                  :in-theory (disable replace-in-terms)))))

(local (defthm substitute-equalities-in-each-is-sound
         (implies (not (term-ev (conjoin-clauses clauses) a))
                  (not (term-ev (conjoin-clauses (substitute-equalities-in-each clauses)) a)))))

(defthm substitute-equalities-cp-is-sound
  (implies (term-ev (conjoin-clauses (substitute-equalities-cp clause)) a)
           (term-ev (disjoin clause) a))
  :rule-classes :clause-processor
  :hints (("Goal" :in-theory (enable substitute-equalities-cp))))

(in-theory (disable replace-in-terms substitute-equalities substitute-equalities-in-each))
