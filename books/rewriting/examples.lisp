; Rewriting at work, on groups, monoids and a system that is not complete, and values that meet the
; hypotheses of the main theorems.

(in-package "ACL2")

(include-book "top")
(include-book "groups")
(include-book "../testing/witness")

;;; Groups

(assert-event (equal (group-normal-form '(inv (* (* a (inv b)) (* (e) (inv c)))))
                     '(* c (* b (inv a)))))

(defthm inverse-of-a-commutator
  (provable-p '(inv (* (* a b) (* (inv a) (inv b))))
              '(* (* b a) (* (inv b) (inv a)))
              *group-axioms*)
  :rule-classes nil)

(defthm groups-need-not-commute
  (not (provable-p '(* x y) '(* y x) *group-axioms*))
  :rule-classes nil)

; The axioms alone terminate, but need the seven further rules.
(assert-event (terminating-p *group-axioms* *group-weights*))
(assert-event (not (complete-p *group-axioms* *group-weights*)))

; No weights orient commutativity, and these do not.
(assert-event (not (terminating-p '(((* x y) (* y x))) *group-weights*)))

;;; Monoids

(defword-problem monoid
  :rules '(((+ x (0)) x)
           ((+ (0) x) x)
           ((+ x (+ y z)) (+ (+ x y) z)))
  :weights '(((+ x y) (+ 1 y))))

(assert-event (equal (monoid-normal-form '(+ (+ a b) (+ (0) (+ d e))))
                     '(+ (+ (+ a b) d) e)))
(assert-event (not (monoid-equal-p '(+ a b) '(+ b a))))

;;; A rule that overlaps itself

(defconst *twice* '(((f (f x)) (g x))))
(defconst *twice-weights* '(((f x) (+ 1 x)) ((g x) 1)))

; The variable 0 is X, renamed apart.
(assert-event (equal (critical-pairs *twice*) '(((g 0) (g 0)) ((g (f 0)) (f (g 0))))))

(defthm twice-is-not-church-rosser
  (not (church-rosser-p *twice*))
  :rule-classes nil
  :hints (("Goal" :use (:instance complete-p-decides-church-rosser
                                  (rules *twice*) (weights *twice-weights*)))))

; Its critical pair, as a second rule, completes it.
(assert-event (complete-p (cons '((f (g x)) (g (f x))) *twice*) *twice-weights*))

;;; The checker

(defconst *x* '(* (* (inv a) a) b))
(defconst *y* '(* (inv a) (* a b)))
(defconst *by-inverse* '(((* (inv x) x) (e)) (0) ((x . a))))
(defconst *by-associativity* '(((* (* x y) z) (* x (* y z))) () ((x inv a) (y . a) (z . b))))
(defconst *peak* (list (make-step '(* (e) b) *x* nil *by-inverse*)
                       (make-step *x* *y* t *by-associativity*)))

(assert-event (proof-p '(* (e) b) *peak* *y* *group-axioms*))
(assert-event (not (proof-p '(* (e) b) *peak* *x* *group-axioms*)))
(assert-event (not (proof-p '(* (e) b) *peak* *y* (cddr *group-axioms*))))
(assert-event (not (proof-p *y* (list (make-step *y* *x* t *by-associativity*)) *x*
                            *group-axioms*)))

;;; Witnesses

(witness proofs-are-closed-under-instance
         (x '(* (e) b)) (p *peak*) (y *y*) (rules *group-axioms*) (s '((a inv b) (b e))))
(witness proofs-are-closed-under-context
         (x '(* (e) b)) (p *peak*) (y *y*) (rules *group-axioms*)
         (position '(0 1)) (context '(inv (* c d))))

(local (defthm provable-pairs-join
         (implies (and (church-rosser-p rules) (all-provable-p pairs rules))
                  (all-joinable-p pairs rules))
         :hints (("Goal" :in-theory (enable church-rosser-p-necc)))))

(local (in-theory (disable (all-joinable-p))))

(witness critical-pair-lemma
         (top *x*) (x '(* (e) b)) (y *y*) (op-x *by-inverse*) (op-y *by-associativity*)
         (rules *group-rules*)
         :prove (("Goal" :use ((:instance complete-p-decides-church-rosser
                                          (rules *group-rules*) (weights *group-weights*))
                               (:instance critical-pairs-are-provable (rules *group-rules*))
                               (:instance provable-pairs-join
                                          (rules *group-rules*)
                                          (pairs (critical-pairs *group-rules*))))
                  :in-theory (union-theories (executable-counterpart-theory :here)
                                             (theory 'minimal-theory)))))

(defmacro group-witness (name &rest values)
  `(witness ,name (rules *group-rules*) ,@values
            :functions
            ((term< (lambda (x y) (lighter-p x y *group-weights*)))
             (term-ordinal (lambda (x) (term-weight x nil *group-weights*)))
             (oriented-p (lambda (rule) (loses-weight-p rule *group-weights*)))
             (all-oriented-p (lambda (rules) (terminating-p rules *group-weights*)))
             (normalize-term (lambda (x rules) (normal-form x rules *group-weights*)))
             (normalizing-steps (lambda (x rules) (normalizing-proof x rules *group-weights*)))
             (valley-between (lambda (x y rules) (valley-proof x y rules *group-weights*)))
             (all-converge-p (lambda (pairs rules) (pairs-converge-p pairs rules *group-weights*))))
            :hints (("Goal" :in-theory (e/d (normal-form normalizing-proof valley-proof
                                                         one-normal-form-p)
                                            (apply-subst replace-at position-p))))))

(group-witness critical-pair-theorem)
(group-witness every-proof-becomes-a-valley (x '(* (e) b)) (p *peak*) (y *y*))
(group-witness normal-forms-decide-provability (x *x*) (y *y*))

(witness complete-system-decides-provability
         (x *x*) (y *y*) (rules *group-rules*) (weights *group-weights*))
(witness complete-system-gives-proofs
         (x *x*) (y *y*) (rules *group-rules*) (weights *group-weights*))
(witness complete-p-decides-church-rosser (rules *twice*) (weights *twice-weights*))
(witness group-equal-p-decides (x *x*) (y *y*))
