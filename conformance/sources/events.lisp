(topic define-adds
  "A definition adds its equation as an axiom, and its obligations as theorems."
  (accepted
    (define ((f (x y) (cons y x))) ())
    (theorem e (pequal* (f x y) (cons y x)) (axiom (fact f))))
  (accepted
    (define ((f () 1)) (0) (base-eval (o-p 0)))
    (theorem e (pequal* (o-p 0) t) (theorem (pequal* (o-p 0) t))))
  (rejected "not a theorem"
    (define ((f () 1)) () (base-eval (o-p 0)))
    (theorem e (pequal* (o-p 0) t) (theorem (pequal* (o-p 0) t))))
  (rejected "F has no fact 1" (define ((f () 1)) ()) (assume h (fact f 1)))
  (rejected "CAR has no fact 0" (assume h (fact car))))

(topic define-conditions
  "A definition has new names, closed bodies, and measures over older functions."
  (rejected "CAR belongs to the kernel"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((car (x) x)) ()))
  (rejected "CAR changes arity"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((car (x y) x)) ()))
  (rejected "O< belongs to the kernel"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((o< (x y) t)) ()))
  (rejected "FLOOR belongs to the kernel"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((floor (i j) 0)) ()))
  (rejected "QUOTE belongs to the kernel"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((quote (x) x)) ()))
  (rejected "LAMBDA belongs to the kernel"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((lambda (x) x)) ()))
  (rejected ":EQUALITY belongs to the kernel"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((:equality () 1)) ()))
  (rejected "OLD is introduced twice"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((old () 1)) ()))
  (rejected "FACT is introduced twice"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((fact () 1)) ()))
  (rejected "F is introduced twice"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((f () 1) (f () 2)) ()))
  (rejected "introduces no name"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define () ()))
  (rejected "Y is not bound"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((f (x) y)) ()))
  (rejected "X is repeated"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((f (x x) x)) ()))
  (rejected "Y is not bound"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((f (x) x)) (y)))
  (rejected "F is not older"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((f (x) (not (f x)))) ()))
  (rejected "G is not older"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((f (x) ((lambda (y) (g y)) x)) (g (x) x)) ()))
  (rejected "F is not older"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((f (x) x)) ((f x))))
  (rejected "each function needs one measure"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((f (x) x) (g (x) x)) (0)))
  (rejected "does not establish"
    (define ((old () 1)) ())
    (assume fact (pequal* 1 1))
    (define ((f (x) x)) (-1) (base-eval (o-p -1)))))

(topic define-circular
  "A definition cannot help to prove its own termination."
  (rejected "not an axiom" (define ((f (x) (not (f x)))) (0) (axiom (pequal* (f x) (not (f x))))))
  (rejected "F has no fact" (define ((f (x) (not (f x)))) (0) (axiom (fact f))))
  (rejected "F has no definition" (define ((f (x) (not (f x)))) (0) (base-eval (f 1)))))

(topic constrain-adds
  "CONSTRAIN adds its constraints."
  (accepted
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (y x)))
    (theorem e (holds (consp (c x))) (axiom (fact c 0))))
  (rejected "C has no fact 1"
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (y x)))
    (assume h (fact c 1))))

(topic witness
  "The witness does not leak."
  (rejected "not an axiom"
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (y x)))
    (theorem e (pequal* (c x) (cons x x)) (axiom (pequal* (c x) (cons x x)))))
  (rejected "base-eval: C has no definition"
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (y x)))
    (theorem ev (pequal* (c 1) '(1 . 1)) (base-eval (c 1))))
  (accepted
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (y x)))
    (define ((f (x) (if x (c x) 0))) ())
    (theorem ev (pequal* (f nil) 0) (base-eval (f nil))))
  (rejected "base-eval: C has no definition"
    (constrain ((c (x) (cons x x))) ((holds (consp (c x)))) (axiom (fact :consp-cons))
      (instantiation (y x)))
    (define ((f (x) (if x (c x) 0))) ())
    (theorem ev (pequal* (f 1) nil) (base-eval (f 1)))))

(topic constrain-conditions
  "Constraints are proved of closed witnesses over older functions."
  (rejected "X is not bound" (constrain ((c () x)) ((pequal* (c) x)) (axiom (pequal* x x))))
  (rejected "X is repeated" (constrain ((c (x x) x)) ()))
  (rejected "C is repeated" (constrain ((c () 1) (c () 2)) ()))
  (rejected "C is not a function" (constrain ((c () 1) (d () (c))) ()))
  (rejected "CAR belongs to the kernel" (constrain ((car (x) x)) ()))
  (rejected "introduces no name" (constrain () ()))
  (rejected "not an axiom" (constrain ((c () 1)) ((pequal* (c) 2)) (axiom (pequal* (c) 2))))
  (rejected "does not establish"
    (constrain ((c () 1)) ((pequal* (c) 1) (pequal* (c) 2)) (axiom (fact :reflexivity))
      (instantiation (x 1)))))

(topic choose-adds
  "CHOOSE adds the choice axiom, and nothing else."
  (accepted
    (choose f (x) v (< x v))
    (theorem e (holds (implies (< x v) (< x (f x)))) (axiom (fact f))))
  (rejected "does not establish"
    (choose f (x) v (< x v))
    (theorem e (holds (< x (f x))) (axiom (fact f))))
  (rejected "F has no definition"
    (choose f (x) v (< x v))
    (theorem ev (pequal* (f 1) 2) (base-eval (f 1)))))

(topic choose-conditions
  "A choice is closed, and not circular."
  (rejected "F is not a function" (choose f (x) v (not (equal v (f x)))))
  (rejected "Y is not bound" (choose f (x) v (< y v)))
  (rejected "V is repeated" (choose f (v) v v))
  (rejected "a variable is expected" (choose f (x) 1 x))
  (rejected "LEN is not older" (choose len (x) v (len v)))
  (rejected "a proof follows" (choose f (x) v v contraction)))

(topic private
  "Only private names, measures and witnesses may rest on a private function."
  (accepted (define ((#:f () 'f)) ()) (theorem #:e (pequal* (#:f) 'f) (base-eval (#:f))))
  (rejected "a public name rests on the private function"
    (define ((#:f () 0)) ())
    (theorem ev (pequal* (#:f) 0) (base-eval (#:f))))
  (rejected "a public name rests on the private function"
    (define ((#:f () 0)) ())
    (assume h (pequal* ((lambda () (#:f))) 0)))
  (rejected "a public name rests on the private function"
    (define ((#:f () 0)) ())
    (define ((g () (#:f))) ()))
  (rejected "a public name rests on the private function"
    (define ((#:f () 0)) ())
    (define ((g () 1) (#:h () 1)) ()))
  (rejected "a public name rests on the private function"
    (define ((#:f () 0)) ())
    (constrain ((c () 0)) ((pequal* (#:f) (#:f))) (axiom (fact :reflexivity))
      (instantiation (x (#:f)))))
  (rejected "a public name rests on the private function"
    (define ((#:f () 0)) ())
    (choose g () v (#:f)))
  (conditional
    (define ((#:f () 0)) ())
    (constrain ((c () (#:f))) ())
    (define ((g () 1)) ((#:f)) (given (pequal* (o-p (#:f)) 't)))))

(topic facts
  "A fact is the equation of that function of a clique, or that constraint of an event."
  (accepted
    (define ((f () 1) (g () 2)) ())
    (theorem e (pequal* (g) 2) (axiom (fact g))))
  (accepted
    (constrain ((c (x) x)) ((pequal* x x) (pequal* (c x) x)) (axiom (pequal* x x)))
    (theorem e (pequal* (c x) x) (axiom (fact c 1))))
  (rejected "F has no fact 1" (define ((f () 1) (g () 2)) ()) (assume h (fact f 1)))
  ; What was proved of the witness is not kept.
  (rejected "not a theorem"
    (constrain ((c (x) x)) ((pequal* (c x) x)) (axiom (pequal* x x)))
    (theorem e (pequal* x x) (theorem (pequal* x x)))))
