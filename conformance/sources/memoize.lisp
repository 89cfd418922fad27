(topic memoize-conditions
  "The event names a function, and holds nothing more."
  (rejected "is not a function" (memoize nothing))
  (rejected "is not a function"
    (theorem ev (pequal* (car 1) nil) (base-eval (car 1)))
    (memoize ev))
  (rejected "bytes follow"
    (define ((tree (n x) (if (< 0 n) (cons (tree (binary-+ n -1) x) (tree (binary-+ n -1) x)) x)))
      (0) (given (pequal* (o-p 0) t)) (given (por* (pequal* (< 0 n) nil) (pequal* (o< 0 0) t))))
    (memoize tree nil (contraction)))
  (rejected "no definition"
    (constrain ((f (x) x)) ())
    (memoize f)
    (theorem ev (pequal* (f 1) 1) (base-eval (f 1)))))

(topic memoize-keys
  "Functions, and arguments past the third, have their own entries."
  (accepted
    (define ((f (a b c d e) (cons d e))) ())
    (define ((g (a b c d e) (cons e d))) ())
    (define ((all () (cons (f 0 0 0 1 2) (cons (f 0 0 0 1 3) (g 0 0 0 1 2))))) ())
    (memoize f)
    (memoize g)
    (theorem ev (pequal* (all) '((1 . 2) (1 . 3) 2 . 1)) (base-eval (all)))))

(topic memoize-stale
  "Nothing that is remembered outlives its evaluation."
  (accepted
    (define ((same (x) x)) ())
    (memoize same)
    (define ((pair (n) (same (cons n n)))) ())
    (define ((kept (n) (equal (same '(7 . 7)) (pair (binary-+ n 1))))) ())
    (theorem kept0 (pequal* (kept 5) nil) (base-eval (kept 5)))
    (theorem pair0 (pequal* (pair 5) '(5 . 5)) (base-eval (pair 5)))
    (theorem kept1 (pequal* (kept 6) t) (base-eval (kept 6)))
    (theorem pair1 (pequal* (pair 6) '(6 . 6)) (base-eval (pair 6)))
    (theorem kept2 (pequal* (kept 8) nil) (base-eval (kept 8)))
    (theorem pair2 (pequal* (pair 8) '(8 . 8)) (base-eval (pair 8)))
    (theorem kept3 (pequal* (kept 6) t) (base-eval (kept 6)))
    (theorem pair3 (pequal* (pair 6) '(6 . 6)) (base-eval (pair 6)))
    (theorem kept4 (pequal* (kept 1000) nil) (base-eval (kept 1000)))
    (theorem pair4 (pequal* (pair 1000) '(1000 . 1000)) (base-eval (pair 1000)))
    (theorem kept5 (pequal* (kept 2000) nil) (base-eval (kept 2000)))
    (theorem pair5 (pequal* (pair 2000) '(2000 . 2000)) (base-eval (pair 2000)))))
