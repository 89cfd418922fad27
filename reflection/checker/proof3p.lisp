; PROOF3P also accepts, in one step, whatever follows from the premises by propositional logic, and
; so every tautology. Whatever it accepts is PROVABLEP.
(in-package "CHECKER")

(include-book "proof2p")
(include-book "tautologies")

; A is G, or lies along its right spine.
(defun disjunctp (a g)
  (or (equal a g) (and (por-p g) (or (equal a (lhs g)) (disjunctp a (rhs g))))))

(defun all-disjunctp (as g)
  (or (atom as) (and (disjunctp (car as) g) (all-disjunctp (cdr as) g))))

; |-  ~A v G, for a disjunct A of G
(defun build-disjunct (a g)
  (cond ((or (equal a g) (not (por-p g))) (build-propositional-schema a))
        ((equal a (lhs g))
         (build-disjoined-right-expansion (pnot a) a (rhs g) (build-propositional-schema a)))
        (t (build-disjoined-left-expansion (pnot a) (rhs g) (lhs g) (build-disjunct a (rhs g))))))

(local (defthm a-disjunct-is-a-formula
         (implies (and (disjunctp a g) (formulap g arities)) (formulap a arities))
         :rule-classes (:rewrite :forward-chaining)))

(local (defthm build-disjunct-proves
         (implies (and (equal goal (por (pnot a) g)) (disjunctp a g) (formulap g (arities th)))
                  (proves (build-disjunct a g) goal th))))

(local (defthm disjunctp-of-por
         (equal (disjunctp a (por b g)) (or (equal a (por b g)) (equal a b) (disjunctp a g)))))

(in-theory (disable disjunctp build-disjunct))

; A v G  |-  G, for a disjunct A of G
(defun build-absorption (a g x)
  (build-case-split a g x (build-disjunct a g)))

; |-  G, when (CLOSES TODO DONE) and all of those are disjuncts of G. The parts of a formula are put
; in front of G, and are then joined and absorbed, so that no disjunction is ever reordered.
(defun build-closure (todo done g)
  (declare (xargs :measure (total-size todo)))
  (let ((a (car todo)) (b (lhs (car todo))) (rest (cdr todo)))
    (cond ((atom todo) nil)
          ((por-p a)
           (let ((x (build-closure (list* b (rhs a) rest) done (por b (por (rhs a) g)))))
             (build-absorption a g (build-associativity b (rhs a) g x))))
          ((not (pnot-p a))
           (if (member-equal (pnot a) done)
               (build-absorption (pnot a) g (build-disjunct a g))
             (build-closure rest (cons a done) g)))
          ((por-p b)
           (let ((x (build-closure (cons (pnot (lhs b)) rest) done (por (pnot (lhs b)) g)))
                 (y (build-closure (cons (pnot (rhs b)) rest) done (por (pnot (rhs b)) g))))
             (build-absorption a g (build-merge-implications (lhs b) (rhs b) g x y))))
          ((pnot-p b)
           (let ((x (build-closure (cons (lhs b) rest) done (por (lhs b) g))))
             (build-absorption a g (build-double-negation (lhs b) g x))))
          ((member-equal b done) (build-absorption a g (build-disjunct b g)))
          (t (build-closure rest (cons a done) g)))))

(local (defthm all-disjunctp-of-por
         (implies (all-disjunctp as g) (all-disjunctp as (por b g)))))

(local (defthm a-member-is-a-disjunct
         (implies (and (all-disjunctp as g) (member-equal a as)) (disjunctp a g))))

(local (defthm build-closure-proves
         (implies (and (closes todo done)
                       (all-disjunctp todo g)
                       (all-disjunctp done g)
                       (formulap g (arities th)))
                  (proves (build-closure todo done g) g th))
         :hints (("Goal" :induct (build-closure todo done g)
                  :in-theory (disable member-equal (:definition build-closure))
                  :expand ((closes todo done) (build-closure todo done g)
                           (all-disjunctp todo g))))))

(defund build-tautology (a)
  (build-closure (list a) nil a))

(defthm build-tautology-proves
  (implies (and (tautologyp a) (formulap a (arities th))) (proves (build-tautology a) a th))
  :hints (("Goal" :in-theory (e/d (build-tautology tautologyp disjunctp) (build-closure)))))

; ~P1 v ... v ~Pn v A
(defun implication (premises a)
  (if (consp premises) (por (pnot (car premises)) (implication (cdr premises) a)) a))

; P1, ..., Pn,  ~P1 v ... v ~Pn v A  |-  A
(defun build-detachment (premises a proofs x)
  (if (consp premises)
      (let ((rest (implication (cdr premises) a)))
        (build-detachment (cdr premises) a (cdr proofs)
                          (build-modus-ponens (car premises) rest (car proofs) x)))
    x))

(local (defthm formulap-of-implication
         (equal (formulap (implication premises a) arities)
                (and (formula-listp premises arities) (formulap a arities)))
         :hints (("Goal" :induct (implication premises a)))))

(local (defthm build-detachment-proves
         (implies (and (step-hypotheses a premises proofs th)
                       (proves x (implication premises a) th))
                  (proves (build-detachment premises a proofs x) a th))
         :hints (("Goal" :induct (build-detachment premises a proofs x)))))

(defstep tautology
  :accepts (and (null extras) (tautologyp (implication premises goal)))
  :expands (build-detachment premises goal proofs (build-tautology (implication premises goal))))

(deflevel proof3p :extends proof2p :steps (tautology))
