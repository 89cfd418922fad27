; A quoted proof by induction becomes a theorem about a function that the checker never heard of.
(in-package "ACL2")

(include-book "reflection/checker/processor" :dir :system)

(defun copy (x)
  (if (consp x) (cons (car x) (copy (cdr x))) x))

(defconst *goal* '(pequal* (copy x) x))
(defconst *hypothesis* '(pequal* (copy (cdr x)) (cdr x)))
(defconst *test* '(pnot* (pequal* (consp x) 'nil)))
(defconst *copied* '(cons (car x) (copy (cdr x))))
(defconst *rebuilt* '(cons (car x) (cdr x)))

(defun implication (premises conclusion)
  (if (consp premises)
      `(por* (pnot* ,(car premises)) ,(implication (cdr premises) conclusion))
    conclusion))

; The axioms. The ordinary prover shows each without induction.
(defconst *reflexivity* '(pequal* x x))
(defconst *equality*
  (implication '((pequal* x1 y1) (pequal* x2 y2) (pequal* x1 x2)) '(pequal* y1 y2)))
(defconst *copy-of-atom* `(por* ,*goal* ,*test*))
(defconst *copy-of-cons* (implication (list *test*) `(pequal* ,*copied* (copy x))))
(defconst *cons-of-parts* (implication (list *test*) `(pequal* ,*rebuilt* x)))
(defconst *ordinal* '(pequal* (o-p (acl2-count x)) 't))
(defconst *descent*
  (implication (list *test*) '(pequal* (o< (acl2-count (cdr x)) (acl2-count x)) 't)))

(defconst *theory*
  (checker::make-theory
   (list *reflexivity* *equality* *copy-of-atom* *copy-of-cons* *cons-of-parts* *ordinal* *descent*)
   nil
   (list* '(copy . 1) '(acl2-count . 1) checker::*base-arities*)))

(defconst *same* `(pequal* ,*copied* ,*rebuilt*))
(defconst *links* `((pequal* ,*copied* (copy x)) (pequal* ,*rebuilt* x) ,*same*))

; The induction hypothesis makes the two conses equal.
(defconst *congruence*
  `(modus-ponens
    ,(implication (list *hypothesis*) *same*)
    ((instantiation (pequal* (car x) (car x)) ((axiom ,*reflexivity*)) ((x . (car x))))
     (functional-equality ,(implication `((pequal* (car x) (car x)) ,*hypothesis*) *same*)))))

; For a cons, that is enough.
(defconst *chain*
  `(disjoined-modus-ponens
    ,(implication (cons *test* (cddr *links*)) *goal*)
    ((axiom ,*cons-of-parts*)
     (disjoined-modus-ponens
      ,(implication (cons *test* (cdr *links*)) *goal*)
      ((axiom ,*copy-of-cons*)
       (expansion
        ,(implication (cons *test* *links*) *goal*)
        ((instantiation ,(implication *links* *goal*)
                        ((axiom ,*equality*))
                        ((x1 . ,*copied*) (y1 . (copy x)) (x2 . ,*rebuilt*) (y2 . x))))))))))

(defconst *step*
  `(tautology (por* ,*goal* (por* (pnot* ,*test*) (pnot* ,*hypothesis*))) (,*congruence* ,*chain*)))

(defconst *proof*
  `(induction ,*goal*
              ((axiom ,*copy-of-atom*) ,*step* (axiom ,*ordinal*) (axiom ,*descent*))
              ((acl2-count x) (,*test*) ((((x . (cdr x))))))))

(defthm copy-is-identity
  (equal (copy x) x)
  :rule-classes nil
  :hints (("Goal" :clause-processor (checker::by-proof3p clause (list *proof* *theory*))
           :do-not-induct t)))

; The same proof, in the twelve primitive rules.
(defconst *primitive-proof* (checker::proof3p-expand *proof* *theory*))

(defthm copy-is-identity-by-proofp
  (equal (copy x) x)
  :rule-classes nil
  :hints (("Goal" :clause-processor (checker::by-proofp clause (list *primitive-proof* *theory*))
           :do-not-induct t)))
