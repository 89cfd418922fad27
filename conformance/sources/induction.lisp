(topic induction-premises
  "Induction needs each of its premises, in order."
  (conditional
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: a premise is missing"
    (theorem goal (pequal* (len x) y)
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: premise 1 should be"
    (theorem goal (pequal* (len x) y) (given (pequal* x x))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: a premise is missing"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: premise 2 should be"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x)))) (given (pequal* x x))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: a premise is missing"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: premise 3 should be"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (pequal* x x)) (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: a premise is missing"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: premise 4 should be"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x))))) (given (pequal* x x))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: a premise is missing"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: premise 5 should be"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t)) (given (pequal* x x))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: a premise is missing"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "induction: premise 6 should be"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (pequal* x x))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x)))))))

(topic induction-substitution
  "One substitution acts on the goal and on the measure, under the same test."
  (rejected "premise 5 should be"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "premise 6 should be"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (por* (pnot* (holds (stringp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x (car x))) ((x (cdr x))))
        ((holds (stringp x))))))
  (rejected "is repeated"
    (theorem goal (pequal* (len x) y)
      (given (por* (pequal* (len x) y) (holds (consp x)) (holds (stringp x))))
      (given
        (por* (pequal* (len x) y) (pnot* (holds (consp x))) (pnot* (pequal* (len (car x)) y))
          (pnot* (pequal* (len (cdr x)) y))))
      (given (por* (pequal* (len x) y) (pnot* (holds (stringp x)))))
      (given (pequal* (o-p (len x)) t))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (car x)) (len x)) t)))
      (given (por* (pnot* (holds (consp x))) (pequal* (o< (len (cdr x)) (len x)) t)))
      (induction (pequal* (len x) y) (len x) ((holds (consp x)) ((x x) (x (cdr x))))))))

(topic induction-no-case
  "With no case, induction needs the goal itself."
  (conditional
    (theorem goal (pequal* (len x) y) (given (pequal* (len x) y)) (given (pequal* (o-p (len x)) t))
      (induction (pequal* (len x) y) (len x))))
  (rejected "premise 1 should be"
    (theorem goal (pequal* (len x) y) (given (pequal* (o-p (len x)) t))
      (given (pequal* (o-p (len x)) t)) (induction (pequal* (len x) y) (len x)))))
