; Every form of meta rule and clause processor, on functions that the evaluator does not know.
(in-package "ACL2")

(defund pos (x) (if (natp x) x 0))
(defund wrap (x) (list x))
(defund same-head (x y) (equal (car x) (car y)))
(defequiv same-head :hints (("Goal" :in-theory (enable same-head))))
(defcong same-head equal (car x) 1 :hints (("Goal" :in-theory (enable same-head))))
(defstub opaque (x) t)
(local (defund private (x y) (cons y x)))

(defevaluator evl evl-list
  ((if a b c) (not a) (natp a) (pos a) (wrap a) (cons a b) (force a))
  :namedp t)

(defthm constraints-have-their-names
  (equal (evl (list 'pos (list 'quote x)) a) (pos x))
  :rule-classes nil
  :hints (("Goal" :in-theory '(evl-of-pos-call evl-of-quote car-cons cdr-cons))))

;;; A hypothesis metafunction

(defun callp (fn x) (and (consp x) (equal (car x) fn)))
(defun drop-pos (x) (if (callp 'pos x) (cadr x) x))
(defun drop-pos-hyp (x) (list 'if (list 'force (list 'natp (cadr x))) ''t ''nil))

(defthm drop-pos-correct
  (implies (and (pseudo-termp x) (alistp a) (evl (drop-pos-hyp x) a))
           (equal (evl x a) (evl (drop-pos x) a)))
  :rule-classes ((:meta :trigger-fns (pos)))
  :hints (("Goal" :in-theory (enable pos))))

(defthm meta-with-a-hypothesis
  (implies (natp (opaque x)) (equal (pos (opaque x)) (opaque x))))

(local (defthm meta-on-a-private-function
         (equal (pos (len (private x y))) (len (private x y)))))

;;; Other equivalences, and an extended metafunction

(defun wrap-is-true (x mfc state)
  (declare (xargs :stobjs state :verify-guards nil) (ignore mfc state))
  (if (callp 'wrap x) ''t x))

(defthm wrap-is-true-correct
  (iff (evl x a) (evl (wrap-is-true x mfc state) a))
  :rule-classes ((:meta :trigger-fns (wrap))))

(defthm meta-under-iff
  (equal (if (wrap (opaque x)) y z) y)
  :rule-classes nil
  :hints (("Goal" :in-theory '(wrap-is-true-correct))))

(defun wrap-as-cons (x) (if (callp 'wrap x) (list 'cons (cadr x) ''7) x))

(defthm wrap-as-cons-correct
  (same-head (evl x a) (evl (wrap-as-cons x) a))
  :rule-classes ((:meta :trigger-fns (wrap)))
  :hints (("Goal" :in-theory (enable same-head wrap))))

(defthm meta-under-an-equivalence
  (equal (car (wrap (opaque x))) (opaque x)))

;;; Clause processors

(defthm evl-of-disjoin
  (iff (evl (disjoin (cons x xs)) a) (or (evl x a) (evl (disjoin xs) a))))

(defthm evl-of-conjoin
  (iff (evl (conjoin (cons x xs)) a) (and (evl x a) (evl (conjoin xs) a))))

(in-theory (disable disjoin conjoin))

(defun split-on (clause term)
  (if term
      (mv nil (list (cons term clause) (cons (list 'not term) clause)))
    (mv "There is nothing to split on." nil)))

(defthm split-on-correct
  (implies (and (pseudo-term-listp clause)
                (alistp a)
                (evl (conjoin-clauses (clauses-result (split-on clause term))) a))
           (evl (disjoin clause) a))
  :rule-classes :clause-processor)

(defthm processor-with-a-hint-and-lambdas
  (let ((y (opaque x)))
    (let ((z (cons y w)))
      (equal (car z) (opaque x))))
  :hints (("Goal" :clause-processor (split-on clause '(consp fresh)))
          ("Subgoal 1" :clause-processor (:function split-on :hint (car clause))))
  :rule-classes nil)

; The alist is chosen in terms of the evaluator, through a recursive function over it.
(defun all-true (terms a)
  (or (atom terms) (and (evl (car terms) a) (all-true (cdr terms) a))))

(defchoose falsifier (a) (terms) (not (all-true terms a)))

(defun by-lemma (clause lemma)
  (list (list lemma) (cons (list 'not lemma) clause)))

(defthm by-lemma-correct
  (implies (evl (conjoin-clauses (by-lemma clause lemma))
                (falsifier (list lemma (disjoin (cons (list 'not lemma) clause)))))
           (evl (disjoin clause) a))
  :rule-classes :clause-processor
  :hints (("Goal" :use (:instance falsifier
                                  (terms (list lemma (disjoin (cons (list 'not lemma) clause))))))))

(defthm processor-with-an-alist-function
  (equal (let ((z (opaque x))) (car (cons z y))) (opaque x))
  :hints (("Goal" :clause-processor
           (by-lemma clause '(equal (len (cons u v)) (binary-+ '1 (len v))))))
  :rule-classes nil)

;;; A hypothesis that is forced, and one with a free variable

(defund always-natural (x) (len x))
(defthmd always-natural-is-natural (natp (always-natural x)))
(in-theory (disable (:type-prescription always-natural)))

(defthm meta-with-a-forced-hypothesis
  (equal (pos (always-natural x)) (always-natural x))
  :hints (("[1]Goal" :use always-natural-is-natural)))

(defund below (x y) (and (natp x) (natp y) (< x y)))
(defund size (x) (nfix x))
(defevaluator below-ev below-ev-list ((below x y) (size x)))
(defun drop-size (x) (if (callp 'size x) (cadr x) x))
(defun drop-size-hyp (x) (list 'below (cadr x) 'some-bound))

(defthm drop-size-correct
  (implies (below-ev (drop-size-hyp x) a) (equal (below-ev x a) (below-ev (drop-size x) a)))
  :rule-classes ((:meta :trigger-fns (size)))
  :hints (("Goal" :in-theory (enable below size))))

(defthm meta-with-a-free-variable
  (implies (below (opaque x) (opaque y)) (equal (size (opaque x)) (opaque x))))
