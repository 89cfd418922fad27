(topic well-formed
  "Every term is well-formed in the theory as it is at that step."
  (rejected "LATER is not a function"
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* (later x) x)))
    (define ((later (x) x)) ()))
  (rejected "Y is not bound"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* ((lambda (x) y) 0) x)))
    (define ((later (x) x)) ()))
  (rejected "X is not bound"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* ((lambda (x) ((lambda (y) x) 1)) 0) x)))
    (define ((later (x) x)) ()))
  (rejected "X is repeated"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* ((lambda (x x) x) 0 1) x)))
    (define ((later (x) x)) ()))
  (rejected "a variable is expected"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* ((lambda (t) t) 0) x)))
    (define ((later (x) x)) ()))
  (rejected ":KEY is not a variable"
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* :key x)))
    (define ((later (x) x)) ()))
  (rejected "#:HIDDEN is not a variable"
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* #:hidden x)))
    (define ((later (x) x)) ()))
  (rejected "T is not a variable"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (raw 19 0 "COMMON-LISP" "T") x)))
    (define ((later (x) x)) ()))
  (rejected "NIL is not a variable"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (raw 19 0 "COMMON-LISP" "NIL") x)))
    (define ((later (x) x)) ()))
  (rejected "a private name is no value"
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* '(#:hidden) x)))
    (define ((later (x) x)) ()))
  (rejected "a formula stands for a term"
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* (pequal* a 0) x)))
    (define ((later (x) x)) ()))
  (rejected "a constant is expected"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (spelled 12 x 1) x)))
    (define ((later (x) x)) ()))
  (rejected "unknown kind of node"
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* (spelled 13) x)))
    (define ((later (x) x)) ()))
  (rejected "there is no such node"
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* (raw 4000) x)))
    (define ((later (x) x)) ()))
  (rejected "there is no such symbol"
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* (raw 4002) x)))
    (define ((later (x) x)) ()))
  (rejected "a number is too large"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (raw 4294967297) x)))
    (define ((later (x) x)) ()))
  (rejected "bad character"
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* (raw 39 256) x)))
    (define ((later (x) x)) ()))
  (rejected "is not a function"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (|constructor| x) x)))
    (define ((later (x) x)) ()))
  (rejected "is not a function"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (|__proto__| x) x)))
    (define ((later (x) x)) ()))
  (accepted
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* ((lambda (x y) y) 0 z) x))))
  (accepted
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* |toString| x))))
  (accepted
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* ':key x))))
  (accepted (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* #\a x))))
  (accepted
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* #c(1/2 -3) x)))))

(topic arity
  "A call has as many arguments as its function takes."
  (rejected "assume: a proof follows" (assume h (pequal* x (car x y))))
  (rejected "assume: the data ends too early" (assume h (pequal* x (cons x)))))

(topic sorts
  "A term is not a formula, and true is not T."
  (rejected "a term stands for a formula" (assume h 7))
  (rejected "does not establish" (theorem goal (pequal* 7 t) (given (holds 7)))))

(topic numbers
  "A ratio or a complex number has one spelling."
  (rejected "bad ratio"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (spelled 7 2 4) x))))
  (rejected "bad ratio"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (spelled 7 1 0) x))))
  (rejected "bad ratio"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (spelled 7 3 1) x))))
  (rejected "bad ratio"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (spelled 7 1 -2) x))))
  (rejected "bad ratio"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (spelled 7 0 2) x))))
  (rejected "bad ratio"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (spelled 7 1/2 3) x))))
  (rejected "bad ratio"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (spelled 7 1 'a) x))))
  (rejected "bad complex"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (spelled 8 1 0) x))))
  (rejected "bad complex"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (spelled 8 #c(0 1) 1) x))))
  (rejected "bad complex"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (spelled 8 1 'a) x)))))

(topic numerals
  "An integer has one spelling."
  (rejected "bad numeral"
    (theorem m (pequal* x x) (axiom (pequal* x x)) (propositional-schema (pequal* (raw 27 "") x))))
  (rejected "bad numeral"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (raw 27 "-") x))))
  (rejected "bad numeral"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (raw 27 "-0") x))))
  (rejected "bad numeral"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (raw 27 "01") x))))
  (rejected "bad numeral"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (raw 27 "0x10") x))))
  (rejected "bad numeral"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (raw 27 "A") x))))
  (rejected "bad numeral"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (raw 27 "1 ") x))))
  (rejected "bad numeral"
    (theorem m (pequal* x x) (axiom (pequal* x x))
      (propositional-schema (pequal* (raw 27 "1
") x)))))

(topic lookalikes
  "Constants that print alike stay apart."
  (rejected "does not establish"
    (package "A" ())
    (package "A:" ())
    (theorem goal (pequal* 1 "1") (axiom (fact :reflexivity)) (instantiation (x 1))))
  (rejected "does not establish"
    (package "A" ())
    (package "A:" ())
    (theorem goal (pequal* #\a "a") (axiom (fact :reflexivity)) (instantiation (x #\a))))
  (rejected "does not establish"
    (package "A" ())
    (package "A:" ())
    (theorem goal (pequal* '|A|::|:B| '|A:|::b) (axiom (fact :reflexivity))
      (instantiation (x '|A|::|:B|)))))

(topic largest-number
  "A number of the format is below 2^31."
  (rejected "there is no such node" (assume h (raw 2147483644)))
  (rejected "a number is too large" (assume h (raw 2147483648))))
