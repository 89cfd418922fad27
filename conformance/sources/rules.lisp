(topic axiom
  "The rule cites an axiom exactly, and no theorem."
  (accepted (theorem goal (pequal* x x) (axiom (pequal* x x))))
  (rejected "axiom: not an axiom" (theorem goal (pequal* y y) (axiom (pequal* y y))))
  (rejected "axiom: not an axiom"
    (assume h (pequal* a 0))
    (theorem goal (pequal* a 0) (axiom (fact h)))))

(topic theorem
  "The rule cites an earlier theorem, never the one being proved."
  (accepted
    (theorem one (pequal* 1 1) (axiom (fact :reflexivity)) (instantiation (x 1)))
    (theorem goal (pequal* 1 1) (theorem (fact one))))
  (rejected "theorem: not a theorem" (theorem goal (pequal* a 0) (theorem (pequal* a 0))))
  (rejected "GOAL has no fact 0" (theorem goal (pequal* a 0) (theorem (fact goal))))
  (rejected "theorem: not a theorem" (theorem goal (pequal* x x) (theorem (pequal* x x)))))

(topic propositional-schema
  "The conclusion is ¬A ∨ A, in that order."
  (accepted
    (theorem goal (por* (pnot* (pequal* a 0)) (pequal* a 0)) (propositional-schema (pequal* a 0))))
  (rejected "does not establish"
    (theorem goal (por* (pequal* a 0) (pnot* (pequal* a 0))) (propositional-schema (pequal* a 0)))))

(topic contraction
  "The premise is A ∨ A."
  (conditional (theorem goal (pequal* a 0) (given (por* (pequal* a 0) (pequal* a 0))) contraction))
  (rejected "contraction: not A ∨ A"
    (theorem goal (pequal* a 0) (given (por* (pequal* a 0) (pequal* b 0))) contraction))
  (rejected "contraction: not A ∨ A"
    (theorem goal (pequal* a 0) (axiom (pequal* x x)) contraction)))

(topic expansion
  "The new disjunct goes on the left."
  (conditional
    (theorem goal (por* (pequal* b 0) (pequal* a 0)) (given (pequal* a 0))
      (expansion (pequal* b 0))))
  (rejected "does not establish"
    (theorem goal (por* (pequal* a 0) (pequal* b 0)) (given (pequal* a 0))
      (expansion (pequal* b 0)))))

(topic associativity
  "The premise is A ∨ (B ∨ C)."
  (conditional
    (theorem goal (por* (por* (pequal* a 0) (pequal* b 0)) (pequal* c 0))
      (given (por* (pequal* a 0) (pequal* b 0) (pequal* c 0))) associativity))
  (rejected "associativity: not"
    (theorem goal (por* (por* (pequal* a 0) (pequal* b 0)) (pequal* c 0))
      (given (por* (pequal* a 0) (pequal* b 0))) associativity))
  (rejected "associativity: not"
    (theorem goal (por* (por* (pequal* a 0) (pequal* b 0)) (pequal* c 0))
      (given (pnot* (por* (pequal* a 0) (pequal* b 0)))) associativity)))

(topic cut
  "The premises are A ∨ B and ¬A ∨ C."
  (conditional
    (theorem goal (por* (pequal* b 0) (pequal* c 0)) (given (por* (pequal* a 0) (pequal* b 0)))
      (given (por* (pnot* (pequal* a 0)) (pequal* c 0))) cut))
  (rejected "cut: the premises do not resolve"
    (theorem goal (por* (pequal* b 0) (pequal* c 0)) (given (por* (pequal* a 0) (pequal* b 0)))
      (given (por* (pnot* (pequal* b 0)) (pequal* c 0))) cut))
  (rejected "cut: not ¬A ∨ C"
    (theorem goal (por* (pequal* b 0) (pequal* c 0)) (given (por* (pequal* a 0) (pequal* b 0)))
      (given (por* (por* (pequal* a 0) (pequal* a 0)) (pequal* c 0))) cut))
  (rejected "cut: not ¬A ∨ C"
    (theorem goal (por* (pequal* b 0) (pequal* c 0)) (given (por* (pequal* a 0) (pequal* b 0)))
      (given (pnot* (pnot* (pequal* a 0)))) cut))
  (rejected "cut: not A ∨ B"
    (theorem goal (por* (pequal* b 0) (pequal* c 0)) (given (pnot* (pequal* a 0)))
      (given (por* (pnot* (pequal* a 0)) (pequal* c 0))) cut)))

(topic instantiation
  "Substitution is simultaneous, on distinct variables, and enters no constant or lambda body."
  (conditional
    (theorem goal (pequal* (cons y x) ((lambda (x) x) (if y 'x x)))
      (given (pequal* (cons x y) ((lambda (x) x) (if x 'x y)))) (instantiation (x y) (y x))))
  (rejected "instantiation: a variable is repeated"
    (theorem goal (pequal* (cons y x) ((lambda (x) x) (if y 'x x)))
      (given (pequal* (cons x y) ((lambda (x) x) (if x 'x y)))) (instantiation (x y) (x x))))
  (rejected "a variable is expected"
    (theorem goal (pequal* (cons y x) ((lambda (x) x) (if y 'x x)))
      (given (pequal* (cons x y) ((lambda (x) x) (if x 'x y)))) (instantiation (nil t))))
  (rejected "a variable is expected"
    (theorem goal (pequal* (cons y x) ((lambda (x) x) (if y 'x x)))
      (given (pequal* (cons x y) ((lambda (x) x) (if x 'x y)))) (instantiation ((cons x y) t))))
  (rejected "a formula stands for a term"
    (theorem goal (pequal* (cons y x) ((lambda (x) x) (if y 'x x)))
      (given (pequal* (cons x y) ((lambda (x) x) (if x 'x y)))) (instantiation (x (pequal* a 0))))))

(topic functional-equality
  "The function exists, and has a pair of terms for each argument."
  (accepted
    (theorem goal (por* (pnot* (pequal* a b)) (pnot* (pequal* c d)) (pequal* (cons a c) (cons b d)))
      (functional-equality cons a b c d)))
  (accepted (define ((k () 1)) ()) (theorem goal (pequal* (k) (k)) (functional-equality k)))
  (rejected "functional-equality: the data ends"
    (theorem goal (por* (pnot* (pequal* a b)) (pnot* (pequal* c d)) (pequal* (cons a c) (cons b d)))
      (functional-equality cons a b)))
  (rejected "SNOC is not a function"
    (theorem goal (por* (pnot* (pequal* a b)) (pnot* (pequal* c d)) (pequal* (cons a c) (cons b d)))
      (functional-equality snoc a b c d))))

(topic beta-reduction
  "The actuals of a lambda are put in all at once."
  (accepted
    (theorem goal (pequal* ((lambda (x y) (cons x y)) y x) (cons y x))
      (beta-reduction ((lambda (x y) (cons x y)) y x))))
  (rejected "does not establish"
    (theorem goal (pequal* ((lambda (x y) (cons x y)) y x) (cons x x))
      (beta-reduction ((lambda (x y) (cons x y)) y x))))
  (rejected "beta-reduction: not a lambda application"
    (theorem goal (pequal* a 0) (beta-reduction (car x))))
  (rejected "beta-reduction: not a lambda application"
    (theorem goal (pequal* a 0) (beta-reduction x)))
  (rejected "beta-reduction: not a lambda application"
    (theorem goal (pequal* a 0) (beta-reduction '(1)))))

(topic base-eval
  "A call of a function on constants equals its value."
  (accepted (theorem ev (pequal* (binary-+ 1 2) 3) (base-eval (binary-+ 1 2))))
  (conditional
    (define ((size (x) (if (consp x) (binary-+ 1 (size (cdr x))) 0))) ((acl2-count x))
      (given (pequal* (o-p (acl2-count x)) t))
      (given (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t))))
    (theorem ev (pequal* (size '(a b c)) 3) (base-eval (size '(a b c)))))
  (rejected "does not establish"
    (theorem ev (pequal* (binary-+ 1 2) 4) (base-eval (binary-+ 1 2))))
  (rejected "base-eval: not a constant" (theorem ev (pequal* (car x) nil) (base-eval (car x))))
  (rejected "base-eval: not a constant"
    (theorem ev (pequal* (car (cons 1 2)) 1) (base-eval (car (cons 1 2)))))
  (rejected "base-eval: not a call"
    (theorem ev (pequal* ((lambda (x) x) 1) 1) (base-eval ((lambda (x) x) 1))))
  (rejected "base-eval: not a call" (theorem ev (pequal* 1 1) (base-eval 1)))
  (rejected "base-eval: not a call" (theorem ev (pequal* x 1) (base-eval x))))

(topic premises
  "A rule needs its premises."
  (rejected "a premise is missing" (theorem goal (pequal* a 0) contraction))
  (rejected "a premise is missing" (theorem goal (pequal* a 0) associativity))
  (rejected "a premise is missing" (theorem goal (pequal* a 0) cut))
  (rejected "a premise is missing" (theorem goal (pequal* a 0) (expansion (pequal* a 0))))
  (rejected "a premise is missing" (theorem goal (pequal* a 0) (instantiation))))

(topic first-axioms
  "The axioms of equality, IF and CONS have these variables."
  (accepted
    (theorem goal (pequal* x x)
      (axiom (pequal* x x))
      (axiom (por* (pnot* (pequal* x1 y1)) (pnot* (pequal* x2 y2))
        (pnot* (pequal* x1 x2)) (pequal* y1 y2)))
      (axiom (pnot* (pequal* t nil)))
      (axiom (pequal* (car (cons x y)) x))
      (axiom (pequal* (cdr (cons x y)) y))
      (axiom (por* (pnot* (pequal* x nil)) (pequal* (if x y z) z)))
      (axiom (por* (pequal* x nil) (pequal* (if x y z) y)))
      (axiom (por* (pnot* (pequal* x y)) (pequal* (equal x y) t)))
      (axiom (por* (pequal* x y) (pequal* (equal x y) nil))))))
