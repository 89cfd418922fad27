; TERM-EV, the evaluator against which the shipped procedures are proved, and the functions that it
; knows. The procedures work on goals with any other functions too.
(in-package "ACL2")

(include-book "clause-lemmas")

(defconst *term-ev-calls*
  '((if x y z) (not x) (implies x y) (iff x y) (equal x y)
    (cons x y) (car x) (cdr x) (consp x)
    (binary-+ x y) (binary-* x y) (unary-- x) (unary-/ x) (< x y)
    (acl2-numberp x) (rationalp x) (integerp x) (numerator x) (denominator x)
    (symbolp x) (stringp x) (characterp x) (char-code x) (code-char x) (coerce x y)))

(make-event `(defevaluator term-ev term-ev-list ,*term-ev-calls* :namedp t))

; A macro, since the procedures ask this at every node.
(defmacro term-calls (fn x)
  `(and (consp ,x) (equal (car ,x) ',fn)))

(defun member-true (values)
  (and (consp values) (or (car values) (member-true (cdr values)))))

; The lemmas that the books share. They are local, so that including a book leaves DISJOIN enabled.
(defmacro begin-term-proofs ()
  '(local (def-clause-lemmas term-ev term-ev-list :namedp t)))

(begin-term-proofs)

(defthmd truth-of-a-clause
  (iff (term-ev (disjoin clause) a) (member-true (term-ev-list clause a)))
  :hints (("Goal" :induct (len clause))))
