; Each rejected certificate here would prove something false to a checker that missed one condition.

(topic false-by-propositional-rules
  "No rule yields T = NIL from a premise of the wrong shape."
  (rejected "not A ∨ A"
    (theorem false (pequal* t nil) (axiom (pequal* x x)) (expansion (pequal* t nil)) contraction))
  (rejected "do not resolve"
    (theorem false (pequal* t nil)
      (axiom (pequal* x x)) (expansion (pequal* t nil)) (propositional-schema (pequal* t nil)) cut
      (propositional-schema (pequal* t nil)) cut contraction))
  ; Below the connectives, = and a call have two operands too.
  (rejected "not A ∨ B"
    (theorem false (pequal* t nil)
      (axiom (pequal* x x)) (propositional-schema (pequal* t nil)) cut))
  (rejected "not A ∨ (B ∨ C)" (theorem false (pequal* t nil) (axiom (pequal* x x)) associativity))
  (rejected "does not establish" (theorem false (pequal* t nil)))
  ; The goal is a part of what was proved, and CLAIM adds nothing.
  (rejected "does not establish"
    (theorem false (pequal* t nil) (axiom (fact :t-not-nil)) (claim (pnot* (part 0 2)))))
  (rejected "the conclusion is instead"
    (theorem false (pequal* t nil) (axiom (fact :t-not-nil)) (claim (part 0 2)))))

(topic false-by-variables
  "Substitution neither misses a variable nor captures one."
  (rejected "Y is not bound"
    (theorem false (pequal* ((lambda (x) y) 0) 1)
      (beta-reduction ((lambda (x) y) 0)) (instantiation (y 1))))
  (rejected "a variable is expected"
    (theorem false (pnot* (pequal* t t)) (axiom (fact :t-not-nil)) (instantiation (nil t))))
  (rejected "does not establish"
    (theorem false (pequal* (symbolp 1) t) (base-eval (symbolp 'x)) (instantiation (x 1))))
  (rejected "X is not bound"
    (define ((any () x)) ())
    (theorem false (pequal* (any) 1) (axiom (fact any)) (instantiation (x 1))))
  (rejected "X is not bound"
    (constrain ((any () x)) ((pequal* (any) x)) (axiom (pequal* x x)))))

(topic false-by-recursion
  "No function is its own negation, by any route to the recursive call."
  (rejected "LIAR is not older" (define ((liar () (not (liar)))) ()))
  (rejected "does not establish: (PEQUAL* (O< '0 '0) 'T)"
    (define ((liar () (not (liar)))) (0) (base-eval (o-p 0)) (base-eval (o< 0 0))))
  (rejected "does not establish: (PEQUAL* (O< '0 '0) 'T)"
    (define ((liar () (if (liar) nil t))) (0) (base-eval (o-p 0))))
  (rejected "does not establish: (PEQUAL* (O< '0 '0) 'T)"
    (define ((liar () ((lambda () (not (liar)))))) (0) (base-eval (o-p 0))))
  ; One call goes down, and the call back goes up.
  (rejected "does not establish: (PEQUAL* (O< '1 '0) 'T)"
    (define ((ping () (not (pong))) (pong () (ping))) (1 0)
      (base-eval (o-p 0)) (base-eval (o-p 1)) (base-eval (o< 0 1))))
  ; The same call, in the same context, under two measures.
  (rejected "does not establish: (PEQUAL* (O< '0 '0) 'T)"
    (define ((ping () (not (pong))) (pong () (not (pong)))) (1 0)
      (base-eval (o-p 0)) (base-eval (o-p 1)) (base-eval (o< 0 1))))
  ; The same lambda body, in the same context, on two actuals.
  (rejected "does not establish: (PEQUAL* (O< X X) 'T)"
    (define ((liar (x) (cons ((lambda (y) (liar y)) 0) ((lambda (y) (liar y)) x)))) (x)
      (given (pequal* (o-p x) t)) (given (pequal* (o< 0 x) t))))
  (rejected "belongs to the kernel" (define ((o< (x y) t) (o-p (x) t)) ()))
  ; Nor may it take the name of a function that terminates.
  (rejected "LIAR differs in another file"
    (import (define ((liar () t)) ()))
    (define ((liar () (not (liar)))) (0) (base-eval (o-p 0)))))

(topic false-by-induction
  "Induction needs a descent in the ordinals."
  (rejected "premise 4 should be"
    (theorem false (pequal* t nil)
      (axiom (pequal* x x)) (expansion (pequal* t nil))
      (given (por* (pequal* t nil) (pnot* (pequal* x x)) (pnot* (pequal* t nil))))
      (base-eval (o-p 0))
      (base-eval (o< 0 1)) (expansion (pnot* (pequal* x x)))
      (induction (pequal* t nil) 0 ((pequal* x x) ()))))
  (rejected "premise 1 should be"
    (theorem false (pequal* t nil)
      (axiom (pequal* x x)) (base-eval (o-p 0)) (induction (pequal* t nil) 0))))

(topic false-by-names
  "One name has one meaning, across files, arities and kinds of event."
  (rejected "C differs in another file"
    (import (import (define ((c () 1)) ())))
    (import (import (define ((c () 2)) ()))))
  (rejected "#:P differs in another file"
    (import (define ((#:p () 1)) ()) (define ((#:c () (#:p))) ()))
    (import (define ((#:p () 2)) ()) (define ((#:c () (#:p))) ())))
  (rejected "C changes arity" (import (define ((c () 1)) ())) (define ((c (x) 1)) ()))
  (rejected "C changes arity" (import (define ((c () 1)) ())) (constrain ((c (x) 1)) ()))
  (rejected "C differs in another file" (import (define ((c () 1)) ())) (choose c (x) v v))
  ; A stub has no axiom to contradict, but what was proved of it may be instantiated.
  (rejected "C differs in another file" (import (constrain ((c () 1)) ())) (define ((c () 1)) ()))
  (rejected "D differs in another file"
    (import (constrain ((c () 1) (d () 1)) ()))
    (constrain ((d () 1) (c () 1)) ()))
  (rejected "C is not a function"
    (theorem c (pequal* x x) (axiom (pequal* x x)))
    (assume h (pequal* (c) 1)))
  (rejected "C differs in another file"
    (import (theorem c (pequal* x x) (axiom (pequal* x x))))
    (constrain ((c () 1)) ((pequal* x x)) (axiom (pequal* x x))))
  ; A repeat may call the function that it repeats, but not as its witness.
  (rejected "C is not older" (import (constrain ((c () 1)) ())) (constrain ((c () (c))) ()))
  (rejected "belongs to the kernel" (assume :t-not-nil (pequal* t nil)))
  (rejected "belongs to the kernel" (theorem car (pequal* x x) (axiom (pequal* x x))))
  ; Native code belongs to a symbol, not to its name.
  (accepted
    (package "P" ())
    (define ((p::floor (i j) 0)) ()) (define ((#:floor (i j) 1)) ())
    (theorem #:own (pequal* (p::floor 7 2) 0) (base-eval (p::floor 7 2)))
    (theorem #:private (pequal* (#:floor 7 2) 1) (base-eval (#:floor 7 2)))))

(topic false-by-instance
  "What is true of one function is not carried to another for nothing."
  (rejected "belongs to the kernel"
    (theorem false (pequal* nil t)
      (base-eval (not nil)) (functional-instantiation ((not (p) p)) 0)))
  (rejected "an obligation is not proved: (PEQUAL* '2 '1)"
    (define ((one () 1)) ())
    (theorem false (pequal* 2 1) (base-eval (one)) (functional-instantiation ((one () 2)) 0)))
  ; The theorem is no premise of its own instance.
  (rejected "an obligation is not proved"
    (define ((one () 1)) ())
    (theorem false (pequal* 2 1)
      (axiom (fact one)) (axiom (fact one)) (functional-instantiation ((one () 2)) 1)))
  (rejected "an obligation is not proved: (PEQUAL* '2 '1)"
    (import (constrain ((c () 1)) ()) (assume #:h (pequal* (c) 1)))
    (theorem false (pequal* 2 1) (theorem (fact #:h)) (functional-instantiation ((c () 2)) 0)))
  ; The function is called only inside a lambda.
  (rejected "an obligation is not proved: (PEQUAL* '2 '1)"
    (define ((one () 1)) ())
    (theorem false (pequal* ((lambda () 2)) ((lambda () 2)))
      (axiom (pequal* x x)) (instantiation (x ((lambda () (one)))))
      (functional-instantiation ((one () 2)) 0))))

(topic false-by-leftovers
  "What a proof made is gone when its event ends, even if its place is used again."
  (rejected "not a theorem"
    (theorem a (pequal* x x) (axiom (pequal* x x)) (base-eval (car 1)))
    (theorem false (pequal* (car 2) t) (theorem (pequal* (car 2) t))))
  (rejected "not a constant"
    (theorem a (pequal* x x) (axiom (pequal* x x)) (base-eval (cons "p" "q")))
    (theorem b (pequal* x x) (axiom (pequal* x x)) (base-eval (car (cdr (cdr y))))))
  (accepted
    (theorem a (pequal* x x) (axiom (pequal* x x)) (base-eval (cons "p" "q")))
    (theorem b (pequal* (cons "r" "p") '("r" . "p")) (base-eval (cons "r" "p"))))
  (rejected "there is no such node"
    (theorem a (pequal* x x) (axiom (pequal* x x)))
    (assume b (raw 0))))

(topic false-by-evaluation
  "Evaluation is exact, and knows only what the axioms give."
  (rejected "does not establish"
    (theorem false (pequal* (binary-+ 9007199254740992 1) 9007199254740992)
      (base-eval (binary-+ 9007199254740992 1))))
  (rejected "does not establish"
    (theorem false (pequal* (binary-* 94906267 94906267) 9007199515875288)
      (base-eval (binary-* 94906267 94906267))))
  (rejected "does not establish" (theorem false (pequal* 4294967296 0) (base-eval (fix 0))))
  (rejected "does not establish"
    (theorem false (pequal* (fix 2147483648) -2147483648) (base-eval (fix 2147483648))))
  (rejected "does not establish"
    (theorem false (pequal* (fix 1/2) #c(1 2)) (base-eval (fix 1/2))))
  (rejected "does not establish"
    (theorem false (pequal* (fix 1/2) '(1 . 2)) (base-eval (fix 1/2))))
  (rejected "does not establish"
    (theorem false (pequal* (equal 1/2 'a) t) (base-eval (equal 1/2 'a))))
  ; An argument is evaluated even if the body ignores it.
  (rejected "C has no definition"
    (constrain ((c () 1)) ())
    (define ((f () ((lambda (x) 0) (c)))) ())
    (theorem e (pequal* (f) 0) (base-eval (f))))
  ; Names are data, whatever language the checker compiles to.
  (accepted
    (define ((|}); process.exit(0); ({| (|meter| |p0| |n12|) (cons |p0| "`${1}`"))) ())
    (define ((|__proto__| (|result|) (|}); process.exit(0); ({| 1 |result| 3))) ())
    (theorem e (pequal* (|__proto__| 2) '(2 . "`${1}`")) (base-eval (|__proto__| 2)))))

(topic false-by-claims
  "A certificate cannot make the claims mean something else."
  (rejected "has instead"
    (define ((sorted (x) t)) ())
    (theorem e (pequal* (sorted 1) t) (base-eval (sorted 1)))
    (expect "(define sorted (x) (consp x)) (theorem e (pequal* (sorted '1) 't))"))
  ; In this certificate, P::EQUAL would be the function :EQUAL.
  (rejected "package \"P\" is not declared"
    (package "P" (:equal))
    (define ((:equal (x y) t)) ())
    (theorem e (pequal* (:equal 1 2) t) (base-eval (:equal 1 2)))
    (expect "(theorem e (pequal* (p::equal '1 '2) 't))"))
  ; Lisp reads 10. as an integer.
  (rejected "has instead"
    (theorem e (pequal* (integerp '|10.|) nil) (base-eval (integerp '|10.|)))
    (expect "(theorem e (pequal* (integerp '10.) 'nil))"))
  ; An assumption that the claims do not mention still shows.
  (conditional
    (import (assume #:h (pequal* t nil)))
    (theorem e (pequal* t nil) (theorem (fact #:h)))
    (expect "(theorem e (pequal* 't 'nil))")))
