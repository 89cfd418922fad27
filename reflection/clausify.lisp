; Clausification: splits a goal along its IFs, NOTs, IMPLIES and IFFs into clauses of literals that
; have none at the top. Repeated literals and tautologous clauses are dropped.
;
;   :hints (("Goal" :clause-processor clausify-cp))
;
; The clauses are equivalent to the goal, so nothing that was provable is lost.
(in-package "ACL2")

(include-book "propositions")
(begin-term-proofs)

(defun clauses-clashp (c d)
  (and (consp c)
       (or (member-equal (list 'not (car c)) d)
           (and (term-calls not (car c)) (member-equal (cadar c) d))
           (clauses-clashp (cdr c) d))))

(defun or-clause-with-each (c ds)
  (cond ((atom ds) nil)
        ((clauses-clashp c (car ds)) (or-clause-with-each c (cdr ds)))
        (t (cons (union-equal c (car ds)) (or-clause-with-each c (cdr ds))))))

(defun or-of-clause-lists (cs ds)
  (if (atom cs)
      nil
    (append (or-clause-with-each (car cs) ds) (or-of-clause-lists (cdr cs) ds))))

; The clauses which say that the IF term X has this truth value.
(defun if-term-clauses (x truth)
  (cond ((term-calls if x)
         (let ((then (if-term-clauses (caddr x) truth))
               (else (if-term-clauses (cadddr x) truth)))
           (append (and (consp then) (or-of-clause-lists (if-term-clauses (cadr x) nil) then))
                   (and (consp else) (or-of-clause-lists (if-term-clauses (cadr x) t) else)))))
        ((term-calls quote x) (if (iff (cadr x) truth) nil (list nil)))
        (t (list (list (if truth x (list 'not x)))))))

(defund clausify-cp (clause)
  (if-term-clauses (connectives-to-ifs (disjoin clause)) t))

(local (defthm members-of-a-false-clause
         (implies (and (member-equal x c) (term-ev x a)) (term-ev (disjoin c) a))))

(local (defthm clashing-clauses-are-true
         (implies (and (clauses-clashp c d) (not (term-ev (disjoin c) a)))
                  (term-ev (disjoin d) a))))

(local (defthm truth-of-union
         (iff (term-ev (disjoin (union-equal c d)) a)
              (or (term-ev (disjoin c) a) (term-ev (disjoin d) a)))))

(local (defthm truth-of-or-clause-with-each
         (iff (term-ev (conjoin-clauses (or-clause-with-each c ds)) a)
              (or (term-ev (disjoin c) a) (term-ev (conjoin-clauses ds) a)))))

(local (defthm truth-of-or-of-clause-lists
         (iff (term-ev (conjoin-clauses (or-of-clause-lists cs ds)) a)
              (or (term-ev (conjoin-clauses cs) a) (term-ev (conjoin-clauses ds) a)))))

(local (defthm truth-of-if-term-clauses
         (iff (term-ev (conjoin-clauses (if-term-clauses x truth)) a)
              (iff (term-ev x a) truth))
         :hints (("Goal" :induct (if-term-clauses x truth)))))

(defthm clausify-cp-is-an-equivalence
  (iff (term-ev (conjoin-clauses (clausify-cp clause)) a) (term-ev (disjoin clause) a))
  :hints (("Goal" :in-theory (enable clausify-cp))))

(defthm clausify-cp-is-sound
  (implies (term-ev (conjoin-clauses (clausify-cp clause)) a)
           (term-ev (disjoin clause) a))
  :rule-classes :clause-processor)

(in-theory (disable clauses-clashp or-clause-with-each or-of-clause-lists if-term-clauses))
