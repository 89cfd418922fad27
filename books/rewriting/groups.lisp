; The word problem of free groups, decided: (GROUP-EQUAL-P X Y) holds exactly when X = Y follows
; from the three group axioms. The ten rules are those of Knuth and Bendix.

(in-package "ACL2")

(include-book "word-problems")

(defconst *group-axioms*
  '(((* (e) x) x)
    ((* (inv x) x) (e))
    ((* (* x y) z) (* x (* y z)))))

(defconst *group-rules*
  (append *group-axioms*
          '(((* (inv x) (* x y)) y)
            ((* x (e)) x)
            ((inv (inv x)) x)
            ((inv (e)) (e))
            ((* x (inv x)) (e))
            ((* x (* (inv x) y)) y)
            ((inv (* x y)) (* (inv y) (inv x))))))

; Over the integers from 2 up, X * Y weighs X(1 + 2Y), the inverse of X weighs its square, and E
; weighs 2. Here that is shifted down to the naturals.
(defconst *group-weights*
  '(((* x y) (+ 8 (* 4 x) (* 3 y) (* 2 x y)))
    ((inv x) (+ 2 (* 3 x) (* x x)))))

(defconst *group-chains*
  '(((* (inv x) (* x y))  (* (* (inv x) x) y)  (* (e) y)  y)
    ((* (inv (inv x)) y)  (* (inv (inv x)) (* (inv x) (* x y)))  (* x y))
    ((* x (e))  (* (inv (inv x)) (e))  (* (inv (inv x)) (* (inv x) x))  x)
    ((inv (inv x))  (* (inv (inv x)) (e))  (* x (e))  x)
    ((inv (e))  (* (inv (e)) (e))  (e))
    ((* x (inv x))  (* (inv (inv x)) (inv x))  (e))
    ((* x (* (inv x) y))  (* (* x (inv x)) y)  (* (e) y)  y)
    ((inv (* x y))
     (* (inv (* x y)) (e))
     (* (inv (* x y)) (* x (inv x)))
     (* (inv (* x y)) (* x (* y (* (inv y) (inv x)))))
     (* (inv (* x y)) (* (* x y) (* (inv y) (inv x))))
     (* (inv y) (inv x)))))

(defword-problem group
  :axioms *group-axioms* :chains *group-chains* :rules *group-rules* :weights *group-weights*)
