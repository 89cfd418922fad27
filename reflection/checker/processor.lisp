; Davis's reflection rule, derived. The hint
;
;   :clause-processor (checker::by-proofp clause (list APPEAL THEORY))
;
; runs the checker once. It leaves the theory's axioms and theorems to be proved, and the goal with
; the appeal's conclusion as a hypothesis. BY-PROOF3P does the same at the top of the tower.
(in-package "CHECKER")

(include-book "faithful")
(include-book "proof3p")
(local (include-book "../clause-lemmas"))
(local (acl2::def-clause-lemmas ev ev-list :namedp t))

(defund formula-term (a)
  (cond ((por-p a) (list 'if (formula-term (lhs a)) ''t (formula-term (rhs a))))
        ((pnot-p a) (list 'not (formula-term (lhs a))))
        (t (list 'equal (lhs a) (rhs a)))))

(local (defthm ev-of-formula-term
         (equal (ev (formula-term a) env) (holds a env))
         :hints (("Goal" :induct (formula-term a) :in-theory (enable formula-term holds)))))

(defun unit-clauses (as)
  (and (consp as) (cons (list (formula-term (car as))) (unit-clauses (cdr as)))))

(defund clauses-using (a th clause)
  (cons (cons (list 'not (formula-term a)) clause)
        (append (unit-clauses (axioms th)) (unit-clauses (theorems th)))))

(defchoose falsifier (env) (clauses)
  (not (ev (conjoin-clauses clauses) env)))

; The clauses are true in every environment.
(defmacro always (clauses)
  `(ev (conjoin-clauses ,clauses) (falsifier ,clauses)))

(local (defthm always-holds
         (implies (always clauses) (ev (conjoin-clauses clauses) env))
         :rule-classes nil
         :hints (("Goal" :use falsifier))))

(local (defun invalid-env (as)
         (cond ((atom as) nil)
               ((valid (car as)) (invalid-env (cdr as)))
               (t (counterexample (car as))))))

(local (defthm unit-clauses-show-validity
         (implies (ev (conjoin-clauses (unit-clauses as)) (invalid-env as)) (all-valid as))
         :hints (("Goal" :induct (invalid-env as) :in-theory (e/d (valid) (valid-holds))))))

(local (defthm the-clauses-give-the-theory
         (implies (always (clauses-using a th clause)) (valid-theory th))
         :rule-classes nil
         :hints (("Goal" :in-theory (enable valid-theory clauses-using)
                  :use ((:instance always-holds (clauses (clauses-using a th clause))
                                   (env (invalid-env (axioms th))))
                        (:instance always-holds (clauses (clauses-using a th clause))
                                   (env (invalid-env (theorems th)))))))))

(defthm using-a-provable-formula
  (implies (and (always (clauses-using a th clause)) (provablep a th))
           (ev (disjoin clause) env))
  :rule-classes nil
  :hints (("Goal" :in-theory (e/d (clauses-using) (provablep-is-faithful))
           :use (the-clauses-give-the-theory
                 provablep-is-faithful
                 (:instance always-holds (clauses (clauses-using a th clause)))))))

(defthm keeping-the-clause
  (implies (always (list clause)) (ev (disjoin clause) env))
  :rule-classes nil
  :hints (("Goal" :use (:instance always-holds (clauses (list clause))))))

(defthm proofp-is-sound
  (implies (proofp x th) (provablep (conclusion x) th))
  :hints (("Goal" :in-theory (enable proves)
           :use (:instance a-proof-shows-provablep (a (conclusion x))))))

; Defines NAME, a clause processor for the appeals that the checker LEVEL accepts.
(defmacro defappeal-processor (name level)
  `(progn
     (defund ,name (clause hint)
       (if (,level (car hint) (cadr hint))
           (mv nil (clauses-using (conclusion (car hint)) (cadr hint) clause))
         (mv ,(string-append (symbol-name level) " rejects the appeal") (list clause))))
     (defthm ,(join-names name '-is-correct)
       (implies (always (clauses-result (,name clause hint))) (ev (disjoin clause) env))
       :rule-classes :clause-processor
       :hints (("Goal" :in-theory (e/d (,name) (disjoin conjoin-clauses))
                :use (keeping-the-clause
                      (:instance using-a-provable-formula
                                 (a (conclusion (car hint))) (th (cadr hint)))))))))

(defappeal-processor by-proofp proofp)
(defappeal-processor by-proof3p proof3p)
