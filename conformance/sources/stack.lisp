(topic claim-and-roll
  "CLAIM compares, and ROLL moves."
  (conditional
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (given (pequal* b 0)) (given (pequal* c 0))
      (roll 2) (claim (pequal* a 0)) (roll 1) (claim (pequal* c 0)) (roll 2)
      (claim (pequal* b 0))))
  (rejected "claim: the conclusion is instead: (PEQUAL* C '0)"
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (given (pequal* b 0)) (given (pequal* c 0))
      (claim (pequal* a 0))))
  (rejected "roll: the stack is too short"
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (given (pequal* b 0)) (given (pequal* c 0))
      (roll 3))))

(topic load
  "LOAD reaches only what this proof saved."
  (conditional
    (theorem goal (pequal* a 0) (given (pequal* a 0)) save (expansion (pequal* b 0)) (load 0)))
  (rejected "load: no such formula" (theorem goal (pequal* a 0) (load 0)))
  (rejected "save: the stack is too short" (theorem goal (pequal* a 0) save))
  (rejected "load: no such formula"
    (theorem a (pequal* a 0) (given (pequal* a 0)) save)
    (theorem goal (pequal* a 0) (load 0))))

(topic consumed
  "A premise that has been used is gone."
  (rejected "does not establish"
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (expansion (pequal* b 0)))))

(topic part
  "A part is an operand of a connective or of a call."
  (conditional
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (given (pnot* (pequal* (if p q r) '(1 . 2))))
      (axiom (pequal* x x)) (instantiation (x (part 2 2))) (claim (pequal* a a))))
  (conditional
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (given (pnot* (pequal* (if p q r) '(1 . 2))))
      (axiom (pequal* x x)) (instantiation (x (part 1 8))) (claim (pequal* p p))))
  (conditional
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (given (pnot* (pequal* (if p q r) '(1 . 2))))
      (axiom (pequal* x x)) (instantiation (x (part 1 9))) (claim (pequal* q q))))
  (rejected "no such part"
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (given (pnot* (pequal* (if p q r) '(1 . 2))))
      (axiom (pequal* x x)) (instantiation (x (part 1 0))) (claim (pequal* p p))))
  (rejected "no such part"
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (given (pnot* (pequal* (if p q r) '(1 . 2))))
      (axiom (pequal* x x)) (instantiation (x (part 1 3))) (claim (pequal* p p))))
  (rejected "no such part"
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (given (pnot* (pequal* (if p q r) '(1 . 2))))
      (axiom (pequal* x x)) (instantiation (x (part 1 10))) (claim (pequal* p p))))
  (rejected "no such part"
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (given (pnot* (pequal* (if p q r) '(1 . 2))))
      (axiom (pequal* x x)) (instantiation (x (part 1 16))) (claim (pequal* p p))))
  (rejected "the stack is too short"
    (theorem goal (pequal* a 0) (given (pequal* a 0)) (given (pnot* (pequal* (if p q r) '(1 . 2))))
      (axiom (pequal* x x)) (instantiation (x (part 3 2))) (claim (pequal* a a)))))

(topic instructions
  "An instruction is known, and has its premises."
  (rejected "unknown instruction" (theorem goal (pequal* a 0) (raw 17)))
  (rejected "contraction" (theorem goal (pequal* a 0) (given (pequal* a 0)) contraction)))
