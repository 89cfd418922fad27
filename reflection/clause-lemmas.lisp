; DEF-CLAUSE-LEMMAS: what every proof of a clause processor needs to know of its evaluator.
;
;   (defevaluator ev ev-list ((if a b c) ...))
;   (def-clause-lemmas ev ev-list)              ; add :namedp t if the evaluator has it
;
; The evaluator must know IF. Afterwards DISJOIN and CONJOIN-CLAUSES are disabled, and rewrite rules
; say that a clause is true if a literal is, a list of clauses if all are, and that a call of any
; function keeps its value when its arguments do.
(in-package "ACL2")

(defun clause-lemma-name (ev suffix)
  (declare (xargs :guard (and (symbolp ev) (stringp suffix))))
  (intern-in-package-of-symbol (concatenate 'string (symbol-name ev) suffix) ev))

(defmacro def-clause-lemmas (ev ev-list &key namedp)
  (let ((by-arguments (clause-lemma-name ev (if namedp "-OF-FNCALL-ARGS" "-CONSTRAINT-0"))))
    `(progn
       (defthm ,(clause-lemma-name ev "-OF-DISJOIN-OF-ATOM")
         (implies (not (consp clause)) (not (,ev (disjoin clause) a)))
         :hints (("Goal" :in-theory (enable disjoin))))
       (defthm ,(clause-lemma-name ev "-OF-DISJOIN")
         (implies (consp clause)
                  (iff (,ev (disjoin clause) a)
                       (or (,ev (car clause) a) (,ev (disjoin (cdr clause)) a))))
         :hints (("Goal" :expand ((disjoin clause)))))
       (defthm ,(clause-lemma-name ev "-OF-CONJOIN-CLAUSES-OF-ATOM")
         (implies (not (consp clauses)) (,ev (conjoin-clauses clauses) a))
         :hints (("Goal" :in-theory (enable conjoin-clauses))))
       (defthm ,(clause-lemma-name ev "-OF-CONJOIN-CLAUSES")
         (implies (consp clauses)
                  (iff (,ev (conjoin-clauses clauses) a)
                       (and (,ev (disjoin (car clauses)) a)
                            (,ev (conjoin-clauses (cdr clauses)) a))))
         :hints (("Goal" :in-theory (e/d (conjoin-clauses) (disjoin))
                  :expand ((disjoin-lst clauses) (:free (x y) (conjoin (cons x y)))))))
       (in-theory (disable disjoin conjoin-clauses))
       (defthm ,(clause-lemma-name ev "-OF-DISJOIN-OF-APPEND")
         (iff (,ev (disjoin (append x y)) a)
              (or (,ev (disjoin x) a) (,ev (disjoin y) a))))
       (defthm ,(clause-lemma-name ev "-OF-CONJOIN-CLAUSES-OF-APPEND")
         (iff (,ev (conjoin-clauses (append x y)) a)
              (and (,ev (conjoin-clauses x) a) (,ev (conjoin-clauses y) a))))
       (defthm ,(clause-lemma-name ev "-OF-EQUAL-ARGUMENTS")
         (implies (and (consp x)
                       (not (equal (car x) 'quote))
                       (equal (,ev-list args a) (,ev-list (cdr x) b)))
                  (equal (equal (,ev (cons (car x) args) a) (,ev x b)) t))
         :hints (("Goal" :use ((:instance ,by-arguments (a b))
                               (:instance ,by-arguments (x (cons (car x) args))))))))))
