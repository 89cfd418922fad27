; Factorial and Fibonacci are totally correct, from one assertion at the head of each loop.
(in-package "ACL2")

(include-book "programs")

(prove-by-cutpoints factorial
  :cutpoint (equal (machine-pc s) 5)
  :assertion (let ((left (machine-local 0 s)) (product (machine-local 1 s)))
               (and (equal (machine-code s) *factorial*)
                    (equal (machine-frames s) '((1)))
                    (equal (machine-stack s) below)
                    (natp left)
                    (natp product)
                    (equal (* product (factorial left)) (factorial n))))
  :rank (nfix (machine-local 0 s)))

(prove-by-cutpoints fibonacci
  :cutpoint (equal (machine-pc s) 7)
  :assertion (let ((left (machine-local 0 s)))
               (and (equal (machine-code s) *fibonacci*)
                    (equal (machine-frames s) '((1)))
                    (equal (machine-stack s) below)
                    (natp n)
                    (natp left)
                    (<= left n)
                    (equal (machine-local 1 s) (fibonacci (- n left)))
                    (equal (machine-local 2 s) (fibonacci (+ 1 (- n left))))))
  :rank (nfix (machine-local 0 s)))
