(topic home
  "Imports decide a symbol's home, and are listed in order of name."
  (accepted
    (package "P" (cons car car :key))
    (theorem a (pequal* (pkg-imports "P") '(car cons :key)) (base-eval (pkg-imports "P")))
    (theorem b (pequal* (intern-in-package-of-symbol "CAR" 'p::x) 'car)
      (base-eval (intern-in-package-of-symbol "CAR" 'p::x)))
    (theorem c (pequal* (intern-in-package-of-symbol "CDR" 'p::x) 'p::cdr)
      (base-eval (intern-in-package-of-symbol "CDR" 'p::x))))
  (rejected "package P is not the home of CAR"
    (package "P" (cons car car :key))
    (assume h (pequal* x (home "P" "CAR"))))
  (rejected "package ACL2 is not the home of NIL" (assume h (pequal* nil (home "ACL2" "NIL")))))

(topic unknown-package
  "An unknown package has no symbol and no default."
  (rejected "package \"P\" is not declared" (assume h (pequal* x 'p::x)))
  (rejected "base-eval: package \"P\" is not declared"
    (theorem ev (pequal* (pkg-imports "P") nil) (base-eval (pkg-imports "P"))))
  (rejected "base-eval: package \"P\" is not declared"
    (theorem ev (pequal* (pkg-witness "P") nil) (base-eval (pkg-witness "P")))))

(topic package-conditions
  "A package has a name and one list of imports, with no two of one name."
  (rejected "two symbols of one name" (package "P" (cons car car :key)) (package "Q" (car :car)))
  (rejected "not declared" (package "P" (cons car car :key)) (package "Q" (q::x)))
  (rejected "a private name" (package "P" (cons car car :key)) (package "Q" (#:x)))
  (rejected "ACL2-PKG-WITNESS" (package "P" (cons car car :key)) (package "Q" (acl2-pkg-witness)))
  (rejected "needs a name" (package "P" (cons car car :key)) (package "" ()))
  (rejected "already has other imports"
    (package "P" (cons car car :key))
    (package "KEYWORD" (car)))
  (rejected "already has other imports" (package "P" (cons car car :key)) (package "P" (cons car)))
  (rejected "already has other imports"
    (package "P" (cons car car :key))
    (package "P" (cons car key)))
  (rejected "bytes follow the event"
    (package "P" (cons car car :key))
    (package "Q" () contraction)))

(topic package-repeated
  "Two files may declare a package with the same set of imports."
  (accepted (import (package "P" (car cdr))) (package "P" (cdr car)))
  (rejected "other imports" (import (package "P" (car cdr))) (package "P" (car))))
