(topic import-checked
  "Every import is checked, once."
  (accepted
    (import (import (define ((c () 1)) ()) (theorem one (pequal* (c) 1) (base-eval (c)))))
    (import (define ((c () 1)) ()) (theorem one (pequal* (c) 1) (base-eval (c))))
    (theorem again (fact one) (theorem (fact one))))
  (rejected "does not establish"
    (import (import (theorem ev (pequal* (car 1) 2) (base-eval (car 1)))))))

(topic merge
  "Two files may share a name only with the same meaning."
  (accepted (import (define ((c () 1)) ())) (define ((c () 1)) (0) (base-eval (o-p 0))))
  (accepted (define ((c () 1)) (0) (base-eval (o-p 0))) (import (define ((c () 1)) ())))
  (rejected "differs in another file" (import (define ((c () 1)) ())) (define ((c () 2)) ()))
  (rejected "differs in another file"
    (import (define ((c () 1)) ()))
    (import (define ((c () 2)) ())))
  (rejected "is introduced twice"
    (import (define ((c () 1)) ()))
    (define ((c () 1)) (0) (base-eval (o-p 0)))
    (define ((c () 1)) (0) (base-eval (o-p 0))))
  (conditional
    (import
      (define ((size (x) (if (consp x) (binary-+ 1 (size (cdr x))) 0))) ((acl2-count x))
        (given (pequal* (o-p (acl2-count x)) t))
        (given
          (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t)))))
    (define ((size (x) (if (consp x) (binary-+ 1 (size (cdr x))) 0))) ((acl2-count x))
      (given (pequal* (o-p (acl2-count x)) t))
      (given (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t)))))
  (conditional
    (define ((size (x) (if (consp x) (binary-+ 1 (size (cdr x))) 0))) ((acl2-count x))
      (given (pequal* (o-p (acl2-count x)) t))
      (given (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t))))
    (import
      (define ((size (x) (if (consp x) (binary-+ 1 (size (cdr x))) 0))) ((acl2-count x))
        (given (pequal* (o-p (acl2-count x)) t))
        (given
          (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t))))))
  (rejected "differs in another file"
    (import
      (define ((size (x) (if (consp x) (binary-+ 1 (size (cdr x))) 0))) ((acl2-count x))
        (given (pequal* (o-p (acl2-count x)) t))
        (given
          (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t)))))
    (define ((size (x) (if (consp x) (binary-+ 2 (size (cdr x))) 0))) ((acl2-count x))
      (given (pequal* (o-p (acl2-count x)) t))
      (given (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t)))))
  (rejected "differs in another file"
    (import
      (define ((size (x) (if (consp x) (binary-+ 1 (size (cdr x))) 0))) ((acl2-count x))
        (given (pequal* (o-p (acl2-count x)) t))
        (given
          (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t)))))
    (import
      (define ((size (x) (if (consp x) (binary-+ 2 (size (cdr x))) 0))) ((acl2-count x))
        (given (pequal* (o-p (acl2-count x)) t))
        (given
          (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t))))))
  (rejected "is introduced twice"
    (import
      (define ((size (x) (if (consp x) (binary-+ 1 (size (cdr x))) 0))) ((acl2-count x))
        (given (pequal* (o-p (acl2-count x)) t))
        (given
          (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t)))))
    (define ((size (x) (if (consp x) (binary-+ 1 (size (cdr x))) 0))) ((acl2-count x))
      (given (pequal* (o-p (acl2-count x)) t))
      (given (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t))))
    (define ((size (x) (if (consp x) (binary-+ 1 (size (cdr x))) 0))) ((acl2-count x))
      (given (pequal* (o-p (acl2-count x)) t))
      (given (por* (pequal* (consp x) nil) (pequal* (o< (acl2-count (cdr x)) (acl2-count x)) t)))))
  (accepted (import (define ((c () 1)) ())) (define ((c () 1)) ()))
  (accepted (define ((c () 1)) ()) (import (define ((c () 1)) ())))
  (rejected "differs in another file"
    (import (define ((c () 1)) ()))
    (define ((c () 1) (d () 1)) ()))
  (rejected "differs in another file"
    (import (define ((c () 1)) ()))
    (import (define ((c () 1) (d () 1)) ())))
  (rejected "is introduced twice"
    (import (define ((c () 1)) ()))
    (define ((c () 1)) ())
    (define ((c () 1)) ()))
  (rejected "differs in another file"
    (import (define ((c () 1)) ()))
    (constrain ((c () 1)) ((pequal* (c) 1)) (axiom (fact :reflexivity)) (instantiation (x 1))))
  (rejected "differs in another file"
    (import (define ((c () 1)) ()))
    (import
      (constrain ((c () 1)) ((pequal* (c) 1)) (axiom (fact :reflexivity)) (instantiation (x 1)))))
  (rejected "differs in another file" (import (define ((c () 1)) ())) (assume c (pequal* (c) 1)))
  (rejected "differs in another file"
    (import (define ((c () 1)) ()))
    (import (assume c (pequal* (c) 1))))
  (accepted
    (import
      (constrain ((k (x) 1)) ((pequal* (k x) (k x))) (axiom (fact :reflexivity))
        (instantiation (x 1))))
    (constrain ((k (x) 2)) ((pequal* (k x) (k x))) (axiom (fact :reflexivity))
      (instantiation (x 2))))
  (accepted
    (constrain ((k (x) 2)) ((pequal* (k x) (k x))) (axiom (fact :reflexivity))
      (instantiation (x 2)))
    (import
      (constrain ((k (x) 1)) ((pequal* (k x) (k x))) (axiom (fact :reflexivity))
        (instantiation (x 1)))))
  (rejected "differs in another file"
    (import
      (constrain ((k (x) 1)) ((pequal* (k x) (k x))) (axiom (fact :reflexivity))
        (instantiation (x 1))))
    (constrain ((k (x) 1)) ()))
  (rejected "differs in another file"
    (import
      (constrain ((k (x) 1)) ((pequal* (k x) (k x))) (axiom (fact :reflexivity))
        (instantiation (x 1))))
    (import (constrain ((k (x) 1)) ())))
  (rejected "is introduced twice"
    (import
      (constrain ((k (x) 1)) ((pequal* (k x) (k x))) (axiom (fact :reflexivity))
        (instantiation (x 1))))
    (constrain ((k (x) 2)) ((pequal* (k x) (k x))) (axiom (fact :reflexivity))
      (instantiation (x 2)))
    (constrain ((k (x) 2)) ((pequal* (k x) (k x))) (axiom (fact :reflexivity))
      (instantiation (x 2))))
  (accepted (import (choose w () v v)) (choose w () v v))
  (accepted (choose w () v v) (import (choose w () v v)))
  (rejected "differs in another file" (import (choose w () v v)) (choose w () v (not v)))
  (rejected "differs in another file" (import (choose w () v v)) (import (choose w () v (not v))))
  (rejected "is introduced twice" (import (choose w () v v)) (choose w () v v) (choose w () v v))
  (conditional
    (import (theorem ev (pequal* (fix 1) 1) (base-eval (fix 1))))
    (assume ev (pequal* (fix 1) 1)))
  (conditional
    (assume ev (pequal* (fix 1) 1))
    (import (theorem ev (pequal* (fix 1) 1) (base-eval (fix 1)))))
  (rejected "differs in another file"
    (import (theorem ev (pequal* (fix 1) 1) (base-eval (fix 1))))
    (theorem ev (pequal* (fix 2) 2) (base-eval (fix 2))))
  (rejected "differs in another file"
    (import (theorem ev (pequal* (fix 1) 1) (base-eval (fix 1))))
    (import (theorem ev (pequal* (fix 2) 2) (base-eval (fix 2)))))
  (rejected "is introduced twice"
    (import (theorem ev (pequal* (fix 1) 1) (base-eval (fix 1))))
    (assume ev (pequal* (fix 1) 1))
    (assume ev (pequal* (fix 1) 1)))
  (accepted (import (define ((#:p () 1)) ())) (define ((#:p () 1)) ()))
  (accepted (define ((#:p () 1)) ()) (import (define ((#:p () 1)) ())))
  (rejected "differs in another file" (import (define ((#:p () 1)) ())) (define ((#:p () 2)) ()))
  (rejected "differs in another file"
    (import (define ((#:p () 1)) ()))
    (import (define ((#:p () 2)) ())))
  (rejected "is introduced twice"
    (import (define ((#:p () 1)) ()))
    (define ((#:p () 1)) ())
    (define ((#:p () 1)) ())))

(topic repeat
  "A repeat is proved afresh, and an assumption stays one."
  (rejected "does not establish" (import (define ((c () 1)) ())) (define ((c () 1)) (-1)))
  (rejected "does not establish"
    (import (theorem ev (pequal* (fix 1) 1) (base-eval (fix 1))))
    (theorem ev (fact ev)))
  (conditional (import (assume h (pequal* 1 2))) (theorem h (fact h) (theorem (fact h)))))
