(topic owes-constraint
  "An instance owes each constraint, as a premise or as an earlier fact."
  (accepted
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (theorem #:goal (holds (consp (cons x 1))) (axiom (fact c)) (axiom (fact :consp-cons))
      (instantiation (x x) (y 1)) (functional-instantiation ((c (y) (cons y 1))) 1)))
  (accepted
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (theorem known (holds (consp (cons x 1))) (axiom (fact :consp-cons))
      (instantiation (x x) (y 1)))
    (theorem #:goal (holds (consp (cons x 1))) (axiom (fact c))
      (functional-instantiation ((c (y) (cons y 1))) 0)))
  (accepted
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (constrain ((d (x) (cons x x))) ((holds (consp (d x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (theorem #:goal (pequal* (d 1) (d 1)) (axiom (fact :reflexivity)) (instantiation (x (c 1)))
      (functional-instantiation ((c (x) (d x))) 0)))
  (rejected "functional-instantiation: an obligation is not proved: "
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (theorem #:goal (holds (consp (cons x 1))) (axiom (fact c))
      (functional-instantiation ((c (y) (cons y 1))) 0)))
  (rejected "functional-instantiation: an obligation is not proved: "
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (theorem #:goal (holds (consp (cons x 1))) (axiom (fact :consp-cons))
      (instantiation (x x) (y 1)) (axiom (fact c))
      (functional-instantiation ((c (y) (cons y 1))) 0)))
  (rejected "a premise is missing"
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (theorem #:goal (holds (consp (cons x 1))) (axiom (fact c))
      (functional-instantiation ((c (y) (cons y 1))) 1)))
  (rejected "functional-instantiation: an obligation is not proved: "
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (theorem #:goal (holds (consp 1)) (axiom (fact c)) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)) (functional-instantiation ((c (x) (cons x x))) 1) (axiom (fact c))
      (functional-instantiation ((c (x) 1)) 0))))

(topic owes-ancestors
  "An instance owes the axioms of ancestors, callers that are not replaced among them."
  (rejected "functional-instantiation: an obligation is not proved: (PEQUAL* (D X) '1)"
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (define ((d (x) (c x))) ())
    (define ((e (x) (d x))) ())
    (theorem #:goal (pequal* (e 1) (e 1)) (axiom (fact :reflexivity)) (instantiation (x (e 1)))
      (functional-instantiation ((c (x) 1)) 0)))
  (rejected
    "functional-instantiation: an obligation is not proved: (PNOT* (PEQUAL* (CONSP X) 'NIL))"
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (define ((d (x) (c x))) ())
    (define ((e (x) (d x))) ())
    (define ((d2 (x) x)) ())
    (define ((e2 (x) (d2 x))) ())
    (theorem #:goal (pequal* (e2 1) (e2 1)) (axiom (fact :reflexivity)) (instantiation (x (e 1)))
      (functional-instantiation ((c (x) x) (d (x) (d2 x)) (e (x) (e2 x))) 0)))
  (accepted
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (define ((d (x) (f x))) ())
    (theorem #:goal (pequal* 2 2) (axiom (fact :reflexivity)) (instantiation (x (f 1)))
      (functional-instantiation ((f (x) 2)) 0))))

(topic owes-event
  "An instance owes the axioms of the whole event."
  (rejected "functional-instantiation: an obligation is not proved: (PEQUAL* '2 '1)"
    (constrain ((p () 1) (q () 1)) ((pequal* (q) 1)) (axiom (fact :reflexivity))
      (instantiation (x 1)))
    (theorem #:goal (pequal* (p) (p)) (axiom (fact :reflexivity)) (instantiation (x (p)))
      (functional-instantiation ((q () 2)) 0))))

(topic owes-choice
  "An instance owes choice axioms."
  (rejected "functional-instantiation: an obligation is not proved: (PNOT*"
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (choose w () v (f v))
    (theorem #:goal (pequal* (w) (w)) (axiom (fact :reflexivity)) (instantiation (x (w)))
      (functional-instantiation ((f (x) x)) 0))))

(topic owes-assumptions
  "An instance owes every assumption, and the axioms of its ancestors."
  (rejected "functional-instantiation: an obligation is not proved: (PEQUAL* '2 '1)"
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (assume h (pequal* (f x) 1))
    (theorem #:goal (pequal* 0 0) (axiom (fact :reflexivity)) (instantiation (x 0))
      (functional-instantiation ((f (x) 2)) 0)))
  (rejected "functional-instantiation: an obligation is not proved: (PEQUAL* (D X) '2)"
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (define ((d (x) (f x))) ())
    (assume h (pequal* (d x) 1))
    (theorem #:goal (pequal* 2 2) (axiom (fact :reflexivity)) (instantiation (x (f 0)))
      (functional-instantiation ((f (x) 2)) 0)))
  (conditional
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (assume h (pequal* (f x) 1))
    (theorem #:goal (pequal* 2 2) (axiom (fact :reflexivity)) (instantiation (x (g 0)))
      (functional-instantiation ((g (x) 2)) 0))))

(topic half-introduced
  "Inside its own event, a function has no axiom to instantiate."
  (rejected "not an axiom"
    (constrain ((k () 1)) ((pequal* (k) 1)) (axiom (pequal* (k) 1))
      (functional-instantiation ((k () 2)) 0))))

(topic capture-by-axiom
  "A free variable may meet those of the theorem, but not those of an axiom."
  (accepted
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (theorem #:goal (holds (consp (cons z z))) (axiom (fact c)) (instantiation (x z))
      (axiom (fact :consp-cons)) (instantiation (x x) (y z))
      (functional-instantiation ((c (y) (cons y z))) 1)))
  (rejected "a free variable would be captured"
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (x x) (y x)))
    (theorem #:goal (holds (consp (cons x x))) (axiom (fact c)) (instantiation (x x))
      (axiom (fact :consp-cons)) (instantiation (x x) (y x))
      (functional-instantiation ((c (y) (cons y x))) 1)))
  (rejected "would be captured"
    (constrain ((id (x) x)) ((pequal* (id x) x)) (axiom (pequal* x x)))
    (theorem #:goal (pequal* (id x) z) (axiom (fact id)) (instantiation (x z))
      (functional-instantiation ((id (y) (id x))) 0))))

(topic capture-by-lambda
  "A free variable is passed into a lambda, and never captured by one."
  (accepted
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (theorem #:goal
      (pequal* ((lambda (x z y) (cons z x)) ((lambda (z) z) 1) z y)
        ((lambda (x z y) (cons z x)) ((lambda (z) z) 1) z y))
      (axiom (fact :reflexivity)) (instantiation (x ((lambda (x) (f x)) ((lambda (z) z) 1))))
      (functional-instantiation ((f (a) (cons z a)) (g (a) (cons y z))) 0)))
  (rejected "Z is repeated"
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (theorem #:goal (pequal* 0 0) (axiom (fact :reflexivity))
      (instantiation (x ((lambda (z) (f z)) 1)))
      (functional-instantiation ((f (a) (cons z a)) (g (a) (cons y z))) 0)))
  (rejected "X is repeated"
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (theorem #:goal (pequal* ((lambda (x) (f x)) a) (f x)) (beta-reduction ((lambda (x) (f x)) a))
      (functional-instantiation ((f (y) (f x))) 0))))

(topic simultaneous
  "Functions are replaced once, everywhere but in constants."
  (accepted
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (theorem #:goal
      (pequal* (g ((lambda (x) (f (g x))) (f '(f 1)))) (g ((lambda (x) (f (g x))) (f '(f 1)))))
      (axiom (fact :reflexivity)) (instantiation (x (f ((lambda (x) (g (f x))) (g '(f 1))))))
      (functional-instantiation ((f (x) (g x)) (g (x) (f x))) 0))))

(topic replaceable
  "The replaced functions are distinct, keep their arity, and are not the kernel's."
  (rejected "CAR belongs to the kernel"
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (theorem #:goal (pequal* 1 1) (axiom (fact :reflexivity)) (instantiation (x (f 1)))
      (functional-instantiation ((car (x) (cdr x))) 0)))
  (rejected "O< belongs to the kernel"
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (theorem #:goal (pequal* 1 1) (axiom (fact :reflexivity)) (instantiation (x (f 1)))
      (functional-instantiation ((o< (x y) t)) 0)))
  (rejected "ACL2-COUNT belongs to the kernel"
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (theorem #:goal (pequal* 1 1) (axiom (fact :reflexivity)) (instantiation (x (f 1)))
      (functional-instantiation ((acl2-count (x) 0)) 0)))
  (rejected "F has another arity"
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (theorem #:goal (pequal* 1 1) (axiom (fact :reflexivity)) (instantiation (x (f 1)))
      (functional-instantiation ((f (x y) x)) 0)))
  (rejected "F is repeated"
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (theorem #:goal (pequal* 1 1) (axiom (fact :reflexivity)) (instantiation (x (f 1)))
      (functional-instantiation ((f (x) 1) (f (x) 2)) 0)))
  (rejected "UNKNOWN is not a function"
    (constrain ((f (x) x)) ())
    (constrain ((g (x) x)) ())
    (theorem #:goal (pequal* 1 1) (axiom (fact :reflexivity)) (instantiation (x (f 1)))
      (functional-instantiation ((unknown (x) 1)) 0)))
  (rejected "is repeated"
    (constrain ((h (x y) x)) ())
    (theorem #:goal (pequal* 2 2) (axiom (fact :reflexivity)) (instantiation (x (h 1 2)))
      (functional-instantiation ((h (x x) x)) 0))))

(topic nothing-owed
  "An instance owes nothing for a function without an axiom, or for an axiom that it leaves alone."
  (accepted
    (define ((f (x) x)) ()
      (axiom (pequal* x x)) (instantiation (x (f x))) (functional-instantiation ((f (x) 1)) 0)))
  ; X is free in the equation of LEN, too.
  (accepted
    (constrain ((f (y) y)) ())
    (theorem e (pequal* (len x) (len x))
      (axiom (pequal* x x)) (instantiation (x (len (f z)))) (functional-instantiation ((f (y) x)) 0))))
